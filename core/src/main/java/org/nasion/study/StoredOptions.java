package org.nasion.study;

import java.nio.file.Path;
import java.util.Objects;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.source.Numbers;
import org.nasion.format.text.MissingRateException;
import org.nasion.format.text.TextReader;
import org.nasion.mark.Mark;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.review.Review;
import org.nasion.review.Workspace;

/** The options for opening a recording that are kept with its review. */
public final class StoredOptions {
    private StoredOptions() {}

    /** Those of a file, without opening a study or storing any. */
    public static OpenOptions of(Workspace workspace, Path file) {
        return of(Study.reviewOf(workspace, file));
    }

    /** Those that the review holds now, which an import may have changed since the study was opened. */
    public static OpenOptions of(Review review) {
        String text = review.settings().openOptions();
        return text.isEmpty() ? OpenOptions.NONE : OpenOptions.parse(text);
    }

    /** Stores what a recording was opened with, and gives it back without a rate that its format ignores. */
    static OpenOptions save(Review review, RecordingInfo info, OpenOptions given) {
        OpenOptions stored = of(review);
        boolean text = info.format().equals(TextReader.FORMAT);
        OpenOptions options = text ? given : given.withRateHz(null);
        if (text && !Objects.equals(options.rateHz(), stored.rateHz())) {
            checkRate(review, info, stored);
        }
        if (!options.equals(stored)) {
            review.settings().setOpenOptions(options.toText());
        }
        return options;
    }

    /** Decisions are kept by time, so at another rate they would lie on other samples. */
    private static void checkRate(Review review, RecordingInfo info, OpenOptions stored) {
        if (!review.hasDecisions()
                || review.marks().stream().allMatch(mark -> mark.verdict().equals(Mark.Verdict.NONE))) {
            return;
        }
        Path file = info.files().get(0);
        try (Recording before = Recordings.open(file, stored)) {
            double rateHz = before.info().channels().get(0).rateHz();
            if (rateHz != info.channels().get(0).rateHz()) {
                throw new ProblemException(
                        file,
                        "its decisions were made at " + Numbers.brief(rateHz)
                                + " Hz, and at another rate they would lie on other samples. Keep that rate, or undo them first");
            }
        } catch (MissingRateException neverOpenedHere) {
            // Then no rate is known to keep.
        }
    }
}
