package org.motorik.pga;

import static org.motorik.api.internal.Fused.fma;

/**
 * What log and exp need of a half angle a up to π/2, with no branch or call, good to rounding. The coefficients are
 * from tools/polynomials.py.
 */
final class Series {
    private Series() {}

    /** The terms of degree 12 and up of {@link #stretchExcess}, over z¹²: the whole is too long for one loop. */
    static double stretchTail(double z) {
        double zz = z * z;
        double even = fma(zz, 5.9559620437726244e-05, 0.002023068410342283);
        even = fma(zz, even, 0.008721864552393708);
        even = fma(zz, even, 0.010588885862776898);
        even = fma(zz, even, 0.0045212623352351);
        double odd = fma(zz, -0.0005042029562849602, -0.005044212363588533);
        odd = fma(zz, odd, -0.011041195077543494);
        odd = fma(zz, odd, -0.007800214739855487);
        return fma(z, odd, even);
    }

    /** (a / sin a − 1) / z, for z = 1 − cos a. */
    static double stretchExcess(double z, double tail) {
        double zz = z * z;
        double even = fma(zz, tail, 0.000833000937426987);
        even = fma(zz, even, 0.0005940854424188283);
        even = fma(zz, even, 0.0024871121300071887);
        even = fma(zz, even, 0.011544014593116173);
        even = fma(zz, even, 0.057142857144574496);
        even = fma(zz, even, 0.33333333333333337);
        double odd = fma(zz, -0.0019569674992866073, 7.211352983263087e-05);
        odd = fma(zz, odd, 0.0011638546001328132);
        odd = fma(zz, odd, 0.0053279483088366185);
        odd = fma(zz, odd, 0.025396825297269287);
        odd = fma(zz, odd, 0.1333333333333216);
        return fma(z, odd, even);
    }

    /** sin a / a, for u = a². */
    static double sinc(double u) {
        double p = fma(u, 2.7314447669863995e-15, -7.643970296798572e-13);
        p = fma(u, p, 1.6058977312464087e-10);
        p = fma(u, p, -2.5052107616996182e-08);
        p = fma(u, p, 2.7557319219163234e-06);
        p = fma(u, p, -0.00019841269841254974);
        p = fma(u, p, 0.008333333333333316);
        p = fma(u, p, -0.16666666666666666);
        return fma(u, p, 1);
    }

    /** (cos a − sin a / a) / u, for u = a². */
    static double sincSlope(double u) {
        double p = fma(u, 4.354531508319532e-14, -1.070029285604017e-11);
        p = fma(u, p, 1.927073313617659e-09);
        p = fma(u, p, -2.505210700562091e-07);
        p = fma(u, p, 2.204585537052989e-05);
        p = fma(u, p, -0.0011904761904735213);
        p = fma(u, p, 0.03333333333333302);
        return fma(u, p, -0.3333333333333333);
    }
}
