/**
 * Rigid motions as motors of Cl(3,0,1), in which e0² = 0 and e1² = e2² = e3² = 1.
 *
 * <p>The point (x, y, z) is e123 + x e032 + y e013 + z e021, and a motor M moves it to M P M~. A turn by θ about z is
 * cos θ/2 − sin θ/2 e12, and a shift by x along the first axis is 1 − x/2 e01. {@link org.motorik.pga.Multivector} is
 * the whole algebra, written to be read; the backend's motors are its even part, written to be fast.
 */
package org.motorik.pga;
