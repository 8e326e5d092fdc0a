package org.nasion.analysis.artifact.reduce;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.display.reduction.Reduction;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Signals;

/**
 * The artifacts of a recording's EEG channels, on a fixed grid from each segment's start. Every sample belongs to one tile,
 * which is worked out from its own margins, so it has the same value on every page and in every export.
 */
final class ArtifactTiles {
    private static final double SECONDS = 10, MARGIN_SECONDS = 4;
    private static final long SAMPLES_KEPT = 4 << 20;

    private record Key(Segment segment, long number) {}

    private final Recording recording;
    private final Set<Reduction.Kind> kinds;
    private final Set<String> bad;
    private final List<ChannelGroup> groups;
    private final Map<Key, List<float[][]>> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final long mostKept;
    private @Nullable Reducers reducers;

    ArtifactTiles(Recording recording, Set<Reduction.Kind> kinds, Set<String> bad) {
        this.recording = recording;
        this.kinds = kinds;
        this.bad = bad;
        groups = ChannelGroup.of(recording.info().channels(), bad);
        mostKept = 4
                + (long) (SAMPLES_KEPT
                        / (1
                                + SECONDS
                                        * groups.stream()
                                                .mapToDouble(group -> group.size() * group.rateHz())
                                                .sum()));
    }

    boolean covers(int channel) {
        return groups.stream().anyMatch(group -> group.indices().contains(channel));
    }

    /** Adds the artifacts of a covered channel, times a factor, in microvolts. */
    synchronized void addTo(float[] values, SampleRange range, float factor) {
        int index = IntStream.range(0, groups.size())
                .filter(each -> groups.get(each).indices().contains(range.channel()))
                .findFirst()
                .orElseThrow();
        ChannelGroup group = groups.get(index);
        int row = group.indices().indexOf(range.channel());
        for (Segment segment : recording.info().segments()) {
            long origin = segment.firstSample(group.rateHz());
            long from = Math.max(0, range.first() - origin),
                    to = Math.min(group.samplesIn(segment), range.first() + range.count() - origin);
            for (long number = Math.max(0, (long) (from / group.rateHz() / SECONDS) - 1);
                    from < to && start(number, group) < to;
                    number++) {
                long start = start(number, group), end = Math.min(to, start(number + 1, group));
                if (end > from) {
                    float[] tile = tile(segment, number).get(index)[row];
                    for (long sample = Math.max(from, start); sample < end; sample++) {
                        values[(int) (origin + sample - range.first())] += factor * tile[(int) (sample - start)];
                    }
                }
            }
        }
    }

    private static long start(long number, ChannelGroup group) {
        return Math.round(number * SECONDS * group.rateHz());
    }

    private List<float[][]> tile(Segment segment, long number) {
        Key key = new Key(segment, number);
        List<float[][]> tile = kept.get(key);
        if (tile == null) {
            reducers = reducers == null ? new Reducers(recording, kinds, bad, groups) : reducers;
            tile = compute(reducers, segment, number);
            kept.put(key, tile);
            if (kept.size() > mostKept) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return tile;
    }

    private List<float[][]> compute(Reducers all, Segment segment, long number) {
        long startMicros = segment.startMicros() + Times.micros(number * SECONDS),
                margin = Times.micros(MARGIN_SECONDS / 2);
        Span near = new Span(
                Math.max(segment.startMicros(), startMicros - margin),
                Math.max(
                        startMicros,
                        Math.min(segment.span().endMicros(), startMicros + Times.micros(SECONDS) + margin)));
        Optional<ElectrodeReducer> electrodes = all.electrodesIn(near);
        List<float[][]> tile = new ArrayList<>();
        for (int index = 0; index < groups.size(); index++) {
            ChannelGroup group = groups.get(index);
            long length = group.samplesIn(segment), reach = Math.round(MARGIN_SECONDS * group.rateHz());
            long from = Math.min(length, start(number, group)),
                    to = Math.min(length, start(number + 1, group)),
                    first = Math.max(0, from - reach);
            Signals signals = group.read(recording, segment, first, Math.min(length, to + reach));
            tile.add(all.find(
                    index, segment, signals, new Run((int) (from - first), (int) (to - first)), first, electrodes));
        }
        return tile;
    }
}
