package org.motorik.benchmarks;

import java.util.List;

/** A row of the report: one of our benchmarks, and the peer's that it is set beside. */
record Case(String name, String ours, String peerName, String peer) {
    static final List<Case> ALL = List.of(
            new Case("sclerp-batch", "Batches.sclerp", "joml-slerp", "Joml.slerp"),
            new Case("kenlerp-batch", "Batches.kenlerp", "joml-slerp", "Joml.slerp"),
            new Case("dlb-batch", "Batches.dlb", "joml-nlerp", "Joml.nlerp"),
            new Case("sclerp-segment", "Batches.segment", "joml-slerp", "Joml.segment"),
            new Case("sclerp-single", "Batches.single", "joml-slerp", "Joml.slerp"),
            new Case("sclerp-large", "LargeBatches.sclerp", "memory-stream", "Memory.stream"),
            new Case("sclerp-parallel", "LargeBatches.twoThreads", "one-thread", "LargeBatches.sclerp"),
            new Case("sclerp-arrays", "Batches.arrays", "joml-slerp", "Joml.slerp"),
            new Case("sclerp-readable", "Batches.readable", "joml-slerp", "Joml.slerp"),
            new Case("sep-batch", "Batches.sep", "joml-slerp", "Joml.slerp"),
            new Case("sclerp-commons", "Batches.sclerp", "commons-slerp", "Commons.slerp"),
            new Case("sclerp-close", "Batches.close", "joml-slerp", "Joml.close"),
            new Case("sclerp-close-commons", "Batches.close", "commons-slerp", "Commons.close"),
            new Case("transform-points", "Batches.points", "joml-matrix", "Joml.points"),
            new Case("skin-dlb", "Skinning.dlb", "joml-linear", "JomlSkinning.linear"),
            new Case("skin-dlb-scaled", "Skinning.scaledDlb", "joml-linear", "JomlSkinning.linear"));

    static final List<Case> QUICK = ALL.subList(0, 5);
}
