package org.nasion.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** The public recordings beside the checkout. Without them a test is skipped, or fails under CI. */
public final class SharedData {
    private SharedData() {}

    public static Path projectRoot() {
        return Path.of(System.getProperty("nasion.root", "..")).toAbsolutePath().normalize();
    }

    public static Path path(String relative) {
        Path path = projectRoot().resolveSibling("shared").resolve("data").resolve(relative);
        if (!Files.exists(path)) {
            String message = "The public recordings are absent: " + path;
            return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
        }
        return path;
    }
}
