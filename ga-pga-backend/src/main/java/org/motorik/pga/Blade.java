package org.motorik.pga;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A product of distinct basis vectors, such as e31. Every product of the algebra follows from {@link #productSign}.
 *
 * @param name as written, with the vectors in any order
 * @param vectors bit k is set if e<sub>k</sub> is a factor
 * @param orientation ±1, the sign against the same vectors in rising order: −1 for e31
 */
record Blade(String name, int vectors, int orientation) {
    static final int E0 = 1;
    static final int ALL = 0b1111;

    private static final Pattern NAME = Pattern.compile("1|e[0-3]{1,4}");

    /** The basis, in the order of printing. */
    static final List<Blade> BASIS = List.of(
                    "1", "e0", "e1", "e2", "e3", "e01", "e02", "e03", "e12", "e31", "e23", "e123", "e032", "e013",
                    "e021", "e0123")
            .stream()
            .map(Blade::named)
            .toList();

    static Blade named(String name) {
        if (!NAME.matcher(name).matches() || name.chars().distinct().count() < name.length()) {
            throw new IllegalArgumentException("'" + name + "' is no blade. Write 1, or e and then distinct digits"
                    + " from 0 to 3, as in e0, e31 or e0123");
        }
        int vectors = 0;
        int orientation = 1;
        for (int i = 1; i < name.length(); i++) {
            int vector = 1 << (name.charAt(i) - '0');
            orientation *= reorderingSign(vectors, vector);
            vectors |= vector;
        }
        return new Blade(name, vectors, orientation);
    }

    /** The sign from sorting the vectors of a followed by those of b: distinct vectors anticommute. */
    static int reorderingSign(int a, int b) {
        int swaps = 0;
        for (int later = a >> 1; later != 0; later >>= 1) {
            swaps += Integer.bitCount(later & b);
        }
        return swaps % 2 == 0 ? 1 : -1;
    }

    /** The geometric product of the rising blades a and b is this number times the rising blade a ^ b. */
    static int productSign(int a, int b) {
        return (a & b & E0) != 0 ? 0 : reorderingSign(a, b);
    }
}
