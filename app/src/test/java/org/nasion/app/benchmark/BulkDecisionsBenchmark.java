package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Runner;
import org.nasion.app.Main;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.study.Study;
import org.nasion.testing.SharedData;

/** Imports, exports, undoes and merges very many decisions, each step as a process of its own in the launcher's heap. */
class BulkDecisionsBenchmark {
    private static final int EVIDENCE_FLOATS = 290;
    private static final double SPACING_SECONDS = 0.2;

    @ParameterizedTest
    @MethodSource("sizes")
    void decisions(int count, @TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("a.edf");
        EdfWriter.write(
                SyntheticEeg.of(List.of("F7", "F8"), 128, count * SPACING_SECONDS + 10, 1), file, Progress.NONE);
        Path table = Files.write(folder.resolve("accept.tsv"), acceptingAll(file, folder.resolve("home"), count));
        Path sent = folder.resolve("a.nasion");
        Path home = folder.resolve("home");
        time(count, "import", home, "review", file, "--reviewer", "Kim", "--import", table);
        time(count, "second reader's import", home, "review", file, "--reviewer", "Lee", "--import", table);
        time(count, "reopen", home, "review", file);
        time(count, "export events", home, "export", file, "--out", folder.resolve("events.tsv"));
        time(count, "export review file", home, "export", file, "--out", sent);
        time(count, "undo", home, "review", file, "--reviewer", "Kim", "--undo");
        time(count, "merge", folder.resolve("away"), "review", file, "--reviewer", "Kim", "--import", sent);
        try (Stream<String> rows = Files.lines(folder.resolve("events.tsv"))) {
            assertThat(rows.filter(row -> row.contains("accepted")).count()).isEqualTo(count);
        }
    }

    @Test
    void addedMarks(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = folder.resolve("a.edf");
        EdfWriter.write(Demo.background(60, 1), file, Progress.NONE);
        int count = 10_000;
        Path table = Files.writeString(
                folder.resolve("add.tsv"),
                IntStream.range(0, count)
                        .mapToObj(row -> "add\t" + (5 + row * 0.35) + "\t0.06\tspike\tF7\n")
                        .collect(Collectors.joining("", "decision\tonset\tduration\ttrial_type\tchannel\n", "")));
        time(count, "add spikes", folder.resolve("home"), "review", file, "--reviewer", "Kim", "--import", table);
    }

    static Stream<Integer> sizes() {
        return Arrays.stream(
                        System.getProperty("nasion.decisions", "10000,100000").split(",", -1))
                .map(Integer::valueOf);
    }

    /** Stores spikes with as much evidence as real ones carry, and gives the table that accepts them. */
    private static List<String> acceptingAll(Path file, Path home, int count) {
        Random random = new Random(1);
        try (Workspace workspace = Workspace.open(home);
                Study study = Study.open(workspace, file)) {
            List<Detection> spikes = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                float[] values = new float[EVIDENCE_FLOATS];
                IntStream.range(0, values.length).forEach(at -> values[at] = random.nextFloat());
                spikes.add(new Detection(
                        Scripted.spike(i * SPACING_SECONDS),
                        0.9,
                        "scripted",
                        "",
                        Evidence.NONE.with("values", values)));
            }
            List<Analysis> analyses = List.of(new Scripted(AnalysisKind.SPIKES, "scripted", spikes));
            new Runner(
                            study.reader(),
                            analyses,
                            study.review().results().begin(study.reader(), analyses, Study.EVERYTHING))
                    .run(Progress.NONE);
            return Stream.concat(
                            Stream.of("decision\tid"),
                            spikes.stream()
                                    .map(spike ->
                                            "accept\t" + spike.id(study.review().fingerprint())))
                    .toList();
        }
    }

    private static void time(int count, String step, Path home, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + SharedData.projectRoot().resolve("app/jvm.options"),
                "-Dnasion.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        System.out.printf(Locale.ROOT, "%,d decisions, %s: %.1f s%n", count, step, (System.nanoTime() - start) / 1e9);
    }
}
