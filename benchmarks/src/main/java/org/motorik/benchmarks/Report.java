package org.motorik.benchmarks;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs us and the peers in one JMH run. The CSV goes to standard output, and JMH's log to standard error. */
public final class Report {
    private record Case(String name, String ours, String peerName, String peer) {}

    private static final List<Case> CASES = List.of(
            new Case("sclerp-batch", "Batches.sclerp", "joml-slerp", "Joml.slerp"),
            new Case("kenlerp-batch", "Batches.kenlerp", "joml-slerp", "Joml.slerp"),
            new Case("dlb-batch", "Batches.dlb", "joml-nlerp", "Joml.nlerp"),
            new Case("sep-batch", "Batches.sep", "joml-slerp", "Joml.slerp"),
            new Case("skin-dlb", "Skinning.dlb", "joml-linear", "JomlSkinning.linear"),
            new Case("skin-dlb-scaled", "Skinning.scaledDlb", "joml-linear", "JomlSkinning.linear"));

    private Report() {}

    public static void main(String[] args) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(2)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(500))
                .shouldFailOnError(true);
        for (Case each : CASES) {
            options.include("\\." + each.ours + "$").include("\\." + each.peer + "$");
        }
        Collection<RunResult> results = new Runner(
                        options.build(), OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .run();
        System.out.println("case,backend,ns_per_item,peer,peer_ns_per_item,ratio");
        for (Case each : CASES) {
            double peer = score(of(results, each.peer).get(0));
            for (RunResult ours : of(results, each.ours)) {
                String backend = ours.getParams().getParam("backend");
                System.out.printf(
                        Locale.ROOT,
                        "%s,%s,%.2f,%s,%.2f,%.2f%n",
                        each.name,
                        backend,
                        score(ours),
                        each.peerName,
                        peer,
                        peer / score(ours));
            }
        }
    }

    private static List<RunResult> of(Collection<RunResult> results, String benchmark) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + benchmark))
                .toList();
    }

    private static double score(RunResult result) {
        return result.getPrimaryResult().getScore();
    }
}
