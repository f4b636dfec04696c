package org.motorik.hamilton;

import static org.motorik.api.internal.Fused.fma;

/** Trigonometry up to π/4 with no branch or call, good to rounding. The coefficients are from tools/polynomials.py. */
final class Polynomials {
    private Polynomials() {}

    /** h / sin h, for z = 1 − cos h. Even and odd terms are summed apart, to halve the wait for the result. */
    static double angleOverSine(double z) {
        double zz = z * z;
        double odd = fma(zz, 0.0002862432851607345, 0.0006082893079749518);
        odd = fma(zz, odd, 0.002488614907840171);
        odd = fma(zz, odd, 0.011544025959186025);
        odd = fma(zz, odd, 0.057142857152906956);
        odd = fma(zz, odd, 0.3333333333333334);
        double even = fma(zz, 0.00013564579639379793, 0.0011563299153952086);
        even = fma(zz, even, 0.00532777851407229);
        even = fma(zz, even, 0.02539682486450752);
        even = fma(zz, even, 0.13333333333325953);
        even = fma(zz, even, 1);
        return fma(z, odd, even);
    }

    /** sin x / x, for u = x². */
    static double sinc(double u) {
        double p = fma(u, 1.5918129294866608e-10, -2.5051131845003624e-08);
        p = fma(u, p, 2.755731610255244e-06);
        p = fma(u, p, -0.00019841269836758574);
        p = fma(u, p, 0.008333333333330948);
        p = fma(u, p, -0.16666666666666666);
        return fma(u, p, 1);
    }

    /** cos x, for u = x². */
    static double cos(double u) {
        double p = fma(u, -1.1367998654022494e-11, 2.0875886738047052e-09);
        p = fma(u, p, -2.7557315566341895e-07);
        p = fma(u, p, 2.480158729369346e-05);
        p = fma(u, p, -0.0013888888888880775);
        p = fma(u, p, 0.04166666666666664);
        p = fma(u, p, -0.5);
        return fma(u, p, 1);
    }
}
