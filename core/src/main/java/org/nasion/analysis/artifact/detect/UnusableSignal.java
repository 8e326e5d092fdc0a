package org.nasion.analysis.artifact.detect;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.time.Spans;

/**
 * The time in which most channels sit at the amplifier's limit, by the marks that nobody has rejected.
 *
 * @param share of the recorded time, above 0 and up to 1
 */
public record UnusableSignal(double seconds, double share) {
    private static final double NEARLY_ALL = 0.9;

    /** Empty when there is none. */
    public static Optional<UnusableSignal> of(RecordingInfo info, Stream<Mark> marks) {
        double seconds = Spans.seconds(Finding.covered(marks.filter(mark -> mark.kind() == MarkKind.ARTIFACT
                        && mark.status() != MarkStatus.REJECTED
                        && mark.evidence().get(Fault.Cause.SATURATED.word()).length > 0)
                .map(Mark::finding)
                .toList()));
        return seconds > 0
                ? Optional.of(new UnusableSignal(seconds, Math.min(1, seconds / info.recordedSeconds())))
                : Optional.empty();
    }

    public String inWords() {
        String extent = share >= NEARLY_ALL
                ? ""
                : String.format(
                        Locale.ROOT,
                        " for %.0f s (%s of the recording)",
                        seconds,
                        share < 0.01 ? "under 1%" : Math.round(100 * share) + "%");
        return "The signal is unusable" + extent
                + ": most channels are at the amplifier's limit. Check the gain and the reference.";
    }
}
