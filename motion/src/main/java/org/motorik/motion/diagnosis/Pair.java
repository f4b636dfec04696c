package org.motorik.motion.diagnosis;

import org.motorik.api.Pose;

/** What the two trajectories say of one instant. */
record Pair(Pose expected, Pose actual) {}
