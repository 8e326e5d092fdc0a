package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.recording.Span;
import org.nasion.report.ReportTrends;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

class TrendsCommandTest {
    @Test
    void theTableCoversTheRecordingAndTheReportPrintsTheChosenLanes(@TempDir Path scratch) throws IOException {
        InWorkspace workspace = new InWorkspace(scratch.resolve("workspace"));
        Path recording = InWorkspace.simulated(scratch.resolve("a.edf"), 65, 1);
        Path table = scratch.resolve("trends.tsv");
        assertThat(workspace
                        .run("export", recording, "--trends", "--out", table)
                        .err())
                .contains("nasion analyze");
        workspace.succeed("analyze", recording);
        workspace.succeed("export", recording, "--trends", "--out", table);
        assertThat(Files.readAllLines(table).get(0)).startsWith("onset\tduration\theart_rate\tsuppression_ratio\t");
        List<Map<String, String>> rows = InWorkspace.rowsOf(table);
        assertThat(rows)
                .extracting(row -> row.get("duration"))
                .containsExactly("10.0", "10.0", "10.0", "10.0", "10.0", "10.0", "5.0");
        assertThat(rows).allSatisfy(row -> {
            assertThat(Double.parseDouble(row.get("heart_rate"))).isBetween(50.0, 100.0);
            assertThat(row.get("suppression_ratio")).isEqualTo("0");
        });

        try (Workspace opened = Workspace.open(workspace.folder());
                Study study = Study.open(opened, recording)) {
            new ReportTrends(study).choose(Span.ofSeconds(0, 65), List.of("heart_rate", "power_left"));
        }
        workspace.succeed("export", recording, "--out", scratch.resolve("a.pdf"));
        try (PDDocument pdf = Loader.loadPDF(scratch.resolve("a.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence("Trends", "Heart rate (a minute", "Power, left (-14 to 22 dB")
                    .doesNotContain("Rhythmicity");
        }
    }
}
