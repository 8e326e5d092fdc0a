package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Mark;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.training.ModelStore;

/** Kills {@link Victim} processes at random moments of their work, and checks what each leaves behind. */
public final class KillTrial {
    static final List<String> EXPORTS = List.of("tsv", "csv", "nasion");

    private static final int RECORDING_SECONDS = 370;

    private final Path folder;
    private final Path recording;
    private final InWorkspace shared;
    private final List<Map<String, String>> analysed;
    private final Random random;
    private final Map<String, Integer> acknowledged = new HashMap<>();
    private int started;

    public KillTrial(Path folder, long seed) throws IOException {
        this.folder = folder;
        random = new Random(seed);
        recording = InWorkspace.simulated(folder.resolve("simulated.edf"), RECORDING_SECONDS, 1);
        shared = new InWorkspace(folder.resolve("workspace"));
        shared.succeed("analyze", recording);
        analysed = shared.events(recording);
        decideOnSpikes();
        Files.createDirectories(folder.resolve("share"));
    }

    /** Gives retraining enough of both answers. What it learns does not matter here. */
    private void decideOnSpikes() throws IOException {
        List<String> ids = analysed.stream()
                .filter(row -> "spike".equals(row.get("trial_type")))
                .map(row -> row.getOrDefault("id", ""))
                .toList();
        String rows = IntStream.range(0, ids.size())
                .mapToObj(index -> (index % 2 == 0 ? "accept\t" : "reject\t") + ids.get(index) + "\n")
                .collect(Collectors.joining());
        shared.succeed(
                "review",
                recording,
                "--reviewer",
                "Park",
                "--import",
                Files.writeString(folder.resolve("spikes.tsv"), "decision\tid\n" + rows));
    }

    /** One kill in each kind of work. */
    public void killOnceInEachKindOfWork() throws IOException, InterruptedException {
        for (Victim.Work work : Victim.Work.values()) {
            kill(List.of(work));
        }
    }

    /** Runs the works at the same time in one workspace, and then kills them. */
    void kill(List<Victim.Work> works) throws IOException, InterruptedException {
        List<Running> victims = new ArrayList<>();
        try {
            for (Victim.Work work : works) {
                victims.add(start(work));
            }
            for (Running victim : victims) {
                victim.awaitRound();
            }
            for (Running victim : victims) {
                victim.killWithinARound(random);
            }
        } finally {
            victims.forEach(victim -> victim.process.destroyForcibly());
        }
        for (Running victim : victims) {
            check(victim);
        }
    }

    private Running start(Victim.Work work) throws IOException {
        if (work == Victim.Work.RETRAINING) {
            // Its victim undoes and redoes this by turns, so that its rounds make different models.
            shared.succeed(
                    "review",
                    recording,
                    "--reviewer",
                    "Lee",
                    "--import",
                    Files.writeString(
                            folder.resolve("one.tsv"),
                            "decision\tonset\ttrial_type\nadd\t" + (started % RECORDING_SECONDS) + "\tspike\n"));
        }
        String tag = "victim" + started++ + "-";
        Path log = folder.resolve(tag + "log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Djava.io.tmpdir=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        work.name(),
                        folder.toString(),
                        recording.toString(),
                        tag)
                .redirectError(log.toFile())
                .start();
        return new Running(work, tag, process, log);
    }

    private void check(Running victim) throws IOException {
        switch (victim.work) {
            case REVIEW -> acknowledge(victim, 1);
            case IMPORT -> acknowledge(victim, Victim.ROWS_AN_IMPORT);
            case ANALYSIS -> {
                InWorkspace interrupted = new InWorkspace(folder.resolve(victim.tag + victim.rounds));
                assertThat(interrupted.succeed("analyze", recording).err()).doesNotContain("damaged");
                assertThat(interrupted.events(recording)).isEqualTo(analysed);
            }
            case RETRAINING -> {
                ModelStore models = new ModelStore(shared.folder());
                assertThat(models.versions(AnalysisKind.SPIKES, org.junit.jupiter.api.Assertions::fail))
                        .hasSizeGreaterThan(1)
                        .contains(models.active(AnalysisKind.SPIKES));
            }
            case EXPORT -> checkExports();
            case HAND_OVER -> checkHandOver(victim);
            case GROWTH -> checkGrowth(victim);
        }
        checkDecisions();
    }

    /** The round that was under way may or may not have been saved, but not in part. */
    private void acknowledge(Running victim, int marksARound) {
        IntStream.range(0, victim.rounds).forEach(round -> acknowledged.put(victim.tag + round, marksARound));
        assertThat(marksByComment().getOrDefault(victim.tag + victim.rounds, 0)).isIn(0, marksARound);
    }

    private void checkDecisions() {
        assertThat(marksByComment().entrySet().containsAll(acknowledged.entrySet()))
                .as("every acknowledged decision is there")
                .isTrue();
    }

    private Map<String, Integer> marksByComment() {
        try (Workspace workspace = Workspace.open(shared.folder());
                Study study = Study.open(workspace, recording)) {
            assertThat(workspace.notices()).isEmpty();
            return study.review().marks().stream().collect(Collectors.toMap(Mark::comment, mark -> 1, Integer::sum));
        }
    }

    private void checkHandOver(Running victim) {
        InWorkspace lab = new InWorkspace(folder.resolve("lab"));
        InWorkspace office = new InWorkspace(folder.resolve("office"));
        lab.succeed("department");
        office.succeed("department");
        assertThat(office.events(recording)).isEqualTo(lab.events(recording));
        assertHasEveryRound(office.events(recording), victim);
    }

    /** The finished file has every decision, and the marks of a fresh analysis but for their ids. */
    private void checkGrowth(Running victim) throws IOException {
        Path grown = Files.write(folder.resolve(victim.tag + "growing.edf"), Files.readAllBytes(recording));
        InWorkspace own = new InWorkspace(folder.resolve(victim.tag + "growth"));
        own.succeed("studies", "run");
        List<Map<String, String>> events = own.events(grown);
        assertHasEveryRound(events, victim);
        assertThat(detections(events)).containsExactlyInAnyOrderElementsOf(detections(analysed));
    }

    private static List<Map<String, String>> detections(List<Map<String, String>> events) {
        return events.stream()
                .filter(row -> "proposed".equals(row.get("status")))
                .<Map<String, String>>map(row -> {
                    Map<String, String> rest = new HashMap<>(row);
                    rest.remove("id");
                    return rest;
                })
                .toList();
    }

    private static void assertHasEveryRound(List<Map<String, String>> events, Running victim) {
        assertThat(events.stream().map(row -> row.get("comment")))
                .containsAll(IntStream.range(0, victim.rounds)
                        .mapToObj(round -> victim.tag + round)
                        .toList());
    }

    private void checkExports() throws IOException {
        for (String extension : EXPORTS) {
            Path whole = folder.resolve("whole." + extension);
            shared.succeed("export", recording, "--out", whole);
            assertThat(Files.mismatch(folder.resolve("export." + extension), whole))
                    .as(extension)
                    .isEqualTo(-1);
        }
    }

    private static final class Running {
        private final Victim.Work work;
        private final String tag;
        private final Process process;
        private final Path log;
        private final BufferedReader out;
        private int rounds;

        Running(Victim.Work work, String tag, Process process, Path log) {
            this.work = work;
            this.tag = tag;
            this.process = process;
            this.log = log;
            out = process.inputReader(StandardCharsets.UTF_8);
        }

        void awaitRound() throws IOException {
            assertThat(out.readLine()).as(Files.readString(log)).isNotNull();
            rounds++;
        }

        /** Times a round, and strikes at a random point of the next, so the moment is inside the work on any machine. */
        void killWithinARound(Random random) throws IOException, InterruptedException {
            while (out.ready()) {
                awaitRound();
            }
            long start = System.nanoTime();
            awaitRound();
            TimeUnit.NANOSECONDS.sleep((long) (random.nextDouble() * (double) (System.nanoTime() - start)));
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
            // Through the handle, which leaves the pipe open for the last lines.
            process.toHandle().destroyForcibly();
            process.waitFor();
            rounds += (int) out.lines().count();
        }
    }
}
