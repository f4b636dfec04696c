/** JMH benchmarks. Each method's score is the time for one item. Run them with {@code benchmarks/run}. */
@NullMarked
package org.motorik.benchmarks;

import org.jspecify.annotations.NullMarked;
