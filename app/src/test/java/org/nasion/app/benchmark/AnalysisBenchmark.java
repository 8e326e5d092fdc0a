package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.simulation.Demo;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;

/** Whole analyses through the launcher, beside MNE-Python's reading and filtering. Needs Debian's time and python3-mne. */
class AnalysisBenchmark {
    private static final int ROUNDS = 3;
    private static final Path LAUNCHER = SharedData.projectRoot().resolve("nasion");
    private static final String MNE =
            "import sys, mne; mne.io.read_raw_edf(sys.argv[1], preload=True, verbose='error').filter(1, 70, verbose='error')";

    @TempDir
    Path folder;

    private record Cost(double seconds, double megabytes) {}

    @BeforeEach
    void buildTheLauncher() throws Exception {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/usr/bin/time")), "GNU time is not installed");
        measure(folder, LAUNCHER, "--version");
    }

    @Test
    void aDayBesideMne() throws Exception {
        Path day = simulate(SyntheticEeg.CLINICAL, 256, 24);
        List<Cost> ours = new ArrayList<>();
        List<Cost> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(measure(folder.resolve("workspace" + round), LAUNCHER, "analyze", day));
            theirs.add(measure(folder, "/usr/bin/python3", "-c", MNE, day));
        }
        print("24 h x 21 x 256 Hz, all analyses and trends", median(ours));
        print("24 h x 21 x 256 Hz, MNE reading and filtering", median(theirs));
        System.out.printf(
                Locale.ROOT,
                "Nasion takes %.2f of MNE's time%n",
                median(ours).seconds() / median(theirs).seconds());
        print("The same again, from stored results", measure(folder.resolve("workspace0"), LAUNCHER, "analyze", day));
    }

    @Test
    void otherLengthsAndRates() throws Exception {
        analyse(SyntheticEeg.CLINICAL, 256, 2.4);
        analyse(SyntheticEeg.CLINICAL, 256, 240);
        analyse(SyntheticEeg.CLINICAL, 500, 24);
        analyse(SyntheticEeg.labels(64), 1000, 4);
    }

    private void analyse(List<String> labels, int rateHz, double hours) throws Exception {
        Path file = simulate(labels, rateHz, hours);
        print(
                hours + " h x " + labels.size() + " x " + rateHz + " Hz",
                measure(Files.createTempDirectory(folder, "workspace"), LAUNCHER, "analyze", file));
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
        List<String> timed = Stream.concat(Stream.of("/usr/bin/time", "-f", "%e %M", "-o", figures), Stream.of(command))
                .map(String::valueOf)
                .toList();
        ProcessBuilder builder =
                new ProcessBuilder(timed).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().put("NASION_HOME", workspace.toString());
        int status = builder.start().waitFor();
        assertThat(status).as(Files.readString(log)).isZero();
        String[] numbers = Files.readString(figures).strip().split(" ", -1);
        return new Cost(Double.parseDouble(numbers[0]), Double.parseDouble(numbers[1]) / 1024);
    }

    private static Cost median(List<Cost> costs) {
        return new Cost(
                costs.stream()
                        .sorted(Comparator.comparingDouble(Cost::seconds))
                        .toList()
                        .get(costs.size() / 2)
                        .seconds(),
                costs.stream().mapToDouble(Cost::megabytes).max().orElseThrow());
    }

    private static void print(String what, Cost cost) {
        System.out.printf(Locale.ROOT, "%-50s %6.1f s %6.0f MB%n", what, cost.seconds(), cost.megabytes());
    }
}
