package org.nasion.report;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.review.Change;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/** A workspace with a flat recording of two minutes, and its report. */
public abstract class ReportFixture {
    protected static final Reviewer NEUROLOGIST = new Reviewer("Dr Vale", Role.NEUROLOGIST);
    protected static final Reviewer TECHNICIAN = new Reviewer("Tech Ash", Role.TECHNICIAN);

    @TempDir
    protected Path folder;

    protected Workspace workspace;
    protected Study study;
    protected Reports reports;

    @BeforeEach
    void openTheStudy() {
        workspace = Workspace.open(folder.resolve("workspace"));
        study = Studies.flat(workspace, 120);
        study.review().measureWith(finding -> Evidence.NONE);
        reports = new Reports(study);
    }

    @AfterEach
    void closeTheStudy() {
        study.close();
        workspace.close();
    }

    protected static Change seizure(double seconds, double durationSeconds) {
        return Change.add(
                new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(seconds, durationSeconds), List.of("T8", "F8")));
    }

    protected void write(Part part, String text) {
        reports.edit(draft -> draft.withText(part, text));
    }

    /** Rewords the line with that label, or with no text removes it. */
    protected void reword(String label, String text) {
        Line line = reports.proof(Progress.NONE).lines().stream()
                .filter(filled -> filled.label().toString().equals(label))
                .findFirst()
                .orElseThrow();
        reports.edit(draft -> draft.withEntries(entries -> entries.withEdit(line.key(), Entries.Edit.of(line, text))));
    }

    protected List<String> sheets(Paper paper) {
        return Studies.pagesOf(
                ReportPdf.of(reports.current(Progress.NONE), paper).bytes());
    }

    protected String printed() {
        return String.join(" ", sheets(Paper.A4));
    }

    /** What another program prints, whatever its exit status. Where it is not installed the test is skipped, or fails under CI. */
    protected static String run(String... command) throws IOException {
        assumeTrue(
                Files.isExecutable(Path.of(command[0])) || "true".equals(System.getenv("CI")), "needs " + command[0]);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
