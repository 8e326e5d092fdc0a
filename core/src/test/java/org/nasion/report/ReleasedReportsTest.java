package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.review.ReviewFile;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.SharedData;

/** A report signed under 0.1.0 prints the words that 0.1.0 printed. Each text file has a line a sheet, taken from that release. */
class ReleasedReportsTest {
    private static final Path SAMPLE = SharedData.projectRoot().resolve("test-data/stored/0.1.0");
    private static final Path PRINTED = SharedData.projectRoot().resolve("test-data/printed/0.1.0");

    @Test
    void theStoredSamplePrintsTheSameWords(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("workspace.db"), Files.readAllBytes(SAMPLE.resolve("workspace/workspace.db")));
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.open(workspace, SAMPLE.resolve("simulated.edf"))) {
            assertPrintsAs("sample.txt", new Reports(study).current(Progress.NONE));
        }
    }

    @Test
    void anAmendmentWithASeizureNotesAndAPageOnTwoSheetsPrintsTheSameWords() throws IOException {
        assertPrintsAs(
                "amendment.txt", StoredJson.read(Files.readString(PRINTED.resolve("amendment.json")), Report.class));
    }

    @Test
    void anotherVersionOneFromThatReleaseDisplacesNeitherTheReportNorItsDraft(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("workspace.db"), Files.readAllBytes(SAMPLE.resolve("workspace/workspace.db")));
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.open(workspace, SAMPLE.resolve("simulated.edf"));
                Workspace elsewhere = Workspace.open(folder.resolve("elsewhere"));
                Study same = Study.open(elsewhere, SAMPLE.resolve("simulated.edf"))) {
            Reports reports = new Reports(study);
            String own = reports.draft().textOf(Part.IMPRESSION);
            for (String name : List.of("report/signed/1", "report/draft-of/1", "report/draft")) {
                String theirs = study.review()
                        .documents()
                        .read(name)
                        .orElseThrow()
                        .replace(own, "Theirs.")
                        .replace("Sample neurologist", "Dr Holm");
                if (name.contains("signed")) {
                    same.review().documents().seal(name, theirs);
                } else {
                    same.review().documents().write(name, theirs);
                }
            }
            ReviewFile.write(same.review(), folder.resolve("theirs.nasion"));
            ReviewFile.merge(folder.resolve("theirs.nasion"), study.review());

            assertThat(reports.conflicts()).singleElement().asString().contains("Dr Holm");
            assertThat(reports.isOutdated(reports.current(Progress.NONE))).isFalse();
            assertPrintsAs("sample.txt", reports.current(Progress.NONE));
            reports.amend("Two readings");
            assertThat(reports.draft().textOf(Part.IMPRESSION)).isEqualTo(own);
            reports.sign("Dr Vale", Progress.NONE);
            assertThat(reports.conflicts()).isEmpty();
        }
    }

    private static void assertPrintsAs(String file, Report report) throws IOException {
        assertThat(comparable(Studies.pagesOf(ReportPdf.of(report, Paper.A4).bytes())))
                .isEqualTo(comparable(Files.readAllLines(PRINTED.resolve(file))));
    }

    /** Hangul prints as boxes on a machine with no font for it. */
    private static List<String> comparable(List<String> sheets) {
        return sheets.stream()
                .map(sheet -> sheet.strip().replaceAll("\\p{IsHangul}", "□"))
                .toList();
    }
}
