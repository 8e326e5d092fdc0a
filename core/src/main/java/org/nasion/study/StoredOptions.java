package org.nasion.study;

import java.nio.file.Path;
import java.util.Objects;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.format.ChannelMapping;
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
    /** Follows the options of a text recording whose mapping counts the channels without row numbers and clocks. */
    private static final String RENUMBERED = "\ncolumns=2";

    private StoredOptions() {}

    /** Those of a file, without opening a study or storing any. */
    public static OpenOptions of(Workspace workspace, Path file) {
        return of(Study.reviewOf(workspace, file), file);
    }

    /** With a mapping that release 0.1.0 stored for a text file moved to today's channels. */
    static OpenOptions of(Review review, Path file) {
        OpenOptions stored = of(review);
        boolean current = stored.mapping().isEmpty()
                || review.settings().openOptions().endsWith(RENUMBERED)
                || !Recordings.isText(file);
        return current ? stored : stored.withMapping(TextReader.renumbered(file, stored.mapping()));
    }

    /** Those that the review holds now, which an import may have changed since the study was opened. */
    public static OpenOptions of(Review review) {
        String text = review.settings().openOptions();
        return text.isEmpty() ? OpenOptions.NONE : OpenOptions.parse(text);
    }

    /** The given options over the stored ones. A channel that both map, one by label and one by number, is as given. */
    @Internal
    public static OpenOptions over(OpenOptions given, OpenOptions stored, Path file) {
        if (given.mapping().isEmpty() || stored.mapping().isEmpty()) {
            return given.over(stored);
        }
        try (Recording recording = Recordings.open(file, given.over(stored))) {
            return given.withMapping(ChannelMapping.byNumber(
                            given.mapping(), recording.info().channels()))
                    .over(stored);
        }
    }

    /** Stores what a recording was opened with, and gives it back without a rate that its format ignores. */
    static OpenOptions save(Review review, RecordingInfo info, OpenOptions given) {
        boolean text = info.format().equals(TextReader.FORMAT);
        OpenOptions stored = text ? of(review, info.files().get(0)) : of(review);
        // An export has the same samples, and so this review, but labels that already say the wiring. Kept by label, a
        // swap would be applied to it a second time.
        OpenOptions options = given.withRateHz(text ? given.rateHz() : null)
                .withMapping(ChannelMapping.byNumber(given.mapping(), info.channels()));
        if (text && !Objects.equals(options.rateHz(), stored.rateHz())) {
            checkRate(review, info, stored);
        }
        if (!options.equals(stored) || !options.equals(of(review))) {
            review.settings().setOpenOptions(options.toText() + (text ? RENUMBERED : ""));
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
