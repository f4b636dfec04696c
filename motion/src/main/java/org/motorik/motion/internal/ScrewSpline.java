package org.motorik.motion.internal;

import java.util.Arrays;
import org.motorik.api.Twist;

/**
 * The interpolating cubic spline on SE(3), with continuous velocity and acceleration. It finds the body's twist at each
 * key; {@link HermitePiece} joins them. On keys that do not rotate it is the ordinary cubic spline of positions, and
 * its rotation does not depend on the positions.
 *
 * <p>Equal accelerations on both sides of each key make a tridiagonal system, but for the terms that come from twists
 * not commuting. Those are carried through a few corrections, and each piece takes up what is then left. The first and
 * last piece are parabolas, so a constant acceleration is reproduced, and three keys give one parabola.
 */
final class ScrewSpline {
    /** Each pass shrinks the remainder by about the angle between keys. A fixed number keeps the result continuous. */
    private static final int PASSES = 3;

    /**
     * An interval over this many times its shorter neighbour is put under tension, and bends no more than one of that
     * length would. Otherwise the noise in a few close keys would throw the curve far out across a gap.
     */
    private static final double GAP_RATIO = 10;

    private final Keys keys;
    private final int intervals;
    private final Twist[] chords;
    private final Jacobian[] jacobians;
    private final Twist[] velocities;

    ScrewSpline(Keys keys) {
        this.keys = keys;
        intervals = keys.intervals();
        chords = new Twist[intervals];
        Arrays.setAll(chords, keys::chord);
        jacobians = new Jacobian[intervals];
        Arrays.setAll(jacobians, i -> new Jacobian(chords[i]));
        velocities = new Twist[intervals + 1];
        Arrays.fill(velocities, intervals == 1 ? slope(0) : Twist.ZERO);
        for (int pass = 0; pass < PASSES && intervals > 1; pass++) {
            correct();
        }
    }

    Piece piece(int i) {
        Twist remainder = i + 1 < intervals ? jacobians[i].solve(jump(i + 1)) : Twist.ZERO;
        HermitePiece.Shape shape = new HermitePiece.Shape(chords[i], atStart(i), atEnd(i), remainder, tension(i));
        return new HermitePiece(keys, i, shape);
    }

    /** Solves the tridiagonal part for the change of velocities that would remove the jumps, by Thomas's algorithm. */
    private void correct() {
        double[] upper = new double[intervals + 1];
        Twist[] right = new Twist[intervals + 1];
        upper[0] = 1;
        right[0] = atStart(0).plus(atEnd(0)).scaled(-1);
        for (int k = 1; k < intervals; k++) {
            double lower = 2 / keys.seconds(k - 1);
            double above = 2 / keys.seconds(k);
            double pivot = lower * (tension(k - 1) - 1 - upper[k - 1]) + above * (tension(k) - 1);
            upper[k] = above / pivot;
            right[k] = jump(k).minus(right[k - 1].scaled(lower)).scaled(1 / pivot);
        }
        int last = intervals - 1;
        right[intervals] = atStart(last).plus(atEnd(last)).plus(right[last]).scaled(-1 / (1 - upper[last]));
        Twist change = Twist.ZERO;
        for (int k = intervals; k >= 0; k--) {
            change = right[k].minus(change.scaled(upper[k]));
            velocities[k] = velocities[k].plus(change);
        }
    }

    /** The body's acceleration just after an inner key, less that just before it. */
    private Twist jump(int key) {
        int before = key - 1;
        Twist leaving = atStart(key).scaled(tension(key) - 1).plus(atEnd(key)).scaled(-2 / keys.seconds(key));
        Twist end = atEnd(before);
        Twist bend = atStart(before).plus(end.scaled(tension(before) - 1)).scaled(2 / keys.seconds(before));
        return leaving.minus(jacobians[before].acceleration(end.plus(slope(before)), bend));
    }

    private Twist slope(int i) {
        return chords[i].scaled(1 / keys.seconds(i));
    }

    /** How far the piece's rate differs from its chord's at the start. */
    private Twist atStart(int i) {
        return velocities[i].minus(slope(i));
    }

    private Twist atEnd(int i) {
        return jacobians[i].solve(velocities[i + 1]).minus(slope(i));
    }

    private double tension(int i) {
        double neighbour = Math.min(keys.seconds(i - 1), keys.seconds(i + 1));
        return HermitePiece.CUBIC * Math.max(1, keys.seconds(i) / (GAP_RATIO * neighbour));
    }
}
