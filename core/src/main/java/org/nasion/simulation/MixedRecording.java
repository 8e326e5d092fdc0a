package org.nasion.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nasion.base.Digests;
import org.nasion.mark.Finding;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;

/** A recording with events laid over it as it is read. */
final class MixedRecording implements SimulatedRecording {
    private static final double PROBE_SECONDS = 20;
    private static final int FINGERPRINTED_EVENTS = 16;

    private record Window(double rateHz, long first, int count) {}

    /** A channel's mean and its largest excursion from it, early in the recording. */
    private record Level(double baseline, double peak) {}

    private final Recording base;
    private final Supplier<List<Finding>> truth;
    private final RecordingInfo info;
    private final List<Event> events;
    private final long[] latestEndSoFar;
    private final List<Level> levels;

    MixedRecording(Recording base, List<Event> events, Supplier<List<Finding>> truth) {
        this.base = base;
        this.truth = truth;
        this.events = events.stream()
                .sorted(Comparator.comparingLong(event -> event.span().startMicros()))
                .toList();
        latestEndSoFar = this.events.stream()
                .mapToLong(event -> event.span().endMicros())
                .toArray();
        Arrays.parallelPrefix(latestEndSoFar, Math::max);
        RecordingInfo old = base.info();
        info = new RecordingInfo(
                List.of(),
                SyntheticEeg.FORMAT,
                old.start(),
                old.patient(),
                old.channels().stream().map(MixedRecording::uncalibrated).toList(),
                old.segments(),
                old.annotations(),
                old.notices(),
                true);
        levels = Arrays.stream(base.read(IntStream.range(0, old.channels().size())
                        .mapToObj(channel -> probe(channel, 0, PROBE_SECONDS))
                        .toList()))
                .map(MixedRecording::levelOf)
                .toList();
    }

    @Override
    public List<Finding> truth() {
        return truth.get();
    }

    @Override
    public RecordingInfo info() {
        return info;
    }

    /** Covers the base, every event's truth, and the samples of the first events, to a tenth of a unit. */
    @Override
    public String fingerprint() {
        StringBuilder text = new StringBuilder(base.fingerprint());
        events.forEach(event -> text.append(event.span()).append(event.truth()));
        for (Event event : events.subList(0, Math.min(events.size(), FINGERPRINTED_EVENTS))) {
            List<SampleRange> ranges = IntStream.range(0, info.channels().size())
                    .mapToObj(channel -> probe(channel, event.span().startSeconds(), 0.25))
                    .toList();
            for (float[] row : read(ranges)) {
                text.append(Math.round(10 * levelOf(row).peak())).append(' ');
            }
        }
        return Digests.hex(text.toString(), 32);
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        float[][] values = base.read(ranges);
        Map<Window, List<Patch.Row>> windows = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            SampleRange range = ranges.get(i);
            Channel channel = info.channels().get(range.channel());
            if (channel.lead().type() == ChannelType.EEG && channel.isVoltage()) {
                windows.computeIfAbsent(
                                new Window(channel.rateHz(), range.first(), range.count()), key -> new ArrayList<>())
                        .add(new Patch.Row(
                                channel, values[i], levels.get(range.channel()).baseline()));
            }
        }
        windows.forEach((window, rows) -> info.segments().forEach(segment -> applyEvents(segment, window, rows)));
        return values;
    }

    @Override
    public Set<String> badElectrodes() {
        return base.badElectrodes();
    }

    @Override
    public void close() {
        base.close();
    }

    private void applyEvents(Segment segment, Window window, List<Patch.Row> rows) {
        double rateHz = window.rateHz();
        long first = Math.max(window.first(), segment.firstSample(rateHz));
        long end = Math.min(window.first() + window.count(), segment.endSample(rateHz));
        if (first >= end) {
            return;
        }
        for (Event event : eventsNear(new Span(segment.microsOf(first - 1, rateHz), segment.microsOf(end, rateHz)))) {
            double origin = segment.sampleAt(event.span().startMicros(), rateHz);
            long from = Math.max(first, (long) Math.ceil(origin));
            long to =
                    Math.min(end, (long) Math.ceil(segment.sampleAt(event.span().endMicros(), rateHz)));
            if (from < to) {
                double[] seconds = new double[(int) (to - from)];
                Arrays.setAll(seconds, i -> ((double) (from + i) - origin) / rateHz);
                event.applyTo(new Patch(
                        rows, (int) (from - window.first()), seconds, () -> heartbeat(segment, event, seconds)));
            }
        }
    }

    private List<Event> eventsNear(Span span) {
        int found = Arrays.binarySearch(latestEndSoFar, span.startMicros());
        int from = found >= 0 ? found : -found - 1;
        int to = from;
        while (to < events.size() && events.get(to).span().startMicros() <= span.endMicros()) {
            to++;
        }
        return events.subList(from, to);
    }

    /** The first ECG channel at the given seconds from the event's start. */
    private Optional<Waveform> heartbeat(Segment segment, Event event, double[] seconds) {
        for (int index = 0; index < levels.size(); index++) {
            Channel channel = info.channels().get(index);
            Level level = levels.get(index);
            if (channel.lead().type() == ChannelType.ECG && channel.usable() && level.peak() > 0) {
                double origin = segment.sampleAt(event.span().startMicros(), channel.rateHz());
                java.util.function.DoubleToLongFunction sampleAt =
                        t -> Math.max(0, Math.min(channel.samples() - 1, Math.round(origin + t * channel.rateHz())));
                long first = sampleAt.applyAsLong(seconds[0]);
                int count = (int) (sampleAt.applyAsLong(seconds[seconds.length - 1]) - first + 1);
                float[] ecg = base.read(List.of(new SampleRange(index, first, count)))[0];
                return Optional.of(
                        t -> (ecg[(int) (sampleAt.applyAsLong(t) - first)] - level.baseline()) / level.peak());
            }
        }
        return Optional.empty();
    }

    private SampleRange probe(int index, double fromSeconds, double seconds) {
        Channel channel = info.channels().get(index);
        long first = Math.max(0, Math.min(channel.samples(), (long) (fromSeconds * channel.rateHz())));
        return new SampleRange(
                index, first, (int) Math.min(channel.samples() - first, (long) (seconds * channel.rateHz())));
    }

    private static Level levelOf(float[] row) {
        java.util.DoubleSummaryStatistics all =
                IntStream.range(0, row.length).mapToDouble(i -> row[i]).summaryStatistics();
        double mean = all.getAverage();
        return new Level(mean, Math.max(0, Math.max(all.getMax() - mean, mean - all.getMin())));
    }

    /** Added events can exceed the range of the file's integers. */
    private static Channel uncalibrated(Channel old) {
        return new Channel(
                old.label(),
                old.unit(),
                old.rateHz(),
                old.samples(),
                old.lead(),
                old.microvoltsPerUnit(),
                old.usable(),
                null);
    }
}
