import java.util.Locale;

/**
 * Prints helix.tum: a body that circles the z axis at a radius of 2 m, a quarter turn a second, while it climbs at
 * 0.25 m/s with its x axis pointing outwards. That is one constant screw motion, which ScLERP rebuilds exactly.
 *
 * <p>Run from the project root: {@code java samples/Helix.java > samples/helix.tum}
 */
final class Helix {
    private Helix() {}

    public static void main(String[] args) {
        System.out.print("# Two turns of a helix, written by Helix.java\n# timestamp tx ty tz qx qy qz qw\n");
        for (int i = 0; i <= 16; i++) {
            double seconds = i / 2.0;
            double angle = seconds * Math.PI / 2;
            double[] pose = {
                2 * StrictMath.cos(angle), 2 * StrictMath.sin(angle), seconds / 4,
                0, 0, StrictMath.sin(angle / 2), StrictMath.cos(angle / 2)
            };
            StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%.1f", seconds));
            for (double number : pose) {
                // Rounding first turns -1e-16 into 0, which is then printed without a sign.
                line.append(String.format(Locale.ROOT, " %.12f", Math.round(number * 1e12) / 1e12));
            }
            System.out.print(line + "\n");
        }
    }
}
