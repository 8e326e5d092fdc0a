package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.Runner;
import org.nasion.analysis.provider.Installed;
import org.nasion.base.Digests;
import org.nasion.base.Progress;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.mark.Detection;
import org.nasion.recording.Recording;
import org.nasion.signal.ScalpReader;
import org.nasion.testing.SharedData;
import org.nasion.training.Learners;

/**
 * Stored results are reused while an analysis's model and revision are the same, so its detections must then be the same
 * too. With {@code -Dnasion.pin=true} a pin is written anew, but only if the model or the revision has changed.
 */
class PinnedDetectionsTest {
    private static final Path PINS = SharedData.projectRoot().resolve("test-data/pinned");

    static Stream<Arguments> analyses() {
        return AnalysisKind.MARKING.stream()
                .flatMap(kind -> Stream.of(Method.values())
                        .filter(method -> method == Method.DEFAULT || kind.hasPaper())
                        .map(method -> Arguments.of(kind, method)));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void detectionsChangeOnlyWithTheModelOrTheRevision(AnalysisKind kind, Method method) throws IOException {
        List<Analysis> analyses = Stream.concat(
                        Stream.of(kind.learns() ? Learners.bundled(kind, method) : Installed.byRules(kind)),
                        kind.dependencies().stream().map(needed -> Learners.bundled(needed, Method.DEFAULT)))
                .toList();
        String heading = analyses.stream()
                .map(analysis -> analysis.version() + " revision " + analysis.revision())
                .collect(Collectors.joining(", with "));
        List<String> found = rows(analyses, 1);
        assertThat(rows(analyses, 3)).as("on three threads").isEqualTo(found);

        Path pin = PINS.resolve(kind.word() + "-" + method.word() + ".txt");
        if (Boolean.getBoolean("nasion.pin")
                && !(Files.exists(pin) && Files.readAllLines(pin).get(0).equals(heading))) {
            Files.writeString(pin, heading + "\n" + String.join("\n", found) + "\n");
        }
        List<String> pinned = Files.readAllLines(pin);
        assertThat(heading)
                .as("a new model or revision is pinned with -Dnasion.pin=true")
                .isEqualTo(pinned.get(0));
        assertThat(found)
                .as("other detections need a higher Analysis.revision(), and then -Dnasion.pin=true")
                .containsExactlyElementsOf(pinned.subList(1, pinned.size()));
    }

    /** The first marks shown, for a person to read, and a digest of all. */
    private static List<String> rows(List<Analysis> analyses, int threads) {
        MemoryResults results = new MemoryResults();
        try (Recording recording = Recordings.open(PINS.resolve("simulated.edf"), OpenOptions.NONE)) {
            Runner runner = new Runner(new ScalpReader(recording, Set.of()), analyses, results);
            assertThat(runner.threads(threads).run(Progress.NONE)).allMatch(Outcome.Done.class::isInstance);
        }
        List<Detection> all = results.detections(analyses.get(0).kind());
        assertThat(all).isNotEmpty();
        String digest = Digests.hex(all.stream().map(PinnedDetectionsTest::row).collect(Collectors.joining("\n")), 16);
        return Stream.concat(
                        all.stream().filter(Detection::shownByDefault).limit(60).map(PinnedDetectionsTest::row),
                        Stream.of(all.size() + " detections at any confidence, digest " + digest))
                .toList();
    }

    private static String row(Detection detection) {
        return String.format(
                Locale.ROOT,
                "%.3f\t%.3f\t%s\t%s\t%.2f",
                detection.finding().span().startSeconds(),
                detection.finding().span().durationSeconds(),
                detection.finding().subtype(),
                String.join(",", detection.finding().channels()),
                detection.confidence());
    }
}
