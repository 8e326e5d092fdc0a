package org.nasion.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.Internal;
import org.nasion.base.scratch.Scratch;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Reads any stretch of a recording as a {@link Block}. Threads may share it. */
public final class ScalpReader {
    /** How far a block's signals reach beyond its core, on each side. */
    public static final long MARGIN_MICROS = 8 * Times.SECOND;

    private static final long CORE_MICROS = 120 * Times.SECOND;
    /** Beyond this many sensors the cores shrink, so that a block still fits in memory. */
    private static final int MOST_SENSORS_OF_A_FULL_CORE = 128;

    private static final int SHORTEST_CORE_PARTS = 6;

    /** About how many copies of each signal a block and its analyses hold at once. */
    private static final int COPIES_OF_A_SIGNAL = 14;

    private static final int MOST_SAMPLES_A_READ = 4 << 20;

    private final Recording recording;
    private final RecordingInfo info;
    private final Scalp scalp;
    private final int[] channels;
    private final int[] ecgChannel;
    private final int[] withEcg;
    private final Map<Double, Resampler> resamplers = new ConcurrentHashMap<>();
    private final BiConsumer<List<SampleRange>, float[][]> onlooker;

    public ScalpReader(Recording recording, Set<String> badElectrodes) {
        this.recording = recording;
        onlooker = (ranges, rows) -> {};
        info = recording.info();
        scalp = Scalp.of(
                info.channels(),
                Stream.concat(badElectrodes.stream(), recording.badElectrodes().stream())
                        .collect(Collectors.toSet()));
        channels = scalp.sensors().stream()
                .flatMap(sensor -> sensor.mix().weights().keySet().stream())
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        ecgChannel = IntStream.range(0, info.channels().size())
                .filter(index -> info.channels().get(index).lead().type() == ChannelType.ECG
                        && info.channels().get(index).isVoltage())
                .limit(1)
                .toArray();
        withEcg = IntStream.concat(IntStream.of(channels), IntStream.of(ecgChannel))
                .toArray();
    }

    private ScalpReader(ScalpReader other, BiConsumer<List<SampleRange>, float[][]> onlooker) {
        recording = other.recording;
        info = other.info;
        scalp = other.scalp;
        channels = other.channels;
        ecgChannel = other.ecgChannel;
        withEcg = other.withEcg;
        this.onlooker = onlooker;
    }

    /** The same reader, which also shows all samples as the recording gave them. The rows are only lent for the call. */
    @Internal
    public ScalpReader showingTo(BiConsumer<List<SampleRange>, float[][]> other) {
        return new ScalpReader(this, other);
    }

    public Recording recording() {
        return recording;
    }

    public Scalp scalp() {
        return scalp;
    }

    /** The lowest rate at which a sensor was recorded; there is nothing above half of it in a block. */
    public double recordedRateHz() {
        return Arrays.stream(channels)
                .mapToDouble(index -> info.channels().get(index).rateHz())
                .min()
                .orElse(0);
    }

    /** The fixed cut of the recording into block cores: two minutes each, or less with very many sensors, from the start of each segment. */
    public List<Span> cores() {
        List<Span> cores = new ArrayList<>();
        for (Segment segment : info.segments()) {
            Span span = segment.span();
            for (long start = span.startMicros(); start < span.endMicros(); start += coreMicros()) {
                cores.add(new Span(start, Math.min(span.endMicros(), start + coreMicros())));
            }
        }
        return cores;
    }

    private long coreMicros() {
        int parts = (scalp.sensors().size() + MOST_SENSORS_OF_A_FULL_CORE - 1) / MOST_SENSORS_OF_A_FULL_CORE;
        return CORE_MICROS / Math.max(1, Math.min(SHORTEST_CORE_PARTS, parts));
    }

    /** How many blocks can be analysed at once in half of this much memory; at least one. */
    @Internal
    public int blocksWithin(long heapBytes) {
        double bytes = Times.seconds(coreMicros() + 2 * MARGIN_MICROS)
                * Block.FAST_HZ
                * Float.BYTES
                * COPIES_OF_A_SIGNAL
                * Math.max(1, scalp.sensors().size());
        return (int) Math.max(1, (double) heapBytes / 2 / bytes);
    }

    /** Reads a stretch with the usual margins. */
    public Block read(Span core) {
        return read(core, MARGIN_MICROS);
    }

    /** Reads a stretch, cut to the segment that holds its middle or, in a gap, to the nearest segment before. */
    public Block read(Span core, long marginMicros) {
        return Scratch.lasting(() -> readLent(core, marginMicros));
    }

    private Block readLent(Span core, long marginMicros) {
        Segment segment = segmentAt(core.middleMicros());
        long length = Math.max(1, Math.round(segment.durationSeconds() * Block.FAST_HZ));
        long first = Math.min(length - 1, Math.max(0, sampleIn(segment, core.startMicros() - marginMicros)));
        int count = Math.toIntExact(Math.max(
                1, Math.min(length, sampleIn(segment, core.endMicros() + marginMicros)) - first));
        boolean together = needsNoResampling(withEcg, segment, first + count);
        float[][] microvolts = readMicrovolts(together ? withEcg : channels, segment, first, count);
        float[][] rows = scalp.sensors().stream()
                .map(sensor -> mixed(sensor.mix(), microvolts, count))
                .toArray(float[][]::new);
        long startMicros = segment.startMicros() + Times.micros((double) first / Block.FAST_HZ);
        return new Block(
                scalp,
                core,
                new Signals(scalp.names(), rows, Block.FAST_HZ, startMicros),
                () -> (together
                                ? Arrays.stream(microvolts).skip(channels.length)
                                : Arrays.stream(readMicrovolts(ecgChannel, segment, first, count)))
                        .findFirst(),
                otherMargin -> read(core, otherMargin));
    }

    private Segment segmentAt(long micros) {
        int found = Collections.binarySearch(
                info.segments(), new Segment(micros, 0, 0), Comparator.comparingLong(Segment::startMicros));
        return info.segments().get(found >= 0 ? found : Math.max(0, -found - 2));
    }

    private static long sampleIn(Segment segment, long micros) {
        return Math.round(Times.seconds(micros - segment.startMicros()) * Block.FAST_HZ);
    }

    private float[] mixed(Mix mix, float[][] microvolts, int count) {
        int only = mix.weights().keySet().iterator().next();
        if (mix.equals(Mix.of(only))) {
            return microvolts[Arrays.binarySearch(channels, only)];
        }
        float[] sum = Scratch.floats(count);
        mix.weights()
                .forEach((channel, weight) ->
                        Rows.addScaled(sum, microvolts[Arrays.binarySearch(channels, channel)], weight.floatValue()));
        return sum;
    }

    /** The channels at 256 Hz; {@code first} counts from the segment's start at that rate. */
    private float[][] readMicrovolts(int[] wanted, Segment segment, long first, int count) {
        if (wanted.length == 0) {
            return new float[0][];
        }
        float[][] rows;
        if (needsNoResampling(wanted, segment, first + count)) {
            rows = fetch(Arrays.stream(wanted)
                    .mapToObj(index -> new SampleRange(index, segment.firstSample(Block.FAST_HZ) + first, count))
                    .toList());
        } else {
            rows = Scratch.rows(wanted.length, count);
            int piece = (int) Math.max(
                    1,
                    MOST_SAMPLES_A_READ
                            / Arrays.stream(wanted).mapToDouble(this::rateOf).sum()
                            * Block.FAST_HZ);
            for (int offset = 0; offset < count; offset += piece) {
                int from = offset;
                Scratch.scope(
                        () -> resampleInto(rows, wanted, segment, first + from, from, Math.min(piece, count - from)));
            }
        }
        for (int row = 0; row < rows.length; row++) {
            float factor = (float) info.channels().get(wanted[row]).microvoltsPerUnit();
            if (factor != 1) {
                Rows.scale(rows[row], factor);
            }
        }
        return rows;
    }

    private boolean needsNoResampling(int[] wanted, Segment segment, long end) {
        return Arrays.stream(wanted)
                .allMatch(index -> rateOf(index) == Block.FAST_HZ
                        && segment.firstSample(Block.FAST_HZ) + end
                                <= info.channels().get(index).samples());
    }

    private void resampleInto(float[][] rows, int[] wanted, Segment segment, long first, int offset, int count) {
        List<SampleRange> ranges = new ArrayList<>();
        for (int index : wanted) {
            long origin = segment.firstSample(rateOf(index));
            long limit = Math.min(
                    segment.endSample(rateOf(index)), info.channels().get(index).samples());
            long end = Math.min(limit, origin + resamplerOf(index).endInput(first + count - 1));
            long from =
                    Math.min(end, Math.max(origin, origin + resamplerOf(index).firstInput(first)));
            ranges.add(new SampleRange(index, from, (int) (end - from)));
        }
        float[][] inputs = fetch(ranges);
        for (int row = 0; row < rows.length; row++) {
            if (inputs[row].length > 0) {
                long firstInput = ranges.get(row).first() - segment.firstSample(rateOf(wanted[row]));
                resamplerOf(wanted[row]).apply(inputs[row], firstInput, first, rows[row], offset, count);
            }
        }
    }

    private float[][] fetch(List<SampleRange> ranges) {
        float[][] rows = recording.read(ranges, Scratch::dirtyFloats);
        onlooker.accept(ranges, rows);
        return rows;
    }

    private double rateOf(int channel) {
        return info.channels().get(channel).rateHz();
    }

    private Resampler resamplerOf(int channel) {
        return resamplers.computeIfAbsent(rateOf(channel), rateHz -> new Resampler(rateHz, Block.FAST_HZ));
    }
}
