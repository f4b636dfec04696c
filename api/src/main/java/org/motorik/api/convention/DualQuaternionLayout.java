package org.motorik.api.convention;

import java.util.List;
import java.util.Objects;
import org.motorik.api.Quaternion;
import org.motorik.api.QuaternionOrder;

/**
 * How a dual quaternion r + εd of any length, or the PGA motor that equals it, is stored in an array. For a pose, d = ½
 * t r. Only places and signs change, so reading and writing are exact.
 *
 * <p>An array that is too short throws {@link IndexOutOfBoundsException}, and nothing is written. Reading throws {@link
 * IllegalArgumentException} for a number that is not finite, or an odd blade that is not 0.
 */
public enum DualQuaternionLayout {
    /** r then d, each scalar first: pytransform3d and DQ Robotics. */
    WXYZ("w x y z dw dx dy dz"),
    /** r then d, each scalar last: SciPy's {@code RigidTransform} and gl-matrix's {@code quat2}. */
    XYZW("x y z w dx dy dz dw"),
    /** klein's memory: 1, e23, e31, e12, e0123, e01, e02, e03. Its constructor differs, and takes e0123 last. */
    KLEIN("w -x -y -z -dw -dx -dy -dz"),
    /** The 16 blades of ganja.js's {@code Algebra(3,0,1)}, with e01, e02, e03, e12, e13, e23 at 5 to 10. */
    GANJA_JS("w 0 0 0 0 -dx -dy -dz -z y -x 0 0 0 0 -dw"),
    /** The 16 blades of the C++ that ganja.js generates, which has e31 in place of e13. */
    GANJA_CPP("w 0 0 0 0 -dx -dy -dz -z -y -x 0 0 0 0 -dw");

    /** For each place, the index of its component, or −1 for an odd blade. */
    @SuppressWarnings("ImmutableEnumChecker") // Never changed or handed out.
    private final int[] components;

    @SuppressWarnings("ImmutableEnumChecker") // Never changed or handed out.
    private final int[] signs;

    DualQuaternionLayout(String places) {
        List<String> names = List.of("w", "x", "y", "z", "dw", "dx", "dy", "dz");
        List<String> stored = List.of(places.split(" ", -1));
        components = stored.stream()
                .mapToInt(place -> names.indexOf(place.replace("-", "")))
                .toArray();
        signs = stored.stream()
                .mapToInt(place -> place.startsWith("-") ? -1 : 1)
                .toArray();
    }

    /** Returns how many numbers a dual quaternion takes. */
    public int size() {
        return components.length;
    }

    /** Reads r from the dual quaternion that starts at {@code offset}. */
    public Quaternion readReal(double[] values, int offset) {
        return QuaternionOrder.WXYZ.read(read(values, offset), 0);
    }

    /** Reads d from the dual quaternion that starts at {@code offset}. */
    public Quaternion readDual(double[] values, int offset) {
        return QuaternionOrder.WXYZ.read(read(values, offset), 4);
    }

    /** Writes r + εd, starting at {@code offset}. */
    public void write(Quaternion real, Quaternion dual, double[] values, int offset) {
        Objects.checkFromIndexSize(offset, size(), values.length);
        double[] wxyz = new double[8];
        QuaternionOrder.WXYZ.write(real, wxyz, 0);
        QuaternionOrder.WXYZ.write(dual, wxyz, 4);
        for (int i = 0; i < size(); i++) {
            // Adding zero turns −0 into 0.
            values[offset + i] = components[i] < 0 ? 0 : signs[i] * wxyz[components[i]] + 0.0;
        }
    }

    private double[] read(double[] values, int offset) {
        Objects.checkFromIndexSize(offset, size(), values.length);
        double[] wxyz = new double[8];
        for (int i = 0; i < size(); i++) {
            double value = values[offset + i];
            if (components[i] >= 0) {
                wxyz[components[i]] = signs[i] * value;
            } else if (value != 0) {
                throw new IllegalArgumentException("a motor has only even blades, but the odd blade at index " + i
                        + " is " + value + ". Check the offset, and that this is not a point or a plane");
            }
        }
        return wxyz;
    }
}
