package org.motorik.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;
import org.motorik.api.Segment;
import org.motorik.api.Strategies;
import org.motorik.api.Strategy;
import org.motorik.api.Vec3;
import org.motorik.formats.internal.ShortestDecimal;
import org.motorik.motion.trajectory.StampedPose;
import org.motorik.motion.trajectory.TimeSpan;

/** Runs every strategy in every form on every backend, and keeps the largest disagreement between any two runs. */
final class Crosscheck {
    /** The ends, the middle, and uneven values, because different paths often meet at those three. */
    private static final double[] T = {0, 0.1, 0.25, 0.4, 0.5, 0.7, 0.85, 1};

    private static final int POSE = 7;

    private enum Form {
        SCALAR("scalar"),
        SEGMENT_BATCH("segment batch"),
        PAIR_BATCH("pair batch");

        final String label;

        Form(String label) {
            this.label = label;
        }
    }

    private final Map<String, List<Evaluation>> byStrategy = new LinkedHashMap<>();
    private double largest = -1;
    private String where = "";

    Crosscheck(List<Strategies> registries) {
        for (Strategies registry : registries) {
            for (Strategy strategy : registry.all()) {
                for (Form form : Form.values()) {
                    byStrategy
                            .computeIfAbsent(strategy.name(), name -> new ArrayList<>())
                            .add(new Evaluation(registry.backend(), strategy, form));
                }
            }
        }
    }

    Set<String> strategies() {
        return byStrategy.keySet();
    }

    /** Returns the largest disagreement so far. NaN counts as larger than any number. */
    double largest() {
        return largest;
    }

    String where() {
        return where;
    }

    void compare(StampedPose start, StampedPose end) {
        TimeSpan span = new TimeSpan(start.nanos(), end.nanos());
        double scale = Math.max(1, Math.max(extent(start.pose()), extent(end.pose())));
        byStrategy.forEach((name, runs) -> {
            for (int i = 0; i < runs.size(); i++) {
                Evaluation run = runs.get(i);
                try {
                    run.evaluate(start.pose(), end.pose());
                } catch (RuntimeException e) {
                    throw new CommandFailure(
                            name + " on " + run + " gave no pose in the interval " + span + ": "
                                    + Plugin.blame(e).orElse(String.valueOf(e.getMessage())),
                            e);
                }
                for (Evaluation earlier : runs.subList(0, i)) {
                    keepLargest(earlier, run, span, scale);
                }
            }
        });
    }

    private void keepLargest(Evaluation a, Evaluation b, TimeSpan span, double scale) {
        for (int i = 0; i < T.length; i++) {
            double error = error(a.poses, b.poses, POSE * i, scale);
            if (Double.compare(error, largest) > 0) {
                largest = error;
                where = a.strategy.name() + ", " + a + " against " + b + ", in the interval " + span + ", at t = "
                        + ShortestDecimal.of(T[i]);
            }
        }
    }

    /** The error measure of docs/accuracy.md, between the poses at one offset of two pose arrays. */
    private static double error(double[] a, double[] b, int offset, double scale) {
        double position = 0;
        for (int k = offset; k < offset + 3; k++) {
            position = Math.max(position, Math.abs(a[k] - b[k]));
        }
        double sameSign = 0;
        double oppositeSign = 0;
        for (int k = offset + 3; k < offset + POSE; k++) {
            sameSign = Math.max(sameSign, Math.abs(a[k] - b[k]));
            oppositeSign = Math.max(oppositeSign, Math.abs(a[k] + b[k]));
        }
        return Math.max(position / scale, Math.min(sameSign, oppositeSign));
    }

    private static double extent(Pose pose) {
        Vec3 p = pose.position();
        return Math.max(Math.abs(p.x()), Math.max(Math.abs(p.y()), Math.abs(p.z())));
    }

    /** One form of one strategy on one backend, with its poses on the latest interval. */
    private static final class Evaluation {
        final Strategy strategy;
        final double[] poses = new double[POSE * T.length];
        private final Backend backend;
        private final Form form;
        private final MotorBatch starts;
        private final MotorBatch ends;
        private final MotorBatch out;

        Evaluation(Backend backend, Strategy strategy, Form form) {
            this.backend = backend;
            this.strategy = strategy;
            this.form = form;
            starts = backend.newBatch(T.length);
            ends = backend.newBatch(T.length);
            out = backend.newBatch(T.length);
        }

        void evaluate(Pose start, Pose end) {
            if (form == Form.PAIR_BATCH) {
                fill(starts, start);
                fill(ends, end);
                strategy.interpolate(starts, ends, T.clone(), out);
                out.getPoses(poses, QuaternionOrder.XYZW);
                return;
            }
            Segment path = strategy.between(backend.motor(start), backend.motor(end));
            if (form == Form.SEGMENT_BATCH) {
                path.at(T.clone(), out);
                out.getPoses(poses, QuaternionOrder.XYZW);
                return;
            }
            for (int i = 0; i < T.length; i++) {
                Motor motor = path.at(T[i]);
                store(i, motor.toPose());
            }
        }

        private void fill(MotorBatch batch, Pose pose) {
            for (int i = 0; i < T.length; i++) {
                store(i, pose);
            }
            batch.setPoses(poses, QuaternionOrder.XYZW);
        }

        private void store(int index, Pose pose) {
            poses[POSE * index] = pose.position().x();
            poses[POSE * index + 1] = pose.position().y();
            poses[POSE * index + 2] = pose.position().z();
            QuaternionOrder.XYZW.write(pose.rotation(), poses, POSE * index + 3);
        }

        @Override
        public String toString() {
            return backend.name() + " (" + form.label + ")";
        }
    }
}
