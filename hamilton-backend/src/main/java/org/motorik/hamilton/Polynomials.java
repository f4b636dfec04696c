package org.motorik.hamilton;

/** Trigonometry up to π/4 with no branch or call, good to rounding. The coefficients are from tools/polynomials.py. */
final class Polynomials {
    private Polynomials() {}

    /** h / sin h, for z = 1 − cos h. */
    static double angleOverSine(double z) {
        double zz = z * z;
        double even = 0.0006082893079749518 + zz * 0.0002862432851607345;
        double odd = 0.0011563299153952086 + zz * 0.00013564579639379793;
        even = 0.011544025959186025 + zz * (0.002488614907840171 + zz * even);
        odd = 0.02539682486450752 + zz * (0.00532777851407229 + zz * odd);
        even = 0.3333333333333334 + zz * (0.057142857152906956 + zz * even);
        odd = 0.13333333333325953 + zz * odd;
        return 1 + (z * even + zz * odd);
    }

    /** sin x / x, for u = x². */
    static double sinc(double u) {
        double p = 2.755731610255244e-06 + u * (-2.5051131845003624e-08 + u * 1.5918129294866608e-10);
        return 1 + u * (-0.16666666666666666 + u * (0.008333333333330948 + u * (-0.00019841269836758574 + u * p)));
    }

    /** cos x, for u = x². */
    static double cos(double u) {
        double p = -2.7557315566341895e-07 + u * (2.0875886738047052e-09 + u * -1.1367998654022494e-11);
        p = -0.0013888888888880775 + u * (2.480158729369346e-05 + u * p);
        return 1 + u * (-0.5 + u * (0.04166666666666664 + u * p));
    }
}
