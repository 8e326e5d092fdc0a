package org.nasion.analysis.spike.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.training.LabelledRecording;

/** The public EEG that the bundled models are trained and tried on. */
final class PublicRecordings {
    static final String HEALTHY = "healthy";
    static final String MOSCOW = "moscow";
    static final String SIENA = "siena/nonictal";

    private static final String SLEEP = "spikes/sleep-with-spikes.edf";
    private static final int SLEEP_MINUTES = 8;
    private static final int SYNTHETIC_MINUTES = 4;

    private final Path data;

    PublicRecordings(Path data) {
        this.data = data;
    }

    /** Each recording is named after the folder. */
    List<LabelledRecording> in(String folder) {
        try (Stream<Path> files = Files.walk(data.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".edf"))
                    .sorted()
                    .map(file -> {
                        String name = file.getFileName().toString();
                        return normal(
                                folder + "/" + name, folder + "/" + name.split("-", 2)[0], () -> Recordings.open(file));
                    })
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(data.resolve(folder), e);
        }
    }

    /** Backgrounds for training alone: real blinks on five electrodes, sleep, and synthetic EEG. */
    List<LabelledRecording> extras() {
        List<LabelledRecording> extras = new ArrayList<>(in("blinks"));
        IntStream.range(0, SLEEP_MINUTES)
                .forEach(minute -> extras.add(normal(SLEEP + minute, SLEEP, () -> sleepMinute(minute))));
        IntStream.range(0, SYNTHETIC_MINUTES)
                .forEach(minute -> extras.add(normal(
                        "synthetic" + minute,
                        "synthetic",
                        () -> SyntheticEeg.of(SyntheticEeg.CLINICAL, Block.FAST_HZ, 60, 1000 + minute))));
        return extras;
    }

    Recording sleep() {
        return Recordings.open(data.resolve(SLEEP));
    }

    /** One of the two text files, which do not state their rate. */
    Recording text(String name) {
        return Recordings.open(data.resolve("spikes").resolve(name), OpenOptions.NONE.withRateHz(256.0));
    }

    /** From before the two known discharges, and without the electrodes of their focus, which may hold fainter ones. */
    private Recording sleepMinute(int minute) {
        try (Recording sleep = sleep()) {
            Signals signals = new ScalpReader(sleep, Set.of("F8", "T8"))
                    .read(Span.ofSeconds(10 + 60 * minute, 60), 0)
                    .recorded();
            return MemoryRecording.of(signals.names(), signals.rateHz(), signals.rows());
        }
    }

    private static LabelledRecording normal(String name, String subject, Supplier<Recording> opener) {
        return new LabelledRecording(name, subject, "normal", List.of(), opener);
    }
}
