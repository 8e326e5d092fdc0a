package org.nasion.review;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nasion.analysis.AnalysisKind;
import org.nasion.review.file.ReviewArchive;
import org.nasion.review.file.ReviewContent;
import org.nasion.review.results.CurrentRun;
import org.nasion.review.results.PauseKey;
import org.nasion.review.results.ResultTables;
import org.nasion.review.signal.SampleSignature;
import org.nasion.review.signal.SignalIndex;
import org.nasion.review.storage.DocumentTable;

/**
 * Brings another log, with its results and documents, into a review. The results go in first and show nowhere until one
 * last transaction, which holds all the decisions, makes them current.
 */
final class ReviewMerge {
    private final Review review;
    private final ResultTables results;
    private final Map<AnalysisKind, CurrentRun> ours = new EnumMap<>(AnalysisKind.class);
    private final boolean laterSettingsWin;
    private int newDecisions;
    private int newAnalyses;

    ReviewMerge(Review review) {
        this(review, false);
    }

    /** @param laterSettingsWin for computers that must end alike */
    ReviewMerge(Review review, boolean laterSettingsWin) {
        this.laterSettingsWin = laterSettingsWin;
        this.review = review;
        results = review.tables().results();
        review.tables().shown().currentRuns().forEach(run -> ours.put(run.kind(), run));
    }

    ReviewFile.Merged from(ReviewArchive<Action> archive, Path file) {
        ReviewContent content = archive.content();
        content.documents().forEach(document -> review.settings().checkFits(document, file));
        results.transaction(() -> {
            ours.values().forEach(shown -> results.use(shown.key(), shown.kind()));
            for (ReviewContent.Run run : content.runs()) {
                if (archive.copy(run, results) && run.current().kind().makesMarks()) {
                    newAnalyses++;
                }
            }
        });
        SignalIndex signals = new SignalIndex(review.tables().log().database());
        Optional<SampleSignature> known = signals.signatureOf(review.fingerprint());
        // Blocks from 0.1.0 do not tell how long the recording was, and it may have grown here.
        if (review.documents().read(StoredResults.GROWN).isPresent()) {
            results.doubtUnknownReach();
        }
        // A review that was first shared early must still know its recording once that has grown.
        Optional<SampleSignature> longer = content.signature()
                .filter(theirs -> known.map(own -> theirs.length() > own.length() && theirs.agreesWith(own))
                        .orElse(true));
        if (known.isPresent() && longer.isPresent()) {
            review.results().prepareForGrowth();
        }
        List<CurrentRun> adopted = content.runs().stream()
                .filter(this::isBetterThanOurs)
                .map(ReviewContent.Run::current)
                .toList();
        return commit(content, ActionJson.joined(archive.actions()), () -> {
            if (ours.isEmpty() && !review.hasDecisions()) {
                String seed = content.document(Tables.ID_SEED).orElse(content.recording());
                if (!seed.equals(results.idSeed().get())) {
                    review.documents().write(Tables.ID_SEED, seed);
                }
                content.document(PauseKey.DOCUMENT)
                        .ifPresent(text -> review.documents().write(PauseKey.DOCUMENT, text));
            }
            longer.ifPresent(signature -> signals.save(review.fingerprint(), signature));
            adopted.forEach(review.tables().shown()::makeCurrent);
            review.tables().shown().saveMeasurements(content.measured());
        });
    }

    /** For a review that may have been made on other samples: what people did comes over, but nothing that was computed. */
    ReviewFile.Merged carryOver(ReviewContent content, List<Action> actions, Path file) {
        content.documents().forEach(document -> review.settings().checkFits(document, file));
        return commit(content, actions, () -> {});
    }

    private ReviewFile.Merged commit(ReviewContent content, List<Action> actions, Runnable first) {
        review.tables().transaction(() -> {
            first.run();
            actions.forEach(this::append);
            content.documents().stream()
                    .filter(document -> !document.name().startsWith(RecordingSettings.SIGNAL))
                    .forEach(this::merge);
        });
        if (review.isLoaded()) {
            review.refresh();
        }
        return new ReviewFile.Merged(review.fingerprint(), newDecisions, newAnalyses);
    }

    /** Finished results that are on view here stay on view. */
    private boolean isBetterThanOurs(ReviewContent.Run theirs) {
        CurrentRun shown = ours.get(theirs.current().kind());
        return shown == null
                || (theirs.current().listed() && !shown.listed())
                || (theirs.finishContext().isPresent()
                        && results.finishContext(shown.key()).isEmpty());
    }

    private void append(Action action) {
        if (review.tables().append(action)) {
            review.reviewers().introduce(action.reviewer());
            newDecisions += Math.max(1, action.decisions().size());
        }
    }

    private void merge(DocumentTable.Document document) {
        if (document.name().startsWith(RecordingSettings.PREFIX)) {
            review.settings().merge(document, laterSettingsWin);
        } else {
            review.documents().merge(document);
        }
    }
}
