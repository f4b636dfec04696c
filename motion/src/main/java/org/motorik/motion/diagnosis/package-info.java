/** Finds the convention that turns one recording of a motion into another. */
package org.motorik.motion.diagnosis;
