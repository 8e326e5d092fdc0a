package org.nasion.review;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.nasion.analysis.AnalysisKind;

/**
 * Brings a review file into a review. The results go in first and show nowhere until one last transaction, which holds all
 * the decisions, makes them current.
 */
final class ReviewMerge {
    private final Review review;
    private final ReviewContent content;
    private final ResultTables results;
    private final Map<AnalysisKind, CurrentRun> ours = new EnumMap<>(AnalysisKind.class);
    private int newDecisions;
    private int newAnalyses;

    ReviewMerge(Review review, ReviewContent content) {
        this.review = review;
        this.content = content;
        results = review.resultTables();
        review.tables().currentRuns().forEach(run -> ours.put(run.kind(), run));
    }

    ReviewFile.Merged from(ZipFile zip) throws IOException {
        content.documents().forEach(document -> review.settings().checkFits(document, Path.of(zip.getName())));
        try {
            results.transaction(() -> content.runs().forEach(run -> copy(run, zip)));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        List<CurrentRun> adopted = content.runs().stream()
                .filter(this::isBetterThanOurs)
                .map(ReviewContent.Run::current)
                .toList();
        review.tables().transaction(() -> {
            adopted.forEach(review.tables()::makeCurrent);
            content.actions().forEach(this::append);
            review.tables().saveMeasurements(content.measured());
            content.documents().forEach(this::merge);
        });
        if (review.isLoaded()) {
            review.refresh();
        }
        return new ReviewFile.Merged(content.recording(), newDecisions, newAnalyses);
    }

    private void copy(ReviewContent.Run run, ZipFile zip) {
        CurrentRun theirs = run.current();
        CurrentRun shown = ours.get(theirs.kind());
        if (shown != null) {
            results.use(shown.key(), shown.kind());
        }
        results.use(theirs.key(), theirs.kind());
        try {
            if (RunArchive.read(zip, run.entryName(), in -> RunArchive.copy(in, results, theirs.key()))
                    && theirs.kind() != AnalysisKind.TRENDS) {
                newAnalyses++;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (results.finishContext(theirs.key()).isEmpty()) {
            run.finishContext().ifPresent(context -> results.markFinished(theirs.key(), context));
        }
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

    private void merge(Documents.Document document) {
        if (document.name().startsWith(RecordingSettings.PREFIX)) {
            review.settings().merge(document);
        } else {
            review.documents().merge(document);
        }
    }
}
