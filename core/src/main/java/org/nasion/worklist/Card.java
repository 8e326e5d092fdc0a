package org.nasion.worklist;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.review.storage.CatalogueRow;
import org.nasion.study.StoredOptions;
import org.nasion.study.Study;

/**
 * All that the list shows of a study, kept so that listing reads no marks and no recording. It is only a cache.
 *
 * @param stamp the state of the review and the catalogue that it was made from
 */
record Card(String stamp, FileFacts file, Counts counts, Screening screening, boolean signed) {
    static final Card NONE = new Card("", FileFacts.UNKNOWN, Counts.NONE, Screening.NONE, false);

    /** Made anew, with what this one knew wherever the file is not at hand. */
    Card renewed(Workspace workspace, CatalogueRow entry, String newStamp) {
        Review review = workspace.review(entry.recording());
        Optional<RecordingInfo> info = Optional.empty();
        FileFacts facts;
        try (Recording recording = Recordings.open(entry.path(), StoredOptions.of(review))) {
            // Another patient's name must never stand beside these findings.
            boolean same = workspace
                    .signals()
                    .signatureOf(entry.recording())
                    .map(signature -> signature.endsWithin(recording)
                            || (recording.info().durationMicros() == entry.durationMicros()
                                    && isFoundAt(workspace, entry)))
                    .orElseGet(() -> isFoundAt(workspace, entry));
            info = Optional.of(recording.info()).filter(unused -> same);
            facts = info.map(FileFacts::of)
                    .orElseGet(() -> file.unreadable("The file has been replaced by another recording."));
        } catch (ProblemException e) {
            facts = file.unreadable(
                    Files.exists(entry.path())
                            ? String.valueOf(e.getMessage())
                            : "The file is not at " + entry.path()
                                    + ". Open or add it where it lies now, and its review follows.");
        }
        return newStamp.equals(stamp)
                ? new Card(stamp, facts, counts, screening, signed)
                : new Card(
                        newStamp,
                        facts,
                        Counts.of(review, entry.durationMicros(), info, counts),
                        Screening.of(review),
                        !review.documents().names("report/signed/").isEmpty());
    }

    private static boolean isFoundAt(Workspace workspace, CatalogueRow entry) {
        return Study.reviewOf(workspace, entry.path()).fingerprint().equals(entry.recording());
    }

    String toText() {
        return Json.MAPPER.valueToTree(this).toString();
    }

    static Card parse(String text) {
        try {
            return text.isEmpty()
                    ? NONE
                    : Json.MAPPER
                            .reader()
                            .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                            .readValue(text, Card.class);
        } catch (IOException madeAnew) {
            return NONE;
        }
    }
}
