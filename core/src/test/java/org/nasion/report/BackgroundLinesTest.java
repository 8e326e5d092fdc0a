package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.background.Aspect;
import org.nasion.background.reading.Entry;
import org.nasion.background.reading.StudyBackground;
import org.nasion.background.reading.Verdicts;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.trait.Term;
import org.nasion.recording.Span;
import org.nasion.report.form.Text;
import org.nasion.review.Change;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.study.Study;

class BackgroundLinesTest {
    private static final Reviewer READER = new Reviewer("Reader", Role.NEUROLOGIST);

    @TempDir
    Path folder;

    @Test
    void statementsPrintAsProposedUntilAcceptedEditedOrDropped() {
        try (Workspace workspace = Workspace.open(folder);
                Study study = Study.of(workspace, Demo.background(1, 1))) {
            Reports reports = new Reports(study);
            assertThat(line(reports, "Background").toString())
                    .contains(BackgroundLines.PROPOSED + "Posterior rhythm: left 10.");
            assertThat(reports.proof(Progress.NONE).open())
                    .anyMatch(open -> open.endsWith("under: Background, Slowing."));

            Verdicts verdicts = new Verdicts(study.review());
            for (Entry entry : new StudyBackground(study).entries(Progress.NONE)) {
                verdicts.decide(
                        entry.proposal(),
                        switch (entry.aspect()) {
                            case SYMMETRY -> entry.words();
                            case VOLTAGE -> "Ms Quill's\nis low.";
                            default -> " ";
                        },
                        READER);
            }
            assertThat(line(reports, "Background")).hasToString("Ms Quill's is low. Voltage is symmetric.");
            assertThat(line(reports, "Background").deidentified(text -> ""))
                    .hasToString("[removed] Voltage is symmetric.");
            assertThat(line(reports, "Slowing")).hasToString("Not described.");
            assertThat(reports.proof(Progress.NONE).open()).noneMatch(open -> open.startsWith("Measurements"));

            reports.edit(draft -> draft.withText(Part.IMPRESSION, "Normal."));
            Report signed = reports.sign(READER.name(), Progress.NONE);
            assertThat(reports.isOutdated(signed)).isFalse();
            verdicts.withdraw(Aspect.VOLTAGE);
            assertThat(reports.isOutdated(signed)).isTrue();
        }
    }

    @Test
    void marksByHandPrintByTermAndRegion() {
        try (Workspace workspace = Workspace.open(folder);
                Study study = Studies.flat(workspace, 60)) {
            study.review()
                    .decide(
                            READER,
                            List.of(
                                    mark(Term.FOCAL_SLOWING, 5, "F7", "T7"),
                                    mark(Term.FOCAL_SLOWING, 20, "T7-P7"),
                                    mark(Term.WICKET, 30, "T8"),
                                    mark(Term.K_COMPLEX, 40)));
            Reports reports = new Reports(study);
            assertThat(line(reports, "Focal slowing").toString())
                    .startsWith("Marked 2 times, left temporal, lasting 6 s in all. First at 23:59:35");
            assertThat(line(reports, "Wicket spikes").toString())
                    .startsWith("A benign variant, marked once, right temporal");
            assertThat(line(reports, "K-complex").toString()).startsWith("Marked once, lasting 3 s, at ");
        }
    }

    private static Change mark(Term term, double seconds, String... channels) {
        return Change.add(new Finding(MarkKind.NOTE, term.subtype(), Span.ofSeconds(seconds, 3), List.of(channels)));
    }

    private static Text line(Reports reports, String label) {
        return reports.proof(Progress.NONE).lines().stream()
                .filter(line -> line.label().toString().equals(label))
                .findFirst()
                .orElseThrow()
                .text();
    }
}
