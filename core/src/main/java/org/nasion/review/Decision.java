package org.nasion.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Finding;
import org.nasion.review.results.Proposal;

/**
 * One reviewer's word on one mark. It holds all that is needed to show the mark and learn from it, so it outlives the
 * analysis and the recording.
 *
 * @param finding as the reviewer saw or left it
 * @param proposal what the model had proposed; null for a mark that a person added
 * @param run for a correction or addition, the run whose marks of the finding's kind were on view; else empty
 * @param overrules the actions whose opinions of this mark it sets aside, when it settles a dispute
 */
record Decision(
        String markId,
        Verb verb,
        Finding finding,
        String reason,
        String comment,
        @Nullable Proposal proposal,
        String run,
        List<String> overrules) {
    /** What it says is there. Reviewers agree when their claims are equal: extent and electrodes are refinements. */
    String claim() {
        return verb == Verb.REJECT ? "" : claimOf(finding);
    }

    static String claimOf(Finding finding) {
        return finding.kind().isWholeRecording()
                ? finding.kind().word() + " " + finding.subtype()
                : finding.kind().word();
    }

    boolean placesFinding() {
        return verb == Verb.CORRECT || verb == Verb.ADD;
    }
}
