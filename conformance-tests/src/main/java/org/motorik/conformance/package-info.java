/**
 * JUnit Jupiter suites for implementers: extend {@link org.motorik.conformance.BackendConformance} or
 * {@link org.motorik.conformance.StrategyConformance}.
 *
 * <p>The <em>error</em> of a pose is the larger of its position error over max(1, largest input coordinate) and its
 * quaternion's component error up to sign. The <em>bar</em> for one operation is an error of 1e-14, and a law that
 * chains several is allowed one bar for each. Inputs are seeded, so every run sees the same ones. A failure names the
 * law, the worst input and the size of the miss.
 */
package org.motorik.conformance;
