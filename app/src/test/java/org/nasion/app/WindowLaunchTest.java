package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WindowLaunchTest {
    @TempDir
    Path folder;

    private record Ending(int status, String output) {}

    private Ending withoutDisplay(String option, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "NASION_DEBUG"));
        builder.environment().put("NASION_HOME", folder.resolve("workspace").toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Ending(process.waitFor(), output);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheWindowSaysSoPlainly() throws Exception {
        Files.writeString(folder.resolve("night.edf"), "");
        Ending ending = withoutDisplay("-Xshare:auto", "night.edf");
        assertThat(ending.status()).isEqualTo(1);
        assertThat(ending.output()).contains("needs a display").doesNotContain("Exception");
    }

    @Test
    void aMistypedCommandIsNamedAndLoadsNothingOfTheWindow() throws Exception {
        Ending ending = withoutDisplay("-verbose:class", "analyse");
        assertThat(ending.status()).isEqualTo(1);
        assertThat(ending.output())
                .contains("analyse: no such file or command", "picocli")
                .doesNotContain("javafx.");
    }
}
