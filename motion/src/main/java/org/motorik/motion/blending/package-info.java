/** Weighted means of any number of motors. */
package org.motorik.motion.blending;
