package org.nasion.base.log;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.ProblemException;

class LogTest {
    @TempDir
    Path folder;

    @Test
    void aFaultLeavesItsStackTraceAndNoWordOfItsMessage() {
        Log.keepIn(() -> folder);
        Log.fault("Opening", new ProblemException(Path.of("Okafor.edf"), new NoSuchFileException("Okafor.edf")));
        assertThat(Log.fileIn(folder))
                .content()
                .contains("Opening", "ProblemException", "Caused by: java.nio.file.NoSuchFileException", "LogTest.java")
                .doesNotContain("Okafor");
    }

    @Test
    void itRollsOverAndStaysSmall() {
        Log.keepIn(() -> folder);
        for (int i = 0; i < 1000; i++) {
            Log.fault("Fault " + i, new IllegalStateException());
        }
        File[] files = folder.toFile().listFiles();
        assertThat(files).hasSize(2);
        assertThat(Stream.of(files).mapToLong(File::length).sum()).isLessThan(1_100_000);
        assertThat(Log.fileIn(folder)).content().contains("Fault 999");
    }
}
