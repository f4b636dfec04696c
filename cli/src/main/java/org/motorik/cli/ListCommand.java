package org.motorik.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.motorik.api.Backend;
import org.motorik.api.convention.Frame;
import org.motorik.formats.trajectory.TrajectoryFormat;
import org.motorik.motion.trajectory.CurveStrategy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "Lists the backends, strategies, formats, frames and skinning methods.",
        footerHeading = "%nExample:%n",
        footer = "  motorik list")
@SuppressWarnings("NullAway.Init") // picocli sets the annotated fields.
final class ListCommand implements Callable<Integer> {
    @Mixin
    Catalog catalog;

    @Mixin
    OutputOptions output;

    @Override
    public Integer call() throws IOException {
        List<Backend> all = catalog.backends();
        Map<String, String> backends = new LinkedHashMap<>();
        Map<String, String> strategies = new LinkedHashMap<>();
        for (Backend backend : all) {
            backends.put(backend.name(), backends.isEmpty() ? "the default" : "");
            CurveStrategy.descriptions(catalog.strategies(backend)).forEach(strategies::putIfAbsent);
        }
        Map<String, String> formats = new LinkedHashMap<>();
        for (TrajectoryFormat format : TrajectoryFormat.values()) {
            formats.put(format.id(), format.description() + (format.isWritable() ? "" : " (read only)"));
        }
        Map<String, String> frames = new LinkedHashMap<>();
        for (Frame frame : Frame.values()) {
            frames.put(frame.id(), frame.description());
        }
        try (Output out = output.open()) {
            out.print(String.join(
                    "\n",
                    section("Backends", backends),
                    section("Strategies", strategies),
                    section("Formats", formats),
                    section("Frames", frames),
                    section("Skinning methods, for motorik skin", SkinCommand.methods())));
            out.commit();
        }
        return 0;
    }

    private static String section(String title, Map<String, String> descriptions) {
        int width =
                descriptions.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder(title).append(":\n");
        descriptions.forEach((name, description) -> {
            String line = "  " + name + " ".repeat(width - name.length() + 2) + description;
            text.append(line.stripTrailing()).append('\n');
        });
        return text.toString();
    }
}
