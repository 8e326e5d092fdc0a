package org.nasion.ui.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.report.Draft;
import org.nasion.report.Part;
import org.nasion.report.Reports;
import org.nasion.review.Reviewer;
import org.nasion.review.Reviewers;
import org.nasion.review.Role;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Tasks;

/** Signing in the window, in two steps: what the signer is shown, and then signing exactly that. */
final class SigningViewModel {
    private static final Messages TEXT = ReportFeature.TEXT;

    /**
     * What a person is shown before signing.
     *
     * @param refusal why the report cannot be signed now; empty when it can
     */
    record Signing(Reviewer signer, Draft draft, String refusal, List<String> open) {}

    private final ReportViewModel editor;
    private final Reports reports;
    private final Reviewers reviewers;
    private final Tasks tasks;

    SigningViewModel(ReportViewModel editor, Reports reports, Reviewers reviewers, Tasks tasks) {
        this.editor = editor;
        this.reports = reports;
        this.reviewers = reviewers;
        this.tasks = tasks;
    }

    /** Finds out whether the current reviewer can sign, and what is still open. */
    void check(Consumer<Signing> then) {
        Reviewer signer = reviewers.current();
        editor.whenSaved(() -> tasks.start(
                TEXT.get("sign.checking"),
                progress -> Map.entry(reports.draft(), reports.proof(progress).open()),
                found -> {
                    then.accept(new Signing(signer, found.getKey(), refusal(signer, found.getKey()), found.getValue()));
                    editor.reload();
                }));
    }

    /** A script or a colleague's review file may have changed the draft behind the editor, and nobody signs words unseen. */
    private String refusal(Reviewer signer, Draft draft) {
        if (signer.role() != Role.NEUROLOGIST) {
            return TEXT.get("sign.technician", signer.name());
        }
        boolean seen = draft.entries().equals(editor.lines().entries())
                && Objects.equals(draft.patient(), editor.stored().draft().patient())
                && Stream.of(Part.values())
                        .allMatch(part ->
                                draft.textOf(part).equals(editor.text(part).get()));
        if (!seen) {
            return TEXT.get("sign.unseen");
        }
        return draft.textOf(Part.IMPRESSION).isBlank() ? TEXT.get("sign.noImpression") : "";
    }

    /** Signs as the person was shown it, and refuses if more has come open since. */
    void sign(Signing shown) {
        if (!shown.refusal().isEmpty() || !shown.signer().equals(reviewers.current())) {
            tasks.fail(new ProblemException(shown.refusal().isEmpty() ? TEXT.get("sign.changed") : shown.refusal()));
            return;
        }
        Consumer<List<String>> seen = open -> {
            if (!shown.open().containsAll(open) || !shown.draft().equals(reports.draft())) {
                throw new ProblemException(TEXT.get("sign.changed"));
            }
        };
        editor.whenSaved(() -> editor.lockDuring(tasks.start(
                TEXT.get("sign.working"),
                progress -> reports.sign(shown.signer().name(), seen, progress),
                report -> tasks.say(TEXT.get("sign.done")))));
    }
}
