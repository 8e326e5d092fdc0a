package org.nasion.review;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.review.file.ReviewArchive;
import org.nasion.review.file.ReviewContent;
import org.nasion.review.privacy.SafeWords;
import org.nasion.review.signal.SampleSignature;
import org.nasion.review.signal.SignalIndex;
import org.nasion.review.storage.DocumentTable;

/** A {@code .nasion} file: one recording's log, documents and analysis results, without its signals. */
public final class ReviewFile {
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    /**
     * What an import brought that the workspace lacked.
     *
     * @param recording its fingerprint
     * @param analyses how many had results that were new
     */
    public record Merged(String recording, int decisions, int analyses) {
        public String summary() {
            return decisions + " new decisions and the results of " + analyses + " analyses";
        }
    }

    private ReviewFile() {}

    public static void write(Review review, Path target) {
        write(review, contentOf(review), actionsOf(review), target);
    }

    /** Writes it with other names for the reviewers, their texts passed through a filter, and no times or documents. */
    public static void writeDeidentified(
            Review review, Path target, UnaryOperator<String> names, UnaryOperator<String> texts) {
        writeDeidentified(review, target, names, new SafeWords(texts, false));
    }

    /** The same, for a recording whose labels may be free text. */
    @Internal
    public static void writeDeidentified(Review review, Path target, UnaryOperator<String> names, SafeWords words) {
        Anonymous anonymous = new Anonymous(names, words.texts(), words.ownLabels());
        write(
                review,
                anonymous.rest(contentOf(review), review.tables().results()),
                anonymous.actions(actionsOf(review)),
                target);
    }

    /** Every reason, comment and subtype that a person typed, undone ones included, as the file would hold them. */
    public static List<String> freeTexts(Review review) {
        Set<String> texts = new LinkedHashSet<>();
        UnaryOperator<String> noting = text -> {
            texts.add(text);
            return text;
        };
        new Anonymous(name -> name, noting, false).actions(actionsOf(review));
        return List.copyOf(texts);
    }

    static ReviewContent contentOf(Review review) {
        return ReviewContent.of(review.tables().shown(), review.tables().results(), review.documents());
    }

    private static List<Action> actionsOf(Review review) {
        return review.tables().actionsAfter(0).rows().stream()
                .sorted(Action.ORDER)
                .toList();
    }

    private static void write(Review review, ReviewContent content, List<Action> actions, Path target) {
        ReviewArchive.write(
                target,
                content,
                actions.stream().map(ActionJson::parts).toList(),
                review.tables().results());
    }

    public static boolean recognises(byte[] head) {
        return head.length >= ZIP_SIGNATURE.length
                && Arrays.equals(head, 0, ZIP_SIGNATURE.length, ZIP_SIGNATURE, 0, ZIP_SIGNATURE.length);
    }

    /** Merges a file into its own recording's review, all or nothing. Doing so again changes nothing. */
    public static Merged merge(Path file, Review review) {
        SignalIndex signals = new SignalIndex(review.tables().log().database());
        return merge(file, content -> {
            if (!signals.isSame(review.fingerprint(), content.recording(), content.signature())) {
                throw new ProblemException(
                        file,
                        "this is the review of another recording, so nothing was imported. If you know that the file has"
                                + " only been edited or converted since, import it with --carry-over");
            }
            long oursLength = signals.signatureOf(review.fingerprint())
                    .map(SampleSignature::length)
                    .orElse(Long.MAX_VALUE);
            if (content.signature()
                    .filter(theirs -> theirs.length() > oursLength)
                    .isPresent()) {
                throw new ProblemException(
                        file,
                        "this review was made on a longer file of this recording, so nothing was imported. Open that"
                                + " file, or import it with --carry-over");
            }
            return review;
        });
    }

    /** Merges a file for whichever recording it belongs to, which need not be at hand. */
    public static Merged merge(Path file, Workspace workspace) {
        return merge(file, content -> reviewFor(content, workspace));
    }

    /** Writes the decisions and documents alone, which are small and change often. */
    @Internal
    public static void writeWork(Review review, Path target) {
        ReviewContent all = contentOf(review);
        write(
                review,
                new ReviewContent(all.recording(), all.measured(), all.documents(), List.of()),
                actionsOf(review),
                target);
    }

    /** Writes the analysis results alone, with what says which signal they belong to. */
    @Internal
    public static void writeResults(Review review, Path target) {
        ReviewContent all = contentOf(review);
        List<DocumentTable.Document> signal = all.documents().stream()
                .filter(document -> document.name().startsWith(RecordingSettings.SIGNAL))
                .toList();
        write(review, new ReviewContent(all.recording(), Map.of(), signal, all.runs()), List.of(), target);
    }

    /** Merges a file from a computer that must end alike with this one, so of two settings the later stands. */
    @Internal
    public static Merged mergeAsEqual(Path file, Workspace workspace) {
        return ReviewArchive.read(
                file,
                ActionJson::read,
                archive -> new ReviewMerge(reviewFor(archive.content(), workspace), true).from(archive, file));
    }

    private static Review reviewFor(ReviewContent content, Workspace workspace) {
        return workspace.review(workspace.signals().reviewFor(content.recording(), content.signature()));
    }

    /** Takes a file's decisions, reports and settings on a person's word that they belong to this recording. */
    @Internal
    public static Merged carryOver(Path file, Review review) {
        return ReviewArchive.read(
                file,
                ActionJson::read,
                archive -> new ReviewMerge(review)
                        .carryOver(archive.content(), ActionJson.joined(archive.actions()), file));
    }

    private static Merged merge(Path file, Function<ReviewContent, Review> reviews) {
        return ReviewArchive.read(
                file,
                ActionJson::read,
                archive -> new ReviewMerge(reviews.apply(archive.content())).from(archive, file));
    }
}
