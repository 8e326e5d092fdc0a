package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.nasion.testing.SharedData;

/** Release 0.1.0, taken from the repository's history and kept under {@code target}. Its launcher builds it when first run. */
final class Release {
    private static final String COMMIT = "da129ab";

    private Release() {}

    static Path launcher() throws IOException, InterruptedException {
        Path root = SharedData.projectRoot();
        Path kept = root.resolve("target/release-0.1.0");
        if (!Files.isDirectory(kept)) {
            Path partial = Files.createTempDirectory(Files.createDirectories(root.resolve("target")), "release");
            Path archive = partial.resolve("sources.tar");
            run("git", "-C", root, "archive", "--output", archive, COMMIT);
            run("tar", "-xf", archive, "-C", partial);
            Files.delete(archive);
            Files.move(partial, kept);
        }
        return kept.resolve("nasion");
    }

    private static void run(Object... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor())
                .as("taking the release out of the repository, which needs its whole history: " + output)
                .isZero();
    }
}
