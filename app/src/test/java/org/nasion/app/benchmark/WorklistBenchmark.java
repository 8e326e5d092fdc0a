package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Json;
import org.nasion.recording.Times;
import org.nasion.review.Workspace;
import org.nasion.worklist.FileFacts;
import org.nasion.worklist.Remote;
import org.nasion.worklist.Screening;
import org.nasion.worklist.StudyRow;
import org.nasion.worklist.StudyState;
import org.nasion.worklist.Worklist;

/** Lists and searches 10,000 studies. Their files are absent, which costs only their first listing. */
class WorklistBenchmark {
    private static final int STUDIES = Integer.getInteger("nasion.studies", 10_000);

    @Test
    void listsAndSearches(@TempDir Path folder) {
        try (Workspace workspace = Workspace.open(folder)) {
            workspace.atOnce(() -> IntStream.range(0, STUDIES).forEach(i -> {
                FileFacts file = new FileFacts(
                        "Patient Müller" + i,
                        "T-" + i,
                        "1951-05-02",
                        "2020-01-24T21:00:00",
                        3600 * Times.SECOND,
                        "",
                        0,
                        0,
                        "");
                Remote.list(
                        workspace,
                        "study" + i,
                        folder.resolve(i + ".edf"),
                        Json.MAPPER
                                .valueToTree(new Remote(file, file.durationMicros(), file.durationMicros()))
                                .toString());
                new Screening("Tom", "Summary " + i).saveIn(workspace.review("study" + i));
            }));
            time("first listing, which makes every card", () -> new Worklist(workspace).rows());
            Worklist worklist = new Worklist(workspace);
            time("listing after a restart", worklist::rows);
            time("looking again with nothing changed", worklist::rows);
            Screening.NONE.saveIn(workspace.review("study7"));
            List<StudyRow> rows = time("looking again after one change", worklist::rows);
            List<String> texts = rows.stream().map(StudyRow::searchText).toList();
            assertThat(time(
                            "one keystroke of search",
                            () -> texts.stream()
                                    .filter(text -> text.contains("muller7 "))
                                    .count()))
                    .isOne();
            assertThat(rows)
                    .hasSize(STUDIES)
                    .filteredOn(row -> row.state() != StudyState.SCREENED)
                    .hasSize(1);
        }
    }

    private static <T> T time(String step, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%,d studies, %s: %.0f ms%n", STUDIES, step, (System.nanoTime() - start) / 1e6);
        return result;
    }
}
