package org.motorik.pga;

/**
 * What log and exp need of a half angle a up to π/2, with no branch or call, good to rounding. The coefficients are
 * from tools/polynomials.py.
 */
final class Series {
    private Series() {}

    /** The terms of degree 10 and up of {@link #stretchExcess}, over z¹⁰: the whole is too long for one loop. */
    static double stretchTail(double z) {
        double zz = z * z;
        double even = 0.008721864552393708 + zz * (0.002023068410342283 + zz * 5.9559620437726244e-05);
        double odd = -0.011041195077543494 + zz * (-0.005044212363588533 + zz * -0.0005042029562849602);
        even = 0.000833000937426987 + zz * (0.0045212623352351 + zz * (0.010588885862776898 + zz * even));
        odd = -0.0019569674992866073 + zz * (-0.007800214739855487 + zz * odd);
        return even + z * odd;
    }

    /** (a / sin a − 1) / z, for z = 1 − cos a. */
    static double stretchExcess(double z, double tail) {
        double zz = z * z;
        double even = 0.0024871121300071887 + zz * (0.0005940854424188283 + zz * tail);
        double odd = 0.0053279483088366185 + zz * (0.0011638546001328132 + zz * 7.211352983263087e-05);
        even = 0.33333333333333337 + zz * (0.057142857144574496 + zz * (0.011544014593116173 + zz * even));
        odd = 0.1333333333333216 + zz * (0.025396825297269287 + zz * odd);
        return even + z * odd;
    }

    /** sin a / a, for u = a². */
    static double sinc(double u) {
        double p = 1.6058977312464087e-10 + u * (-7.643970296798572e-13 + u * 2.7314447669863995e-15);
        p = -0.00019841269841254974 + u * (2.7557319219163234e-06 + u * (-2.5052107616996182e-08 + u * p));
        return 1 + u * (-0.16666666666666666 + u * (0.008333333333333316 + u * p));
    }

    /** (cos a − sin a / a) / u, for u = a². */
    static double sincSlope(double u) {
        double p = 1.927073313617659e-09 + u * (-1.070029285604017e-11 + u * 4.354531508319532e-14);
        p = -0.0011904761904735213 + u * (2.204585537052989e-05 + u * (-2.505210700562091e-07 + u * p));
        return -0.3333333333333333 + u * (0.03333333333333302 + u * p);
    }
}
