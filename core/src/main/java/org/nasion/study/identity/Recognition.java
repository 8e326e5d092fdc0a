package org.nasion.study.identity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.recording.Recording;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.review.signal.SampleSignature;

/** Compares a file with the recordings that the workspace knows. It stores nothing. */
public final class Recognition {
    /** A known recording that begins as the file does, or that last lay in its place. */
    private record Candidate(String review, Optional<SampleSignature> signature, boolean samePlace) {}

    private final Workspace workspace;
    private final Recording recording;
    private final SampleSignature own;

    Recognition(Workspace workspace, Recording recording, SampleSignature own) {
        this.workspace = workspace;
        this.recording = recording;
        this.own = own;
    }

    /**
     * The key of a file's review: its own fingerprint, unless it is surely a recording that was known under another.
     *
     * @param opened asked only for a file that the workspace has not seen, and never closed here
     */
    public static String reviewOf(Workspace workspace, String fingerprint, Supplier<Recording> opened) {
        Optional<String> linked = workspace.signals().linked(fingerprint);
        if (linked.isPresent() || isInUse(workspace.review(fingerprint))) {
            return linked.orElse(fingerprint);
        }
        Recording recording = opened.get();
        return Identity.hasSamples(recording)
                ? new Recognition(workspace, recording, SampleSignature.of(recording))
                        .sure()
                        .orElse(fingerprint)
                : fingerprint;
    }

    private static boolean isInUse(Review review) {
        return !review.documents().names("").isEmpty()
                || review.hasDecisions()
                || Arrays.stream(AnalysisKind.values())
                        .anyMatch(kind -> review.results().keyOf(kind).isPresent());
    }

    private Stream<Candidate> candidates() {
        List<String> here = workspace.catalogue().allAt(recording.info().files().get(0));
        return Stream.concat(here.stream(), workspace.signals().beginningLike(own).stream())
                .distinct()
                .map(review -> new Candidate(review, workspace.signals().signatureOf(review), here.contains(review)));
    }

    private Optional<String> sure() {
        return candidates()
                .filter(known -> known.signature()
                        .filter(its -> its.length() <= own.length() && its.likeness(own) == 1)
                        .isPresent())
                .sorted(Comparator.<Candidate, Boolean>comparing(known -> holdsWork(known.review()))
                        .thenComparingLong(
                                known -> known.signature().orElseThrow().length())
                        .reversed())
                .filter(known -> isSure(known, known.signature().orElseThrow()))
                .map(Candidate::review)
                .findFirst();
    }

    /** Equal samples prove little when they are only a calibration signal, so then the place and the header must fit too. */
    private boolean isSure(Candidate known, SampleSignature its) {
        Header header = Header.of(recording.info());
        List<Header> seen = new Headers(workspace, known.review()).all();
        boolean grown = own.length() > its.length();
        boolean sameStart = seen.stream().anyMatch(header::startsWith);
        boolean otherPatient = seen.stream().noneMatch(header::namesSamePatient)
                && seen.stream().anyMatch(header::namesAnotherThan);
        boolean fits = (known.samePlace() && (sameStart || !grown))
                || (grown ? its.identifies() && !otherPatient : its.identifies() || (sameStart && !otherPatient));
        // A file that is being written is not read through again each time that it has grown.
        return fits
                && its.endsWithin(recording)
                && ((grown && known.samePlace() && sameStart && Identity.isLong(recording)) || its.sumsUpTo(recording));
    }

    /** Another review with work in it that may be this recording's, for a person to judge. */
    Optional<String> doubtful(String review) {
        return candidates()
                .filter(known -> !known.review().equals(review))
                .filter(known -> known.signature()
                        .map(its -> mayBe(known, its.likeness(own)))
                        .orElse(true))
                .map(Candidate::review)
                .filter(this::holdsWork)
                .findFirst();
    }

    /** In its old place and with its old start time, it may be the recording converted, with every sample rounded anew. */
    private boolean mayBe(Candidate known, double likeness) {
        Header header = Header.of(recording.info());
        return likeness == 1
                || (known.samePlace()
                        && (likeness > 0.5
                                || (!header.start().isEmpty()
                                        && new Headers(workspace, known.review())
                                                .all().stream()
                                                        .anyMatch(seen -> header.startsWith(seen)
                                                                && !header.namesAnotherThan(seen)))));
    }

    private boolean holdsWork(String key) {
        Review review = workspace.review(key);
        return review.hasDecisions() || !review.documents().names("report").isEmpty();
    }
}
