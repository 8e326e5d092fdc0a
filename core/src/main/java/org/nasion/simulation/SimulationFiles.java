package org.nasion.simulation;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;

/** Writes a simulation as an EDF or BDF file with a table of its truth beside it. Only an earlier simulation is replaced. */
public final class SimulationFiles {
    private static final String HEADER = "onset\tduration\ttrial_type\tsubtype\tchannel\torigin";

    private SimulationFiles() {}

    /** The table that goes with a signal file: {@code <stem>_events.tsv}. */
    public static Path truthPath(Path signals) {
        return signals.resolveSibling(
                String.valueOf(signals.getFileName()).replaceFirst("\\.[^.]*$", "") + "_events.tsv");
    }

    /** Returns what the signal file could not hold, in plain words. */
    public static List<String> write(Simulation simulation, Path signals, Progress progress) {
        Path table = truthPath(signals);
        if (Files.isDirectory(table)) {
            throw new ProblemException(table, "this is a folder");
        }
        if (holdsSomething(signals)) {
            checkReplaceable(signals, simulation);
        } else if (holdsSomething(table) && !isTruthTable(table)) {
            throw new ProblemException(
                    table, "this table is not from a simulation, so it is not replaced. Choose another name");
        }
        List<String> losses = EdfWriter.write(simulation.recording(), signals, progress);
        AtomicFile.writeText(
                table,
                Stream.concat(Stream.of(HEADER), simulation.truth().stream().map(SimulationFiles::row))
                        .collect(Collectors.joining("\n", "", "\n")));
        return losses;
    }

    private static String row(Finding finding) {
        return String.format(
                Locale.ROOT,
                "%.4f\t%.4f\t%s\t%s\t%s\tsimulated",
                finding.span().startSeconds(),
                finding.span().durationSeconds(),
                finding.kind().word(),
                cell(finding.subtype()),
                cell(String.join(",", finding.channels())));
    }

    private static String cell(String text) {
        return text.isEmpty() ? "n/a" : text.replaceAll("[\\p{Cc}\"]", " ");
    }

    private static boolean holdsSomething(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() > 0;
    }

    private static void checkReplaceable(Path signals, Simulation simulation) {
        try {
            for (Path source : simulation.base().info().files()) {
                if (Files.isSameFile(source, signals)) {
                    throw new ProblemException(
                            signals, "this is the background, which is never overwritten. Choose another name");
                }
            }
        } catch (IOException e) {
            throw new ProblemException(signals, e);
        }
        if (!isSimulated(signals)) {
            throw new ProblemException(
                    signals, "this file is not a simulation, so it is not replaced. Choose another name");
        }
    }

    private static boolean isSimulated(Path signals) {
        try (Recording old = Recordings.open(signals)) {
            return old.info().simulated();
        } catch (ProblemException unreadable) {
            return false;
        }
    }

    private static boolean isTruthTable(Path table) {
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(table), StandardCharsets.UTF_8))) {
            return HEADER.equals(lines.readLine());
        } catch (IOException e) {
            throw new ProblemException(table, e);
        }
    }
}
