package org.motorik.api;

import java.util.Arrays;
import java.util.Objects;

/**
 * For each of many points, which motors move it and by how much. Immutable and thread-safe.
 *
 * <p>A point's influences are ranked from the heaviest down, equal weights by index, and their weights sum to 1. A
 * point may have none.
 */
public final class Influences {
    private final int[] starts;
    private final int[] indices;
    private final double[] weights;
    private final int motorCount;

    private Influences(int[] starts, int[] indices, double[] weights) {
        this.starts = starts;
        this.indices = indices;
        this.weights = weights;
        this.motorCount = Arrays.stream(indices).max().orElse(-1) + 1;
    }

    /**
     * Returns the influences of points that have {@code perPoint} entries each in both arrays. An entry of weight zero
     * is padding, whatever its index. Entries of one index are added up, and each point's weights are divided by their
     * sum.
     *
     * @throws IllegalArgumentException if the lengths do not fit, an index is negative, or a weight is negative or not
     *     finite
     */
    public static Influences of(int perPoint, int[] indices, double[] weights) {
        if (perPoint < 1 || indices.length != weights.length || indices.length % perPoint != 0) {
            throw new IllegalArgumentException("there are " + indices.length + " indices and " + weights.length
                    + " weights, but both must be " + perPoint + " for each point, and that at least 1");
        }
        int[] starts = new int[indices.length / perPoint + 1];
        int[] kept = new int[indices.length];
        double[] shares = new double[indices.length];
        for (int point = 0; point + 1 < starts.length; point++) {
            int first = starts[point];
            int end = first;
            double total = 0;
            for (int k = point * perPoint; k < (point + 1) * perPoint; k++) {
                total += weights[k];
                if (!(weights[k] >= 0 && Double.isFinite(total)) || (weights[k] > 0 && !isIndex(indices[k]))) {
                    throw new IllegalArgumentException("point " + point + " has the weight " + weights[k] + " on index "
                            + indices[k] + ", but both must be finite and not negative");
                }
                end = weights[k] > 0 ? insert(kept, shares, first, end, indices[k], weights[k]) : end;
            }
            for (int k = first; k < end; k++) {
                shares[k] /= total;
            }
            starts[point + 1] = end;
        }
        int length = starts[starts.length - 1];
        return new Influences(starts, Arrays.copyOf(kept, length), Arrays.copyOf(shares, length));
    }

    private static boolean isIndex(int index) {
        return index >= 0 && index < Integer.MAX_VALUE;
    }

    /** Adds a weight to the ranked entries from {@code first} to {@code end}, and returns their new end. */
    private static int insert(int[] indices, double[] weights, int first, int end, int index, double weight) {
        int found = first;
        while (found < end && indices[found] != index) {
            found++;
        }
        double sum = weights[found] + weight;
        int at = found;
        while (at > first && (weights[at - 1] < sum || (weights[at - 1] == sum && indices[at - 1] > index))) {
            indices[at] = indices[at - 1];
            weights[at] = weights[at - 1];
            at--;
        }
        indices[at] = index;
        weights[at] = sum;
        return Math.max(end, found + 1);
    }

    /** Returns the number of points. */
    public int pointCount() {
        return starts.length - 1;
    }

    /** Returns how many motors the indices need: the largest index plus one. */
    public int motorCount() {
        return motorCount;
    }

    /** Returns the number of a point's influences. */
    public int count(int point) {
        return starts[point + 1] - starts[point];
    }

    /** Returns the index of a point's influence. Rank 0 is the heaviest. */
    public int index(int point, int rank) {
        return indices[starts[point] + Objects.checkIndex(rank, count(point))];
    }

    /** Returns the positive weight of a point's influence. Rank 0 is the heaviest. */
    public double weight(int point, int rank) {
        return weights[starts[point] + Objects.checkIndex(rank, count(point))];
    }
}
