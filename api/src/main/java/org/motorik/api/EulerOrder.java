package org.motorik.api;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The three axes of {@link EulerAngles}, in the order in which the turns are made. Yaw, pitch, roll as in ROS and
 * aviation is {@code intrinsic("zyx")}. Unity's R = Ry Rx Rz is {@code intrinsic("yxz")}.
 *
 * @param axes three of x, y, z with no two neighbours equal; given in either case, stored in lower case
 * @param isIntrinsic whether each turn is about the body's axes as the earlier turns left them, so that "zyx" is
 *     Rz Ry Rx; otherwise each is about the world's axes, and "zyx" is Rx Ry Rz
 */
public record EulerOrder(String axes, boolean isIntrinsic) {
    private static final List<String> SEQUENCES =
            List.of("xyz", "xzy", "yxz", "yzx", "zxy", "zyx", "xyx", "xzx", "yxy", "yzy", "zxz", "zyz");

    /** Refuses anything but the twelve sequences. */
    public EulerOrder {
        axes = axes.toLowerCase(Locale.ROOT);
        if (!SEQUENCES.contains(axes)) {
            throw new IllegalArgumentException(
                    "'" + axes + "' is no order of Euler axes. Choose one of " + String.join(", ", SEQUENCES));
        }
    }

    /** Returns the order that turns about the body's moving axes. */
    public static EulerOrder intrinsic(String axes) {
        return new EulerOrder(axes, true);
    }

    /** Returns the order that turns about the world's fixed axes. */
    public static EulerOrder extrinsic(String axes) {
        return new EulerOrder(axes, false);
    }

    /** Returns all 24 orders. */
    public static List<EulerOrder> all() {
        return SEQUENCES.stream()
                .flatMap(axes -> Stream.of(intrinsic(axes), extrinsic(axes)))
                .toList();
    }

    /** The axis, 0 to 2 for x to z, of a factor of the rotation matrix, counted from the left. */
    int factor(int index) {
        return axes.charAt(isIntrinsic ? index : 2 - index) - 'x';
    }

    @Override
    public String toString() {
        return (isIntrinsic ? "intrinsic " : "extrinsic ") + axes;
    }
}
