/** Streams trajectory files. Start at {@link org.motorik.formats.trajectory.TrajectoryReader}. */
package org.motorik.formats.trajectory;
