/**
 * Skeletons, animation clips and skinning. An {@link org.motorik.motion.skinning.Animator} turns a clip and a time into
 * a posture, and a {@link org.motorik.motion.skinning.Skinner} turns a posture into vertices.
 */
package org.motorik.motion.skinning;
