package org.motorik.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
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
    private static final String USAGE = "usage: benchmarks/run [--quick | CASE...] [--more] [JVM_FLAG...], or --errors";

    private Report() {}

    public static void main(String[] args) throws RunnerException, IOException {
        List<Case> cases = new ArrayList<>();
        List<String> flags = new ArrayList<>();
        boolean more = false;
        for (String arg : args) {
            if (arg.equals("--errors")) {
                PeerErrors.print(Path.of(System.getProperty("motorik.reference")));
                return;
            } else if (arg.equals("--quick")) {
                cases.addAll(Case.QUICK);
            } else if (arg.equals("--more")) {
                more = true;
            } else if (arg.matches("(-X|-D|--add-modules=).*")) {
                flags.add(arg);
            } else if (!cases.addAll(
                    Case.ALL.stream().filter(each -> each.name().equals(arg)).toList())) {
                System.err.println(
                        USAGE + "\ncases: " + Case.ALL.stream().map(Case::name).toList());
                System.exit(arg.equals("--help") ? 0 : 2);
            }
        }
        List<Case> chosen = cases.isEmpty() ? Case.ALL : cases;
        print(chosen, run(chosen, flags, more), more);
    }

    private static Collection<RunResult> run(List<Case> cases, List<String> flags, boolean more)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(3)
                .warmupIterations(5)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(300))
                .jvmArgsAppend(flags.toArray(String[]::new))
                .shouldFailOnError(true);
        for (Case each : cases) {
            options.include("\\." + each.ours() + "$").include("\\." + each.peer() + "$");
        }
        if (more) {
            options.addProfiler(GCProfiler.class);
        }
        return new Runner(options.build(), OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .run();
    }

    private static void print(List<Case> cases, Collection<RunResult> results, boolean more) {
        System.out.println(
                "case,backend,ns_per_item,peer,peer_ns_per_item,ratio" + (more ? ",best_ratio,bytes_per_item" : ""));
        for (Case each : cases) {
            for (String backend : List.of("hamilton", "pga")) {
                RunResult result = find(results, each.ours(), backend);
                double ours = result.getPrimaryResult().getScore();
                Result<?> peers = find(results, each.peer(), backend).getPrimaryResult();
                double peer = peers.getScore();
                System.out.printf(
                        Locale.ROOT,
                        "%s,%s,%.2f,%s,%.2f,%.2f",
                        each.name(),
                        backend,
                        ours,
                        each.peerName(),
                        peer,
                        peer / ours);
                if (more) {
                    var bytes =
                            Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
                    double best = peers.getStatistics().getMin()
                            / result.getPrimaryResult().getStatistics().getMin();
                    System.out.printf(Locale.ROOT, ",%.2f,%.3f", best, bytes.getScore());
                }
                System.out.println();
            }
        }
    }

    /** A peer's benchmark has no backend. */
    private static RunResult find(Collection<RunResult> results, String benchmark, String backend) {
        return results.stream()
                .filter(result -> result.getParams().getBenchmark().endsWith("." + benchmark))
                .filter(result -> backend.equals(
                        Objects.requireNonNullElse(result.getParams().getParam("backend"), backend)))
                .findFirst()
                .orElseThrow();
    }
}
