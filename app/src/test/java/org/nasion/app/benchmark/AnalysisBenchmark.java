package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Recording;
import org.nasion.signal.Scalp;
import org.nasion.simulation.Demo;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;

/**
 * Whole analyses through the launcher, beside release 0.1.0 and MNE-Python's reading and filtering. Needs git and Debian's time
 * and python3-mne. {@code -Dhours} and {@code -Drounds} change what is measured.
 */
class AnalysisBenchmark {
    private static final double HOURS = Double.parseDouble(System.getProperty("hours", "24"));
    private static final int ROUNDS = Integer.getInteger("rounds", 3);
    private static final Path LAUNCHER = SharedData.projectRoot().resolve("nasion");
    private static final String MNE =
            "import sys, mne; mne.io.read_raw_edf(sys.argv[1], preload=True, verbose='error').filter(1, 70, verbose='error')";

    /** Linux adds what a command has read to the count of the shell that waited for it. */
    private static final String TIMED =
            "/usr/bin/time -f '%e %U %S %M' -o \"$0\" \"$@\" && sed -n 's/^rchar: //p' /proc/$$/io >>\"$0\"";

    @TempDir
    Path folder;

    /** @param megabytesRead from every file, the program's own and the workspace included */
    private record Cost(double seconds, double processorSeconds, double megabytes, double megabytesRead) {}

    @BeforeEach
    void buildTheLauncher() throws Exception {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/usr/bin/time")), "GNU time is not installed");
        measure(folder, LAUNCHER, "--version");
    }

    @Test
    void aDayBesideTheReleaseAndMne() throws Exception {
        Path release = Release.launcher();
        measure(folder, release, "--version");
        Path day = simulate(SyntheticEeg.CLINICAL, 256, HOURS);
        List<Cost> ours = new ArrayList<>();
        List<Cost> released = new ArrayList<>();
        List<Cost> mne = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(measure(folder.resolve("workspace" + round), LAUNCHER, "analyze", day));
            released.add(measure(folder.resolve("released" + round), release, "analyze", day));
            mne.add(measure(folder, "/usr/bin/python3", "-c", MNE, day));
        }
        System.out.printf(Locale.ROOT, "%s h x 21 x 256 Hz, %d MB%n", HOURS, Files.size(day) >> 20);
        print("Nasion, all analyses and trends", median(ours), day);
        print("Release 0.1.0", median(released), day);
        print("MNE reading and filtering", median(mne), day);
        print(
                "Nasion again, from stored results",
                measure(folder.resolve("workspace0"), LAUNCHER, "analyze", day),
                day);
        System.out.printf(
                Locale.ROOT,
                "Nasion takes %.2f of the release's time and %.2f of MNE's%n",
                median(ours).seconds() / median(released).seconds(),
                median(ours).seconds() / median(mne).seconds());
    }

    @Test
    void otherLengthsAndRates() throws Exception {
        analyse(SyntheticEeg.CLINICAL, 256, HOURS / 10);
        analyse(SyntheticEeg.CLINICAL, 256, HOURS * 10);
        analyse(SyntheticEeg.CLINICAL, 500, HOURS);
        analyse(SyntheticEeg.labels(64), 1000, HOURS / 6);
    }

    @Test
    void moreChannels() throws Exception {
        for (int channels : new int[] {8, 21, 64}) {
            analyse(SyntheticEeg.labels(channels), 256, HOURS / 4);
        }
        // Of many scalp electrodes only some are analysed, but every contact of an implanted array is.
        for (int contacts : new int[] {32, 64, 128}) {
            analyse(
                    IntStream.range(0, contacts)
                            .mapToObj(index -> "EEG G" + (index + 1))
                            .toList(),
                    256,
                    HOURS / 4);
        }
    }

    private void analyse(List<String> labels, int rateHz, double hours) throws Exception {
        Path file = simulate(labels, rateHz, hours);
        int sensors;
        try (Recording recording = Recordings.open(file)) {
            sensors = Scalp.of(recording.info().channels(), Set.of()).sensors().size();
        }
        print(
                String.format(Locale.ROOT, "%.1f h x %d x %d Hz, %d analysed", hours, labels.size(), rateHz, sensors),
                measure(Files.createTempDirectory(folder, "workspace"), LAUNCHER, "analyze", file),
                file);
        Files.delete(file);
    }

    private Path simulate(List<String> labels, int rateHz, double hours) {
        Path file = folder.resolve("simulated.edf");
        EdfWriter.write(
                Demo.on(SyntheticEeg.of(labels, rateHz, hours * 3600, 1), 1).recording(), file, Progress.NONE);
        return file;
    }

    private Cost measure(Path workspace, Object... command) throws Exception {
        Path figures = folder.resolve("time.txt");
        Path log = folder.resolve("log.txt");
        List<String> timed = Stream.concat(Stream.of("sh", "-c", TIMED, figures), Stream.of(command))
                .map(String::valueOf)
                .toList();
        ProcessBuilder builder =
                new ProcessBuilder(timed).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("NASION_HOME", workspace.toString());
        int status = builder.start().waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
        double[] numbers = Stream.of(Files.readString(figures).strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return new Cost(numbers[0], numbers[1] + numbers[2], numbers[3] / 1024, numbers[4] / (1 << 20));
    }

    /** The round of median time, with the most memory of any. */
    private static Cost median(List<Cost> costs) {
        Cost middle = costs.stream()
                .sorted(Comparator.comparingDouble(Cost::seconds))
                .toList()
                .get(costs.size() / 2);
        return new Cost(
                middle.seconds(),
                middle.processorSeconds(),
                costs.stream().mapToDouble(Cost::megabytes).max().orElseThrow(),
                middle.megabytesRead());
    }

    private static void print(String what, Cost cost, Path file) throws IOException {
        System.out.printf(
                Locale.ROOT,
                "%-36s %6.1f s (%5.1f s of CPU) %5.0f MB of memory; read %5.0f MB, %.2f times the file%n",
                what,
                cost.seconds(),
                cost.processorSeconds(),
                cost.megabytes(),
                cost.megabytesRead(),
                cost.megabytesRead() * (1 << 20) / (double) Files.size(file));
    }
}
