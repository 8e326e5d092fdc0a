package org.nasion.analysis.spike.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.nasion.signal.Filter;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;

/** The public EEG that the bundled models are trained and tried on. */
final class PublicRecordings {
    static final String HEALTHY = "healthy";
    static final String MOSCOW = "moscow";
    static final String SIENA = "siena/nonictal";
    static final String ADULTS = "adults";
    static final String CHILDREN = "children";
    static final String DUBLIN = "sleep-dublin";
    static final String ICU = "icu";

    /** Its terms allow evaluation alone. */
    static final String MONS = "sleep-mons";

    /** Children whose recordings hold plain discharges (model-labelled): C3 spikes, and left frontal polyspikes. Nothing is learnt from them. */
    static final Set<String> WITH_DISCHARGES = Set.of("children/v131.edf", "children/v107.edf");

    /** Clips that the experts call seizures, and that show spike-and-wave (model-labelled). */
    private static final Set<String> SPIKE_AND_WAVE = Set.of("sparcnet-01.edf", "irr-01.edf");

    /** The Dublin recordings are not calibrated, so they are brought to the usual size of sleep EEG. */
    private static final double SLEEP_MICROVOLTS = 25;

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
                                folder + "/" + name,
                                folder + "/" + name.split("-", 2)[0],
                                () -> folder.equals(DUBLIN) ? calibrated(file) : Recordings.open(file));
                    })
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(data.resolve(folder), e);
        }
    }

    private static Recording calibrated(Path file) {
        return Excerpt.of(Recordings.open(file))
                .filtered(Filter.highPass(1, 0.2, Block.FAST_HZ))
                .sized(SLEEP_MICROVOLTS)
                .recording();
    }

    /** Every background that the bundled model learns from. */
    List<LabelledRecording> training() {
        return Stream.concat(
                        Stream.of(HEALTHY, MOSCOW, SIENA, ADULTS, CHILDREN, DUBLIN)
                                .flatMap(folder -> in(folder).stream())
                                .filter(one -> !WITH_DISCHARGES.contains(one.name())),
                        extras().stream())
                .toList();
    }

    /** From the clips in which over two in five experts saw periodic discharges, and fewer saw rhythmic delta, and those with spike-and-wave. */
    List<RealComplex> complexes() {
        Path votes = data.resolve(ICU).resolve("votes.tsv");
        try (Stream<String> lines = Files.lines(votes)) {
            return lines.skip(1)
                    .map(line -> line.split("\t", -1))
                    .filter(cells -> SPIKE_AND_WAVE.contains(cells[0]) || isPeriodic(cells))
                    .flatMap(cells -> RealComplex.in(
                            ICU + "/" + cells[0],
                            Excerpt.of(Recordings.open(data.resolve(ICU).resolve(cells[0]))))
                            .stream())
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(votes, e);
        }
    }

    /** A child's centrotemporal spikes, which no model learns from. The one that the others are matched with is model-labelled. */
    RealComplex childsSpike() {
        String name = "children/v131.edf";
        return RealComplex.like(name, Excerpt.of(Recordings.open(data.resolve(name))), 121.84)
                .orElseThrow(() -> new ProblemException(data.resolve(name) + " does not hold the expected spikes"));
    }

    /** The votes are for other, seizure, LPD, GPD, LRDA and GRDA. */
    private static boolean isPeriodic(String[] cells) {
        int[] votes = Arrays.stream(cells).skip(3).mapToInt(Integer::parseInt).toArray();
        return votes[2] + votes[3]
                > Math.max(votes[4] + votes[5], 0.4 * Arrays.stream(votes).sum());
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
