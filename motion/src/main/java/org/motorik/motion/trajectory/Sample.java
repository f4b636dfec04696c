package org.motorik.motion.trajectory;

import org.motorik.api.Pose;
import org.motorik.motion.internal.WorldRate;

/** A result on its way out. The velocity is zero unless it was asked for. */
record Sample(long nanos, Pose pose, WorldRate velocity) {}
