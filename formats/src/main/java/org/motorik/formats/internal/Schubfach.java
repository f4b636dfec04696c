package org.motorik.formats.internal;

import java.math.BigInteger;

/**
 * Giulietti's Schubfach algorithm: the shortest decimal that rounds to a double, and of those the nearest. The
 * libraries that have it give only a String, which takes longer than reading and interpolating a pose.
 */
final class Schubfach {
    private static final int LEAST_EXPONENT = -324;
    private static final Power[] POWERS = new Power[617];

    /** The leading 128 bits of a power of ten, rounded up. Made when first needed; a race only makes it twice. */
    private record Power(long high, long low) {
        static Power of(int exponent) {
            BigInteger ten = BigInteger.TEN.pow(Math.abs(exponent));
            int shift = 127 - floorLog2OfTenTo(exponent);
            BigInteger top = (exponent < 0 ? BigInteger.ONE : ten).shiftLeft(Math.max(shift, 0));
            BigInteger bottom = (exponent < 0 ? ten : BigInteger.ONE).shiftLeft(Math.max(-shift, 0));
            BigInteger bits = top.add(bottom).subtract(BigInteger.ONE).divide(bottom);
            return new Power(bits.shiftRight(64).longValue(), bits.longValue());
        }

        /** The top 64 bits of the product, made odd if anything was cut off. */
        long times(long positive) {
            long carried = Math.multiplyHigh(low, positive) + ((low >> 63) & positive);
            long middle = high * positive + carried;
            long top = Math.multiplyHigh(high, positive) + positive;
            long carry = ((high * positive) & ~middle) >>> 63; // The top bit of what is carried is clear.
            return (top + carry) | ((middle >>> 1) == 0 ? 0 : 1);
        }
    }

    private Schubfach() {}

    private static int floorLog2OfTenTo(int exponent) {
        return (exponent * 1_741_647) >> 19;
    }

    private static int binaryExponent(long bits) {
        return Math.max((int) (bits >>> 52), 1) - 1075;
    }

    /** Above a power of two the doubles are twice as far apart as below it. */
    private static int lopsided(long bits) {
        return (bits << 12) == 0 && (bits >>> 52) > 1 ? 1 : 0;
    }

    /** The power of ten that {@link #digits} counts in: the largest that is no wider than the rounding interval. */
    static int exponent(long bits) {
        return (binaryExponent(bits) * 1_262_611 - lopsided(bits) * 524_031) >> 22;
    }

    /** The digits of a positive finite double, as a number under 10¹⁷ that may end in zeros. */
    static long digits(long bits, int exponent) {
        Power power = POWERS[exponent - LEAST_EXPONENT];
        if (power == null) {
            power = Power.of(-exponent);
            POWERS[exponent - LEAST_EXPONENT] = power;
        }
        long significand = (bits & ((1L << 52) - 1)) | ((bits >>> 52) == 0 ? 0 : 1L << 52);
        int shift = binaryExponent(bits) + floorLog2OfTenTo(-exponent) + 1;
        // In quarters of the unit. The interval of an odd significand leaves out its ends.
        long value = power.times((4 * significand) << shift);
        long lower = power.times((4 * significand - 2 + lopsided(bits)) << shift) + (significand & 1);
        long upper = power.times((4 * significand + 2) << shift) - (significand & 1);
        long below = value >> 2;
        long tens = upper / 40;
        long nearest = below + ((4 * below + 2 - (below & 1) - value) >>> 63);
        long inside = Math.max(Math.min(nearest, upper >> 2), (lower + 3) >> 2);
        return 40 * tens >= lower ? 10 * tens : inside;
    }
}
