package org.nasion.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    void clearsAwayWhatAKilledWriterLeftButNotWhatALiveOneHolds(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve(".nasion-killed.part"), "half");
        Files.writeString(folder.resolve(".nasion-starting.part"), "");
        Path live = Files.writeString(folder.resolve(".nasion-live.part"), "half");
        try (FileChannel writer = FileChannel.open(live, StandardOpenOption.WRITE)) {
            writer.lock();
            AtomicFile.writeText(folder.resolve("a.tsv"), "whole");
        }
        assertThat(folder.toFile().list()).containsOnly("a.tsv", ".nasion-live.part", ".nasion-starting.part");
    }
}
