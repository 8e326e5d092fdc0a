package org.nasion.study.identity;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.nasion.recording.Channel;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.review.Review;
import org.nasion.review.ReviewFile;
import org.nasion.review.Workspace;
import org.nasion.review.signal.ChunkSums;
import org.nasion.review.signal.SampleSignature;

/** How an open file stands to its review. Any thread may call. */
public final class Identity {
    private static final String SETTLED = "signal/1/offer-settled/";

    /** Of all channels together. Up to this many are read through at the first opening, in a fraction of a second. */
    private static final long MOST_SAMPLES_AT_OPENING = 32 << 20;

    private final Workspace workspace;
    private final Review review;
    private final Path file;
    private final Header header;
    private final Headers headers;
    private volatile List<Header> others = List.of();
    private final boolean shorter;
    private final boolean replaced;
    private @Nullable SampleSignature signature;
    private volatile Optional<String> offered = Optional.empty();
    private volatile Headers.Answer answer = Headers.Answer.NONE;

    /** Notes the file, as far as the workspace can be written. Call it before the catalogue hears of the opening. */
    public Identity(Workspace workspace, Review review, String fingerprint, Recording recording) {
        this.workspace = workspace;
        this.review = review;
        String key = review.fingerprint();
        file = recording.info().files().stream().findFirst().orElse(Path.of(""));
        header = Header.of(recording.info());
        headers = new Headers(workspace, key);
        refresh();
        replaced = !review.hasDecisions()
                && workspace
                        .catalogue()
                        .lastAt(file)
                        .filter(earlier -> !earlier.equals(key)
                                && workspace.review(earlier).hasDecisions())
                        .isPresent();
        Optional<SampleSignature> known = workspace.signals().signatureOf(key);
        shorter = hasSamples(recording)
                && known.filter(its -> its.isLongerThan(recording)).isPresent();
        if (!hasSamples(recording)) {
            return;
        }
        SampleSignature now = known.filter(its -> !shorter)
                .map(its -> its.extendedTo(recording))
                .orElseGet(() -> SampleSignature.of(recording));
        signature = isLong(recording) ? now : now.readThrough(recording);
        offered = new Recognition(workspace, recording, now)
                .doubtful(key)
                .filter(other ->
                        workspace.documents().read(SETTLED + key + "/" + other).isEmpty());
        store(() -> {
            headers.note(header);
            if (!fingerprint.equals(key)
                    && workspace.signals().linked(fingerprint).isEmpty()) {
                workspace.signals().link(fingerprint, key);
            }
        });
        saveSignature();
    }

    /** Takes in the headers that an import, a hand-over or another process has brought. */
    public void refresh() {
        List<Header> seen = headers.all();
        others = Stream.concat(
                        seen.stream().takeWhile(earlier -> !earlier.namesSamePatient(header)),
                        seen.stream().filter(header::isAffectedBy))
                .distinct()
                .toList();
        answer = headers.answerTo(header);
    }

    static boolean hasSamples(Recording recording) {
        return !recording.info().files().isEmpty()
                && !recording.info().channels().isEmpty();
    }

    static boolean isLong(Recording recording) {
        return recording.info().channels().stream().mapToLong(Channel::samples).sum() > MOST_SAMPLES_AT_OPENING;
    }

    private static void store(Runnable write) {
        try {
            write.run();
        } catch (ProblemException diskFull) {
            Log.fault("noting a recording's samples, which is tried again at the next opening", diskFull);
        }
    }

    /** Takes the file as it is now, if it still begins with what it held. Call {@link #saveSignature} afterwards. */
    public synchronized boolean follows(Recording reopened) {
        SampleSignature before = signature;
        if (before == null || !hasSamples(reopened) || !before.endsWithin(reopened)) {
            return false;
        }
        signature = before.extendedTo(reopened);
        return true;
    }

    /** What {@link #readThrough} will need, to be taken while the recording is read anyway. */
    public synchronized Optional<ChunkSums> lackingOf(Recording recording) {
        return Optional.ofNullable(signature).map(known -> known.lackingOf(recording));
    }

    /** Reads what the sums still lack. A copy with a single other sample is then told from the recording. */
    public void readThrough(Recording recording, ChunkSums sums) {
        SampleSignature before;
        synchronized (this) {
            before = signature;
        }
        if (before != null && !before.isLongerThan(recording)) {
            store(() -> {
                SampleSignature after = before.readThrough(sums);
                synchronized (this) {
                    signature = before.equals(signature) ? after : signature;
                }
            });
            saveSignature();
        }
    }

    public synchronized void saveSignature() {
        SampleSignature now = signature;
        Optional<SampleSignature> known = workspace.signals().signatureOf(review.fingerprint());
        if (now != null
                && known.filter(its -> its.equals(now) || its.length() > now.length())
                        .isEmpty()) {
            store(() -> {
                if (known.filter(its -> its.length() < now.length()).isPresent()) {
                    review.results().prepareForGrowth();
                }
                workspace.signals().save(review.fingerprint(), now);
            });
        }
    }

    /** Whether the file hides a patient whom the review knows. Nothing that is shown or exported may then name them unasked. */
    public boolean isAnonymised() {
        return answer != Headers.Answer.RESTORED && others.stream().anyMatch(header::hidesPatientOf);
    }

    /** Whom earlier files of this signal named, where that differs from this one. */
    public List<Patient> earlierPatients() {
        return others.stream().map(Header::patient).toList();
    }

    /** For a reader who asks. */
    public String earlierPatientsInWords() {
        return others.isEmpty()
                ? "none"
                : others.stream().map(Header::inWords).distinct().collect(Collectors.joining("; "));
    }

    /** What to tell the reader of another name or ID, until they accept it. */
    public Optional<String> patientNotice() {
        if (others.isEmpty() || answer != Headers.Answer.NONE) {
            return Optional.empty();
        }
        return Optional.of(
                isAnonymised()
                        ? "This file names " + header.inWords()
                                + ", but has the samples of a recording that was opened under another patient name"
                                + " or ID. It keeps that review. It seems anonymised, so the earlier name is shown only on request."
                        : "The patient's name or ID has changed: this file names " + header.inWords()
                                + ", and the same samples were also opened as " + earlierPatientsInWords()
                                + ". It keeps that review. Check whose recording it is.");
    }

    /** Ends the notice. With the earlier name asked back, reports and exports of an anonymised copy carry it again. */
    public void acceptPatient(boolean withEarlierName) {
        headers.answer(header, withEarlierName ? Headers.Answer.RESTORED : Headers.Answer.ACCEPTED);
        refresh();
    }

    /** Asks whether another review is this recording's. It is not asked once this one has decisions of its own. */
    public Optional<String> offer() {
        return offered.filter(other -> !review.hasDecisions())
                .map(other -> "This may be " + described(other)
                        + ", which has changed since it was reviewed, but the samples do not prove it."
                        + " It starts with no decisions; the earlier review can be carried over.");
    }

    /** A file's name can hold the patient's, so neither is told to an anonymised copy. */
    private String described(String other) {
        List<Header> seen = new Headers(workspace, other).all();
        if (seen.stream().anyMatch(header::hidesPatientOf)) {
            return "a recording that was opened under another patient name";
        }
        return "the recording"
                + seen.stream()
                        .limit(1)
                        .filter(header::namesAnotherThan)
                        .map(its -> " of another patient, " + its.inWords() + ",")
                        .collect(Collectors.joining())
                + workspace
                        .catalogue()
                        .pathOf(other)
                        .map(path -> " last opened as " + path.getFileName())
                        .orElse(" of a review from another computer");
    }

    public ReviewFile.Merged carryOver() {
        String other = offered.orElseThrow(() -> new ProblemException(
                file, "no earlier review may be this recording's, so there is none to carry over"));
        ReviewFile.Merged merged = review.carryOver(workspace.review(other), file);
        headers.noteReported();
        refresh();
        declineOffer();
        return merged;
    }

    /** Takes a review file on a person's word that it is this recording's. */
    public ReviewFile.Merged carryOver(Path reviewFile) {
        ReviewFile.Merged merged = ReviewFile.carryOver(reviewFile, review);
        headers.noteReported();
        refresh();
        return merged;
    }

    public void declineOffer() {
        offered.ifPresent(other -> workspace.documents().write(SETTLED + review.fingerprint() + "/" + other, ""));
        offered = Optional.empty();
    }

    /** What the reader should know that asks nothing of them. */
    public List<String> remarks() {
        if (shorter) {
            return List.of(
                    file
                            + " is a shorter copy of a recording that has since grown. It shares that review, so marks may lie past its end.");
        }
        return replaced && offered.isEmpty()
                ? List.of(
                        file
                                + " has changed or been replaced since it was reviewed, so it starts with no decisions. The earlier ones are kept, and return with the earlier file.")
                : List.of();
    }
}
