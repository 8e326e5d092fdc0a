package org.nasion.worklist;

import java.util.Comparator;
import java.util.List;
import org.nasion.group.SpikeGroup;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.report.Reports;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/**
 * Another study of the same patient. It needs none of that study's files.
 *
 * @param impression of its signed report; empty when none is signed
 * @param foci its groups of confirmed spikes, the largest first
 * @param seizures how many a reader confirmed
 */
public record EarlierStudy(StudyRow row, String impression, List<SpikeGroup> foci, int seizures) {
    /** The patient's other studies among these rows, the latest first. */
    public static List<StudyRow> rowsOf(Study study, List<StudyRow> all) {
        if (study.file().isEmpty()) {
            return List.of();
        }
        FileFacts today = FileFacts.of(study.recording().info());
        return all.stream()
                .filter(row ->
                        !row.recording().equals(study.review().fingerprint()) && today.isOfSamePatient(row.file()))
                .sorted(Comparator.comparing((StudyRow row) -> row.file().start())
                        .reversed())
                .toList();
    }

    /** It loads that study's marks for a moment. */
    public static EarlierStudy of(Workspace workspace, StudyRow row) {
        Review review = workspace.review(row.recording());
        String impression = Reports.signedImpression(workspace, review).orElse("");
        if (!review.hasDecisions()) {
            return new EarlierStudy(row, impression, List.of(), 0);
        }
        new SpikeGroups(review).update();
        List<Mark> confirmed = review.marks().stream()
                .filter(mark -> mark.status().isConfirmed())
                .toList();
        return new EarlierStudy(row, impression, SpikeGroup.among(confirmed.stream()), (int) confirmed.stream()
                .filter(mark -> mark.kind() == MarkKind.SEIZURE)
                .count());
    }
}
