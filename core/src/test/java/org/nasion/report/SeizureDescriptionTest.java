package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.seizure.describe.Course;
import org.nasion.analysis.seizure.describe.Region;
import org.nasion.analysis.seizure.describe.Side;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.seizure.Aspect;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.ReviewFile;
import org.nasion.review.Workspace;

class SeizureDescriptionTest extends ReportFixture {
    private static final SeizureDescription FOCAL = new SeizureDescription(
            Map.of(
                    Aspect.TYPE,
                    "focal impaired awareness",
                    Aspect.SIDE,
                    "left",
                    Aspect.REGION,
                    "temporal",
                    Aspect.SIGNS,
                    "calls\nfor Marta: twice"),
            OptionalLong.of(34 * Times.SECOND));

    @Test
    void theReadersWordsArePrintedInPlaceOfTheMeasuredOnes() {
        study.review()
                .measureWith(finding ->
                        new Course(List.of(6.0, 3.0), Side.RIGHT, Region.TEMPORAL, true).addTo(Evidence.NONE));
        String id = decide(Change.add(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(30, 20), List.of())));
        assertThat(printed())
                .contains("Rhythmic 6 Hz slowing to 3 Hz, right temporal, spreading (as measured by the software).");

        decide(Change.describe(id, FOCAL));

        assertThat(printed())
                .contains(
                        "Type: focal impaired awareness. Onset: left temporal.",
                        "Clinical onset 4 s after the EEG onset. Signs: calls for Marta: twice.")
                .doesNotContain("right temporal");
    }

    @Test
    void aClinicalEventIsPrintedButIsNoSeizure() {
        String id = decide(Change.add(
                new Finding(MarkKind.NOTE, SeizureDescription.CLINICAL_EVENT, Span.ofSeconds(30, 0), List.of())));
        decide(Change.describe(id, new SeizureDescription(Map.of(Aspect.SIGNS, "jerking"), OptionalLong.empty())));

        assertThat(printed()).contains("None confirmed.", "Clinical event", "with no EEG change. Signs: jerking.");
        assertThat(workspace.examples(AnalysisKind.SEIZURES)).isEmpty();
    }

    @Test
    void aDescriptionIsUndoneAndIsNoOpinion() {
        String id = decide(seizure(30, 20));
        study.review().decide(TECHNICIAN, List.of(Change.describe(id, FOCAL)));
        assertThat(study.review().marks().find(id).orElseThrow().verdict().reviewers())
                .containsExactly(NEUROLOGIST.name());

        study.review().undo(TECHNICIAN);

        assertThat(study.review().marks().find(id).orElseThrow().verdict().described())
                .isEqualTo(SeizureDescription.NONE);
    }

    @Test
    void itTravelsInAReviewFileAndTypedWordsAreFreeText() {
        String id = decide(seizure(30, 20));
        decide(Change.describe(id, FOCAL));
        Path file = folder.resolve("review.nasion");

        ReviewFile.write(study.review(), file);
        assertThat(describedIn(file, id, "whole")).isEqualTo(FOCAL);

        assertThat(ReviewFile.freeTexts(study.review())).containsExactly("calls for Marta: twice");
        ReviewFile.writeDeidentified(study.review(), file, name -> "Reader", text -> "");
        SeizureDescription anonymous = describedIn(file, id, "anonymous");
        assertThat(anonymous.answers()).containsOnlyKeys(Aspect.TYPE, Aspect.SIDE, Aspect.REGION);
        assertThat(anonymous.clinicalOnsetMicros()).isEqualTo(FOCAL.clinicalOnsetMicros());
    }

    private SeizureDescription describedIn(Path file, String id, String name) {
        try (Workspace other = Workspace.open(folder.resolve(name))) {
            Review review = other.review(ReviewFile.merge(file, other).recording());
            return review.marks().find(id).orElseThrow().verdict().described();
        }
    }

    private String decide(Change change) {
        return study.review().decide(NEUROLOGIST, List.of(change)).get(0);
    }
}
