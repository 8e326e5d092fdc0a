package org.nasion.review.signal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.review.storage.Database;
import org.nasion.review.storage.DocumentTable;
import org.nasion.review.storage.LogTable;

/** The signatures of a workspace's reviews, and the files that have been found to share a review. These calls use the disk. */
public final class SignalIndex {
    /** Among a review's settings, so that it travels in review files, de-identified ones too. */
    public static final String SIGNATURE = "settings/1/signal/signature";

    private static final String HEAD = "signal/1/head/";
    private static final String LINK = "signal/1/file/";

    private final Database database;
    private final DocumentTable index;

    public SignalIndex(Database database) {
        this.database = database;
        index = new DocumentTable(database, "");
    }

    public Optional<SampleSignature> signatureOf(String review) {
        return new DocumentTable(database, review).read(SIGNATURE).flatMap(SampleSignature::parse);
    }

    /** Stores it, unless the review has been seen longer. */
    public void save(String review, SampleSignature signature) {
        database.transaction(() -> {
            if (signatureOf(review)
                    .filter(known -> known.length() > signature.length())
                    .isEmpty()) {
                new DocumentTable(database, review).write(SIGNATURE, signature.toText());
                if (!signature.laterHead().isEmpty()) {
                    index.delete(HEAD + signature.head() + "//" + review);
                }
                index.write(HEAD + signature.head() + "/" + signature.laterHead() + "/" + review, review);
            }
        });
    }

    /** The reviews whose recordings begin as this one does. */
    public List<String> beginningLike(SampleSignature signature) {
        String prefix = HEAD + signature.head() + "/";
        return (signature.laterHead().isEmpty()
                        ? Stream.of(prefix)
                        : Stream.of(prefix + "/", prefix + signature.laterHead() + "/"))
                .flatMap(start -> index.readAll(start).values().stream())
                .sorted()
                .toList();
    }

    /** The review that a file of this fingerprint was found to share. */
    public Optional<String> linked(String fingerprint) {
        return index.read(LINK + fingerprint).map(text -> text.substring(text.indexOf(' ') + 1));
    }

    public void link(String fingerprint, String review) {
        index.write(LINK + fingerprint, new LogTable(database, review).size() + " " + review);
    }

    /** Whether anyone has acted on the file's review since the file was first opened. */
    public boolean isReviewed(String fingerprint) {
        long before = index.read(LINK + fingerprint)
                .map(text -> Long.parseLong(text.substring(0, text.indexOf(' '))))
                .orElse(0L);
        return new LogTable(database, linked(fingerprint).orElse(fingerprint)).size() > before;
    }

    /** Whether a review file's recording, known by its key and perhaps its signature, is surely this review's. */
    public boolean isSame(String review, String theirKey, Optional<SampleSignature> theirs) {
        Optional<SampleSignature> ours = signatureOf(review);
        boolean named = review.equals(theirKey) || linked(theirKey).equals(Optional.of(review));
        if (ours.isEmpty() || theirs.isEmpty()) {
            return named;
        }
        return ours.get().agreesWith(theirs.get())
                && (named || (ours.get().identifies() && theirs.get().identifies()));
    }

    /** The review that a review file belongs to: its own key when no other is surely the same recording. */
    public String reviewFor(String theirKey, Optional<SampleSignature> theirs) {
        return linked(theirKey)
                .or(() -> signatureOf(theirKey).map(known -> theirKey))
                .or(() -> theirs.flatMap(signature -> beginningLike(signature).stream()
                        .filter(review -> isSame(review, theirKey, theirs))
                        .min(Comparator.comparingLong(review ->
                                Math.abs(signatureOf(review).orElseThrow().length() - signature.length())))))
                .orElse(theirKey);
    }
}
