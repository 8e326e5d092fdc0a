package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Exports;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Electrode;
import org.nasion.report.Studies;
import org.nasion.review.Workspace;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.study.Study;

/** A report on a simulated day with 10,000 confirmed marks. The marks are placed at random, so their averages are flat. */
class ReportBenchmark {
    private static final int SECONDS = Integer.getInteger("seconds", 86_400);
    private static final int MARKS = 10_000;

    @Test
    void tenThousandMarksInADay(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("day.edf");
        EdfWriter.write(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, SECONDS, 1), file, Progress.NONE);
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"));
                Study study = Study.open(workspace, file)) {
            Random random = new Random(1);
            study.review()
                    .decide(IntStream.range(0, MARKS)
                            .mapToObj(i -> Studies.discharge(
                                            random.nextDouble(SECONDS - 1),
                                            Electrode.TEN_TWENTY.get(i % 19).name())
                                    .withComment(i % 10 == 0 ? "Comment " + i : ""))
                            .toList());
        }
        Path pdf = folder.resolve("report.pdf");
        long start = System.nanoTime();
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"));
                Study study = Study.open(workspace, file)) {
            Exports.STANDARD.write(study, pdf, Deidentification.OFF, Progress.NONE);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        List<String> pages = Studies.pagesOf(Files.readAllBytes(pdf));
        assertThat(String.join(" ", pages)).contains("Comment 9990");
        System.out.printf(
                Locale.ROOT,
                "Opening the study and writing its first report: %.2f s, %d pages, %d kB%n",
                seconds,
                pages.size(),
                Files.size(pdf) / 1000);
    }
}
