package org.motorik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What shows only in a process of its own. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ViewProcessTest {
    @TempDir
    Path directory;

    private static ProcessBuilder java(String option, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Motorik.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theBrowserIsGivenTheAddressAndItsFailureIsTold() throws Exception {
        Path browser =
                Files.writeString(directory.resolve("browser"), "#!/bin/sh\necho \"$1\" >\"$0.opened\"\nexit 1\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        ProcessBuilder builder = java("-Xshare:auto", "view", "--state", "preset=noor&t=0");
        builder.environment().put("BROWSER", browser.toString());
        Process process = builder.start();
        try (BufferedReader out = process.inputReader();
                BufferedReader err = process.errorReader()) {
            String address = out.readLine();
            assertThat(err.lines().anyMatch(line -> line.endsWith("Open the address yourself.")))
                    .isTrue();
            assertThat(address).endsWith("/#preset=noor&t=0");
            assertThat(directory.resolve("browser.opened")).hasContent(address);
            assertThat(process.isAlive()).isTrue();
        } finally {
            process.destroy();
        }
    }

    @Test
    void anotherCommandLoadsNothingOfTheViewer() throws Exception {
        Process process =
                java("-verbose:class", "list").redirectErrorStream(true).start();
        try (BufferedReader out = process.inputReader()) {
            assertThat(out.lines().toList())
                    .anyMatch(line -> line.contains("org.motorik.cli.ListCommand"))
                    .noneMatch(line -> line.contains("org.motorik.cli.view.") || line.contains("httpserver"));
        }
    }
}
