/** The mathematics of curves through keys. No part of the API: see {@code CurveStrategy} in the trajectory package. */
package org.motorik.motion.internal;
