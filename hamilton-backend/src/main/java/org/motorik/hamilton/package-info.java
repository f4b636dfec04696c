/**
 * Rigid motions as unit dual quaternions r + εd over Hamilton's i, j, k, with ε² = 0. The pose that rotates by r and
 * then translates by t has d = ½ t r.
 */
package org.motorik.hamilton;
