/** Choosing a strategy by how well it rebuilds poses that were left out. */
package org.motorik.motion.evaluation;
