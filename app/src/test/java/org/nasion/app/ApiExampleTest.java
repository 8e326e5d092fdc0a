package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.testing.SharedData;

class ApiExampleTest {
    @Test
    void theProgramOnTheApiPageListsTheMarks(@TempDir Path scratch) throws IOException, InterruptedException {
        Path root = SharedData.projectRoot();
        String page = Files.readString(root.resolve("docs/developer/api.md"));
        int start = page.indexOf("import ");
        Path source =
                Files.writeString(scratch.resolve("ListMarks.java"), page.substring(start, page.indexOf("```", start)));
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        source.toString(),
                        scratch.resolve("workspace").toString(),
                        root.resolve("test-data/pinned/simulated.edf").toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(program.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(program.waitFor()).as(printed).isZero();
        assertThat(printed).contains(" spike PROPOSED", " seizure PROPOSED").doesNotContain("deprecated", "Failed");
    }
}
