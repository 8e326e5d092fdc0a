package org.nasion.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.signal.Filter;
import org.nasion.signal.Resampler;
import org.nasion.signal.Rows;

/**
 * Filtered rows, cut on a fixed grid from each segment's start. Every sample belongs to one tile and is filtered from that
 * tile's own run-in, so it has the same value on every page that shows it.
 */
final class Tiles {
    private static final double LONGEST_SECONDS = 10;
    private static final double SAMPLES_A_TILE = 1 << 20;
    private static final double SAMPLES_KEPT = 8 << 20;

    private record Key(Segment segment, long number) {}

    /** A channel brought to a rate. */
    private record Source(int channel, double rateHz) {}

    private final Recording recording;
    private final List<Channel> channels;
    private final List<TraceRow> rows;
    private final DisplayFilters filters;
    private final double[] ratesHz;
    private final List<Source> sources;
    private final double tileSeconds;
    private final int mostKept;
    private final Map<Key, float[][]> kept = new LinkedHashMap<>(16, 0.75f, true);
    private final Map<Double, Filter> filterByRate = new HashMap<>();
    private final Map<Source, Resampler> resamplers = new HashMap<>();

    Tiles(Recording recording, List<TraceRow> rows, DisplayFilters filters) {
        this.recording = recording;
        this.rows = rows;
        this.filters = filters;
        channels = recording.info().channels();
        ratesHz = rows.stream()
                .mapToDouble(row -> row.mix().weights().keySet().stream()
                        .mapToDouble(index -> channels.get(index).rateHz())
                        .max()
                        .orElse(0))
                .toArray();
        sources = IntStream.range(0, rows.size())
                .boxed()
                .flatMap(row -> rows.get(row).mix().weights().keySet().stream()
                        .map(channel -> new Source(channel, ratesHz[row])))
                .distinct()
                .toList();
        double samplesASecond = Math.max(1, Arrays.stream(ratesHz).sum());
        tileSeconds = Math.min(LONGEST_SECONDS, SAMPLES_A_TILE / samplesASecond);
        mostKept = (int) Math.min(256, SAMPLES_KEPT / (samplesASecond * tileSeconds));
    }

    /** 0 for a blank row. */
    double rateHz(int row) {
        return ratesHz[row];
    }

    /** The first sample of a tile, counted from the segment's start. */
    long firstSample(long tile, double rateHz) {
        return Math.round(tile * tileSeconds * rateHz);
    }

    long tileOf(long sample, double rateHz) {
        long tile = (long) ((sample + 0.5) / rateHz / tileSeconds);
        while (firstSample(tile, rateHz) > sample) {
            tile--;
        }
        while (firstSample(tile + 1, rateHz) <= sample) {
            tile++;
        }
        return tile;
    }

    static long samplesIn(Segment segment, double rateHz) {
        return segment.endSample(rateHz) - segment.firstSample(rateHz);
    }

    boolean isFiltered(int row) {
        ChannelType type = rows.get(row).type();
        return type != ChannelType.OTHER && type != ChannelType.TRIGGER;
    }

    float[][] get(Segment segment, long number) {
        Key key = new Key(segment, number);
        float[][] tile = kept.get(key);
        if (tile == null) {
            tile = compute(segment, number);
            kept.put(key, tile);
            if (kept.size() > mostKept) {
                kept.remove(kept.keySet().iterator().next());
            }
        }
        return tile;
    }

    private float[][] compute(Segment segment, long number) {
        Map<Source, float[]> inputs = read(segment, number);
        float[][] tile = new float[rows.size()][];
        Map<Double, List<float[]>> toFilter = new HashMap<>();
        for (int row = 0; row < tile.length; row++) {
            double rateHz = ratesHz[row];
            float[] sum = new float[count(segment, number, rateHz)];
            rows.get(row).mix().weights().forEach((channel, weight) -> {
                double scale = channels.get(channel).isVoltage()
                        ? channels.get(channel).microvoltsPerUnit()
                        : 1;
                Rows.addScaled(
                        sum, Objects.requireNonNull(inputs.get(new Source(channel, rateHz))), (float) (weight * scale));
            });
            tile[row] = sum;
            if (sum.length > 0 && isFiltered(row)) {
                toFilter.computeIfAbsent(rateHz, unused -> new ArrayList<>()).add(sum);
            }
        }
        toFilter.forEach((rateHz, sums) ->
                filterByRate.computeIfAbsent(rateHz, filters::at).applyInPlace(sums.toArray(float[][]::new)));
        for (int row = 0; row < tile.length; row++) {
            long runIn = firstSample(number, ratesHz[row]) - runInStart(number, ratesHz[row]);
            tile[row] = Arrays.copyOfRange(tile[row], (int) Math.min(runIn, tile[row].length), tile[row].length);
        }
        return tile;
    }

    private long runInStart(long number, double rateHz) {
        return Math.max(0, firstSample(number, rateHz) - Math.round(filters.settlingSeconds() * rateHz));
    }

    /** The samples of a tile with its run-in. */
    private int count(Segment segment, long number, double rateHz) {
        return (int) Math.max(
                0, Math.min(samplesIn(segment, rateHz), firstSample(number + 1, rateHz)) - runInStart(number, rateHz));
    }

    private Map<Source, float[]> read(Segment segment, long number) {
        List<SampleRange> ranges =
                sources.stream().map(source -> range(source, segment, number)).toList();
        float[][] values = recording.read(ranges);
        Map<Source, float[]> inputs = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            Source source = sources.get(i);
            double ownHz = channels.get(source.channel()).rateHz();
            int count = count(segment, number, source.rateHz());
            float[] row = values[i];
            if (ownHz != source.rateHz() && row.length > 0) {
                row = new float[count];
                resampler(source)
                        .apply(
                                values[i],
                                ranges.get(i).first() - segment.firstSample(ownHz),
                                runInStart(number, source.rateHz()),
                                row,
                                0,
                                count);
            }
            inputs.put(source, row.length == count ? row : Arrays.copyOf(row, count));
        }
        return inputs;
    }

    private SampleRange range(Source source, Segment segment, long number) {
        Channel channel = channels.get(source.channel());
        long from = runInStart(number, source.rateHz());
        long end = from + count(segment, number, source.rateHz());
        if (channel.rateHz() != source.rateHz()) {
            from = Math.max(0, resampler(source).firstInput(from));
            end = resampler(source).endInput(end - 1);
        }
        long origin = segment.firstSample(channel.rateHz());
        long last = Math.min(origin + end, Math.min(segment.endSample(channel.rateHz()), channel.samples()));
        long first = Math.min(origin + from, last);
        return new SampleRange(source.channel(), first, (int) (last - first));
    }

    private Resampler resampler(Source source) {
        return resamplers.computeIfAbsent(
                source, unused -> new Resampler(channels.get(source.channel()).rateHz(), source.rateHz()));
    }
}
