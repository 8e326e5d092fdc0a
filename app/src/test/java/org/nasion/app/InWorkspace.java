package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Recording;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;

/** Runs commands in this process against a workspace of the test's choosing. */
record InWorkspace(Path folder) {
    private static final String HOME = "nasion.home";

    Cli run(Object... arguments) {
        String before = System.setProperty(HOME, folder.toString());
        try {
            return Cli.run(arguments);
        } finally {
            if (before == null) {
                System.clearProperty(HOME);
            } else {
                System.setProperty(HOME, before);
            }
        }
    }

    Cli succeed(Object... arguments) {
        Cli result = run(arguments);
        assertThat(result.status()).as(result.err()).isZero();
        return result;
    }

    /** The rows of the recording's exported events table. */
    List<Map<String, String>> events(Path recording) {
        Path table = folder.resolveSibling(folder.getFileName() + "_events.tsv");
        succeed("export", recording, "--out", table);
        return rowsOf(table);
    }

    static List<Map<String, String>> rowsOf(Path table) {
        try {
            List<List<String>> lines = Files.readAllLines(table).stream()
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            List<String> header = lines.get(0);
            return lines.stream()
                    .skip(1)
                    .map(cells -> IntStream.range(0, header.size())
                            .boxed()
                            .collect(Collectors.toMap(header::get, cells::get)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A simulated recording with a spike about every ten seconds, and blinks. */
    static Path simulated(Path file, int seconds, long seed) {
        try (Recording recording = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 128, seconds, seed), seed)
                .scatter(seconds / 10, EventKind.SPIKE.recipe().size(8, 10))
                .scatter(seconds / 20, EventKind.BLINK.recipe())
                .recording()) {
            EdfWriter.write(recording, file, Progress.NONE);
        }
        return file;
    }
}
