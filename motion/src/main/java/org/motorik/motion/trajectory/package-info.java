/** Poses over time: curves through keys, streamed resampling, and a buffer for live poses. */
package org.motorik.motion.trajectory;
