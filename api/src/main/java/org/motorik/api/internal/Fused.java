package org.motorik.api.internal;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Sums of products for the kernels, by fused multiply-add where the processor has it.
 *
 * <p>Besides saving operations, these keep their operands in order. JDK 17 may swap the two sides of a plain
 * {@code a * b + c * d} in one unrolled copy of a loop and not in the next, and then fails to vectorise it.
 */
public final class Fused {
    /** Without the instruction, {@link Math#fma} falls back on BigDecimal and is hundreds of times slower. */
    private static final boolean IN_HARDWARE = inHardware();

    private Fused() {}

    private static boolean inHardware() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return vm != null && Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
        } catch (LinkageError | IllegalArgumentException | SecurityException notHotSpot) {
            return false;
        }
    }

    /** Returns a b + c. */
    public static double fma(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    /** Returns a b, as an operation whose operands the compiler leaves in order. */
    public static double product(double a, double b) {
        return IN_HARDWARE ? Math.fma(a, b, 0) : a * b;
    }

    /** Returns a1 b1 + a2 b2. */
    public static double dot(double a1, double b1, double a2, double b2) {
        return fma(a1, b1, product(a2, b2));
    }

    /** Returns a1 b1 + a2 b2 + a3 b3. */
    public static double dot(double a1, double b1, double a2, double b2, double a3, double b3) {
        return fma(a1, b1, dot(a2, b2, a3, b3));
    }

    /** Returns a1 b1 + a2 b2 + a3 b3 + a4 b4. */
    public static double dot(double a1, double b1, double a2, double b2, double a3, double b3, double a4, double b4) {
        return fma(a1, b1, dot(a2, b2, a3, b3, a4, b4));
    }
}
