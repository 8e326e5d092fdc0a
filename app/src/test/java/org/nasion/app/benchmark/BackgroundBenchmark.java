package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.background.EyeStates;
import org.nasion.background.reading.Entry;
import org.nasion.background.reading.StudyBackground;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.SharedData;
import org.nasion.training.PublicData;

/** What the background's statements say of public EEG, after the artifact, sleep and trend analyses. */
class BackgroundBenchmark {
    private static final Map<String, String> COUNTED = new TreeMap<>(Map.of(
            "rhythm found", "^Posterior rhythm",
            "rhythm under 7.5 Hz", "^Posterior rhythm: left [3-6]\\.|^Posterior rhythm: left 7\\.[0-4]",
            "rhythm asymmetric", "; asymmetric",
            "reactive", "^Eye opening attenuates",
            "voltage asymmetric", " asymmetry: ",
            "not continuous", "under 10 µV for",
            "generalised slowing", "^Generalised ",
            "focal slowing", "greatest at",
            "slowing not measured", "^Slowing was not",
            "low voltage", "^(Low|Suppressed) voltage"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"healthy", "children", "icu"})
    void countsTheStatements(String set) {
        print(
                set,
                PublicData.filesIn(SharedData.path(set), ".edf").stream()
                        .map(file -> statements(file, Recordings.open(file)))
                        .toList());
    }

    /** Each person's two files are joined, with a note at the start of each. */
    @Test
    void adultsWithEyesClosedAndOpen() {
        print(
                "adults",
                PublicData.filesIn(SharedData.path("adults"), "-ec.edf").stream()
                        .filter(file -> Files.exists(EyeStates.openBeside(file)))
                        .map(file -> statements(file, EyeStates.joined(file)))
                        .toList());
    }

    private List<String> statements(Path file, Recording recording) {
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.of(workspace, recording)) {
            study.analyze(
                    Set.of(AnalysisKind.ARTIFACTS, AnalysisKind.SLEEP, AnalysisKind.TRENDS),
                    Method.DEFAULT,
                    Progress.NONE,
                    () -> 0);
            List<String> words = new StudyBackground(study)
                    .entries(Progress.NONE).stream().map(Entry::words).toList();
            System.out.println(file.getFileName() + ": " + String.join(" ", words));
            return words;
        }
    }

    private static void print(String set, List<List<String>> recordings) {
        assertThat(recordings).isNotEmpty();
        COUNTED.forEach((name, pattern) -> System.out.println(set + "\t" + name + "\t"
                + recordings.stream()
                        .filter(words ->
                                words.stream().anyMatch(Pattern.compile(pattern).asPredicate()))
                        .count()
                + " of " + recordings.size()));
    }
}
