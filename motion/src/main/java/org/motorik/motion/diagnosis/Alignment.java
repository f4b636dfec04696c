package org.motorik.motion.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.motorik.api.Quaternion;
import org.motorik.api.Vec3;

/**
 * Fits a change of frame from actual poses (R, p) to expected ones (R', p') by least squares:
 *
 * <pre>R' = L R M,    p' = L (s p + R c + t).</pre>
 *
 * <p>A negative s is a change of handedness. Given the world rotation L, the body rotation M is a mean and s, c and t
 * are linear, so only L is searched for. It is fitted to rotations and positions together: a car turns about one axis,
 * which leaves L open, and its path settles it.
 */
final class Alignment {
    /** Residuals below this, in radians or as a part of the motion's size, are the rounding of seven-digit files. */
    static final double EXACT = 1e-7;

    /** Keeps normal equations solvable where the motion leaves an unknown open, which then comes out as zero. */
    private static final double RIDGE = 1e-11;

    private static final double DIFFERENCE = 1e-6;
    private static final int ITERATIONS = 12;

    /** The linear unknowns s, c and t, and the misfit that they leave at each pair. */
    record Shift(double scale, Vec3 body, Vec3 world, List<Vec3> misfits) {}

    /** The best fit for one world rotation L, and its residuals. */
    @SuppressWarnings("ArrayRecordComponent") // Fits are never compared, and their misfits never changed.
    record Fit(Quaternion world, Quaternion body, double angle, double distance, double[] misfits) {
        double badness() {
            return angle * distance;
        }
    }

    private final List<Pair> pairs;
    private final Columns plain;
    private final Columns centred;
    private final Spread target;
    private final double exactDistance;

    /** The columns of the design matrix: p for s, and the three of R for c. Centring them eliminates t. */
    private final class Columns {
        private final Vec3[][] at = new Vec3[4][];
        private final Vec3[] centres = new Vec3[4];
        private final DMatrixRMaj gram = new DMatrixRMaj(4, 4);

        Columns(boolean centre) {
            List<Vec3> units = List.of(Vec3.ZERO, Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);
            for (int k = 0; k < 4; k++) {
                List<Vec3> column = new ArrayList<>();
                for (Pair pair : pairs) {
                    column.add(
                            k == 0
                                    ? pair.actual().position()
                                    : pair.actual().rotation().rotate(units.get(k)));
                }
                Vec3 middle = centre ? Spread.centreOf(column) : Vec3.ZERO;
                centres[k] = middle;
                at[k] = column.stream().map(v -> v.minus(middle)).toArray(Vec3[]::new);
                for (int j = 0; j <= k; j++) {
                    gram.set(j, k, dot(at[j], at[k]));
                    gram.set(k, j, gram.get(j, k));
                }
            }
        }

        /** Solves for the unknowns from {@code from} up to {@code to}. The others are zero. */
        double[] solve(Vec3[] wanted, int from, int to) {
            double[] unknowns = new double[4];
            if (from == to) {
                return unknowns;
            }
            DMatrixRMaj normal = CommonOps_DDRM.extract(gram, from, to, from, to);
            DMatrixRMaj damped = normal.copy();
            DMatrixRMaj right = new DMatrixRMaj(to - from, 1);
            for (int k = from; k < to; k++) {
                right.set(k - from, dot(at[k], wanted));
                damped.add(k - from, k - from, RIDGE * (k == 0 ? gram.get(0, 0) + 1e-30 : pairs.size()));
            }
            DMatrixRMaj step = new DMatrixRMaj(to - from, 1);
            // The second pass takes back the bias of the ridge.
            for (int pass = 0; pass < 2 && CommonOps_DDRM.solve(damped, right, step); pass++) {
                CommonOps_DDRM.multAdd(-1, normal, step, right);
                for (int k = from; k < to; k++) {
                    unknowns[k] += step.get(k - from);
                }
            }
            return unknowns;
        }
    }

    Alignment(List<Pair> pairs) {
        this.pairs = pairs;
        plain = new Columns(false);
        centred = new Columns(true);
        target = Spread.of(pairs.stream().map(p -> p.expected().position()).toList());
        exactDistance = exactDistance(target);
    }

    static double exactDistance(Spread positions) {
        return EXACT * positions.total() + 1e-14 * positions.centre().norm() + 1e-12;
    }

    /** Fits what is free of s, c and t. A scale of NaN is free, and a c or t that is not free is zero. */
    Shift shift(Quaternion world, double scale, boolean freeBody, boolean freeWorld) {
        Columns columns = freeWorld ? centred : plain;
        Vec3 centre = freeWorld ? target.centre() : Vec3.ZERO;
        double given = Double.isNaN(scale) ? 0 : scale;
        Quaternion back = world.conjugate();
        Vec3[] wanted = new Vec3[pairs.size()];
        for (int i = 0; i < wanted.length; i++) {
            wanted[i] = back.rotate(pairs.get(i).expected().position().minus(centre))
                    .minus(columns.at[0][i].scaled(given));
        }
        double[] x = columns.solve(wanted, Double.isNaN(scale) ? 0 : 1, freeBody ? 4 : 1);
        Vec3 t = back.rotate(centre).minus(columns.centres[0].scaled(given));
        for (int k = 0; k < 4; k++) {
            t = t.minus(columns.centres[k].scaled(x[k]));
            for (int i = 0; i < wanted.length; i++) {
                wanted[i] = wanted[i].minus(columns.at[k][i].scaled(x[k]));
            }
        }
        return new Shift(given + x[0], new Vec3(x[1], x[2], x[3]), t, List.of(wanted));
    }

    /** Fits everything but L. */
    Fit fit(Quaternion world) {
        int n = pairs.size();
        List<Quaternion> bodies = new ArrayList<>(n);
        for (Pair pair : pairs) {
            bodies.add(world.times(pair.actual().rotation())
                    .conjugate()
                    .times(pair.expected().rotation()));
        }
        Quaternion body = Rotations.mean(bodies);
        List<Vec3> turns = new ArrayList<>(n);
        for (Quaternion each : bodies) {
            turns.add(Rotations.chord(body.conjugate().times(each)));
        }
        List<Vec3> moves = shift(world, Double.NaN, true, true).misfits();
        double[] misfits = new double[6 * n];
        for (int i = 0; i < 2 * n; i++) {
            Vec3 misfit = i < n ? turns.get(i) : moves.get(i - n);
            misfits[3 * i] = misfit.x();
            misfits[3 * i + 1] = misfit.y();
            misfits[3 * i + 2] = misfit.z();
        }
        return new Fit(world, body, rms(turns) + EXACT, rms(moves) + exactDistance, misfits);
    }

    /** Returns closed-form guesses of L: from the positions in either handedness, and from the rotations. */
    List<Quaternion> guesses() {
        DMatrixRMaj covariance = new DMatrixRMaj(3, 3);
        DMatrixRMaj kronecker = new DMatrixRMaj(9, 9);
        DMatrixRMaj term = new DMatrixRMaj(9, 9);
        for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            Rotations.addOuter(covariance, pair.expected().position().minus(target.centre()), centred.at[0][i]);
            CommonOps_DDRM.kron(
                    pair.expected().rotation().toMatrix(),
                    pair.actual().rotation().toMatrix(),
                    term);
            CommonOps_DDRM.addEquals(kronecker, term);
        }
        List<Quaternion> guesses = new ArrayList<>();
        guesses.add(Rotations.nearest(covariance));
        CommonOps_DDRM.changeSign(covariance);
        guesses.add(Rotations.nearest(covariance));
        // L is the first left singular vector of the sum of the Kronecker products of R' and R (Shah, 2013).
        if (SingularOps_DDRM.svd(kronecker, term, new DGrowArray(), new DMatrixRMaj(9, 9))) {
            DMatrixRMaj world = CommonOps_DDRM.extractColumn(term, 0, null);
            world.reshape(3, 3, true);
            CommonOps_DDRM.scale(CommonOps_DDRM.det(world) < 0 ? -1 : 1, world);
            guesses.add(Rotations.nearest(world));
        }
        return guesses;
    }

    /** Improves L by Gauss-Newton steps, with angles and distances each weighted by their own residual. */
    Fit polish(Fit start) {
        Fit fit = start;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Vec3 step = gaussNewtonStep(fit);
            Fit next = fit(nudged(fit.world(), step));
            if (next.badness() >= fit.badness()) {
                next = fit(nudged(fit.world(), step.scaled(0.25)));
            }
            if (next.badness() > 0.999 * fit.badness()) {
                return next.badness() < fit.badness() ? next : fit;
            }
            fit = next;
        }
        return fit;
    }

    private Vec3 gaussNewtonStep(Fit fit) {
        int rows = fit.misfits().length;
        DMatrixRMaj jacobian = new DMatrixRMaj(rows, 3);
        DMatrixRMaj misfits = new DMatrixRMaj(rows, 1);
        List<Vec3> units = List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);
        for (int k = 0; k < 3; k++) {
            double[] moved =
                    fit(nudged(fit.world(), units.get(k).scaled(DIFFERENCE))).misfits();
            for (int row = 0; row < rows; row++) {
                double weight = 1 / (row < rows / 2 ? fit.angle() : fit.distance());
                jacobian.set(row, k, weight * (moved[row] - fit.misfits()[row]) / DIFFERENCE);
                misfits.set(row, -weight * fit.misfits()[row]);
            }
        }
        DMatrixRMaj normal = CommonOps_DDRM.multTransA(jacobian, jacobian, null);
        CommonOps_DDRM.addEquals(normal, 1 + 1e-14 * CommonOps_DDRM.trace(normal), CommonOps_DDRM.identity(3));
        DMatrixRMaj step = new DMatrixRMaj(3, 1);
        boolean solved = CommonOps_DDRM.solve(normal, CommonOps_DDRM.multTransA(jacobian, misfits, null), step);
        return solved && Double.isFinite(CommonOps_DDRM.elementSum(step))
                ? new Vec3(step.get(0), step.get(1), step.get(2))
                : Vec3.ZERO;
    }

    private static Quaternion nudged(Quaternion q, Vec3 by) {
        return Quaternion.ofWxyz(2, by.x(), by.y(), by.z()).times(q).normalized();
    }

    static double rms(List<Vec3> vectors) {
        double sum = 0;
        for (Vec3 v : vectors) {
            sum += v.dot(v);
        }
        return Math.sqrt(sum / vectors.size());
    }

    private static double dot(Vec3[] a, Vec3[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i].dot(b[i]);
        }
        return sum;
    }
}
