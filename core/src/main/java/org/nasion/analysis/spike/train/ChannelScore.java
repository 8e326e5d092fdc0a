package org.nasion.analysis.spike.train;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.training.Table;

/**
 * Marks set against true discharges by time and channel. A method that marks a lot meets many discharges by luck, so the
 * same marks are also set against the discharges moved in time.
 *
 * @param byChance the tally for the moved discharges
 * @param anywhere the tally when the channel is ignored
 * @param strongest the tally when only a mark's first channel counts
 */
record ChannelScore(EventTally byChannel, EventTally byChance, EventTally anywhere, EventTally strongest) {
    static final ChannelScore NONE =
            new ChannelScore(EventTally.NONE, EventTally.NONE, EventTally.NONE, EventTally.NONE);

    static final List<String> COLUMNS = List.of(
            "Minutes",
            "Found on its channels (95% interval)",
            "By chance",
            "False marks a minute",
            "On any channel",
            "By the first channel alone");

    static final String NOTE =
            "A mark finds a discharge within 0.1 s of it when it names one of that discharge's channels. Chance is the"
                    + " share found when the discharges are moved by 2.3 s.";

    private static final long SHIFT_MICROS = 2_300_000;

    static ChannelScore of(List<Finding> events, List<Detection> detections, double minutes) {
        List<Finding> truth =
                events.stream().filter(event -> event.kind() == MarkKind.SPIKE).toList();
        List<Finding> marks = detections.stream()
                .filter(Detection::shownByDefault)
                .map(Detection::finding)
                .toList();
        List<Finding> moved = truth.stream().map(ChannelScore::moved).toList();
        return new ChannelScore(
                EventTally.oneToOne(truth, marks, (event, mark) -> distance(event, mark, mark.channels()), minutes),
                EventTally.oneToOne(moved, marks, (event, mark) -> distance(event, mark, mark.channels()), minutes),
                EventTally.oneToOne(truth, marks, (event, mark) -> distance(event, mark, event.channels()), minutes),
                EventTally.oneToOne(
                        truth,
                        marks,
                        (event, mark) -> distance(
                                event, mark, mark.channels().stream().limit(1).toList()),
                        minutes));
    }

    /** Earlier, or later where that would leave the recording. */
    private static Finding moved(Finding event) {
        long shift = event.span().startMicros() < SHIFT_MICROS ? SHIFT_MICROS : -SHIFT_MICROS;
        return new Finding(
                event.kind(),
                event.subtype(),
                new Span(event.span().startMicros() + shift, event.span().endMicros() + shift),
                event.channels());
    }

    /** A discharge whose label names no channel may be found on any. */
    private static double distance(Finding event, Finding mark, List<String> named) {
        boolean meets = event.span().overlaps(mark.span().widened(ScoredRecording.TOLERANCE_MICROS))
                && (event.channels().isEmpty()
                        || event.channels().stream()
                                .flatMap(
                                        channel -> Stream.concat(Stream.of(channel), Arrays.stream(channel.split("-"))))
                                .anyMatch(named::contains));
        return meets
                ? (double) Math.abs(event.span().middleMicros() - mark.span().middleMicros())
                : Double.POSITIVE_INFINITY;
    }

    ChannelScore plus(ChannelScore other) {
        return new ChannelScore(
                byChannel.plus(other.byChannel),
                byChance.plus(other.byChance),
                anywhere.plus(other.anywhere),
                strongest.plus(other.strongest));
    }

    List<String> cells() {
        return List.of(
                Table.number(byChannel.minutes(), 0),
                Scores.share(byChannel.found(), byChannel.events()),
                Table.number(byChance.sensitivity(), 2),
                Table.number(byChannel.falseAMinute(), 1),
                Table.number(anywhere.sensitivity(), 2),
                Table.number(strongest.sensitivity(), 2));
    }
}
