package org.nasion.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nasion.exchange.FileNames;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SimulationFiles;
import org.nasion.ui.window.NasionWindow;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Simulates a recording, and opens it or writes it with its truth. */
@Command(
        name = "demo",
        description = "Simulates a recording and opens it; with --out, writes it and its true events instead.")
final class DemoCommand extends Subcommand {
    private static final double USUAL_MINUTES = 10;
    private static final double MOST_MINUTES = 7 * 24 * 60;

    @Option(
            names = "--out",
            paramLabel = "FILE.edf",
            description = "Writes this EDF or BDF file, and <stem>_events.tsv beside it.")
    private @Nullable Path out;

    @Option(names = "--minutes", paramLabel = "N", description = "The length, up to a week. Default: 10.")
    private @Nullable Double minutes;

    @Option(
            names = "--seed",
            paramLabel = "S",
            description = "The same whole number gives the same recording. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--background",
            paramLabel = "FILE",
            description = "Adds the events to the whole of this recording.")
    private @Nullable Path background;

    @CommandLine.Mixin
    private final RecordingOptions backgroundOptions = new RecordingOptions();

    @Override
    public Integer call() {
        if (minutes != null && background != null) {
            throw wrongUsage("--minutes cannot be used with --background, which sets the length");
        }
        if (minutes != null && !(minutes > 0 && minutes <= MOST_MINUTES)) {
            throw wrongUsage("--minutes must be more than 0 and at most " + (int) MOST_MINUTES + " (a week)");
        }
        OpenOptions options = backgroundOptions.options();
        if (out == null) {
            NasionWindow.open(() -> Demo.on(base(options), seed).recording());
            return 0;
        }
        if (!Set.of("edf", "bdf").contains(FileNames.extension(out))) {
            throw wrongUsage("--out must name an .edf or .bdf file, not " + out);
        }
        write(out, options);
        return 0;
    }

    private void write(Path target, OpenOptions options) {
        try (Recording base = base(options)) {
            Simulation simulation = Demo.on(base, seed);
            List<String> losses = SimulationFiles.write(simulation, target, progress("demo"));
            if (background != null) {
                losses.forEach(err()::println);
            }
            out().println("Wrote the simulated recording " + target + " and its "
                    + simulation.truth().size() + " true events to " + SimulationFiles.truthPath(target));
        }
    }

    private Recording base(OpenOptions options) {
        return background == null
                ? Demo.background(minutes == null ? USUAL_MINUTES : minutes, seed)
                : Recordings.open(background, options);
    }
}
