package org.nasion.signal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.base.Internal;
import org.nasion.base.scratch.Scratch;
import org.nasion.recording.Span;

/**
 * A stretch of one segment with margins, and the signals that the analyses share, each derived once when first asked
 * for. Whatever the file's rate, they come at 256 Hz or 128 Hz. Margins stop at the segment's ends, and a segment may be
 * only a few samples long. One thread at a time. In a run the arrays are lent, and hold other values once the block is done.
 */
public final class Block {
    public static final int FAST_HZ = 256;
    public static final int SLOW_HZ = 128;

    private static final Filter DRIFT = Filter.highPass(1, 0.5, FAST_HZ);
    private static final Halver ANTI_ALIAS = Halver.like(Filter.lowPass(4, 48, FAST_HZ), 28);

    private final Scalp scalp;
    private final Span core;
    private final Signals recorded;
    private final Supplier<Optional<float[]>> ecg;
    private final LongFunction<Block> withMargin;
    private final Map<Object, Object> derived = new HashMap<>();

    Block(Scalp scalp, Span core, Signals recorded, Supplier<Optional<float[]>> ecg, LongFunction<Block> withMargin) {
        this.withMargin = withMargin;
        this.scalp = scalp;
        this.core = core;
        this.recorded = recorded;
        this.ecg = ecg;
    }

    public Scalp scalp() {
        return scalp;
    }

    /** The time that this block answers for. The signals reach beyond it. */
    public Span core() {
        return core;
    }

    /** One row a sensor at 256 Hz, unfiltered. */
    public Signals recorded() {
        return recorded;
    }

    /** One row a sensor at 256 Hz, after a first-order high-pass at 0.5 Hz. */
    public Signals referential() {
        return once("referential", () -> recorded.withRows(DRIFT.applyLent(recorded.rows())));
    }

    /** {@link #referential()} less the mean of each sensor's group. A sensor alone in its group is unchanged. */
    public Signals average() {
        return once("average", () -> averaged(referential()));
    }

    /** One row for each of {@link Scalp#pairs()}; with no pairs, the sensors as they are. */
    public Signals bipolar() {
        return once("bipolar", () -> paired(referential()));
    }

    /** {@link #referential()} at 128 Hz, after a low-pass at 48 Hz that delays it by about 9 ms. */
    public Signals slowReferential() {
        return once("slowReferential", () -> halved(referential()));
    }

    public Signals slowAverage() {
        return once("slowAverage", () -> averaged(slowReferential()));
    }

    public Signals slowBipolar() {
        return once("slowBipolar", () -> paired(slowReferential()));
    }

    /** The running spectra of {@link #slowBipolar()}. */
    public Spectra spectra() {
        return once("spectra", () -> Spectra.of(slowBipolar()));
    }

    /** The first ECG channel on the axis of {@link #recorded()}, unfiltered; a new copy at each call. */
    public Optional<float[]> ecg() {
        return this.<Optional<float[]>>once("ecg", ecg).map(Scratch::copyOf);
    }

    /** The same core, read anew with other margins. */
    @Internal
    public Block withMargin(long marginMicros) {
        return withMargin.apply(marginMicros);
    }

    /**
     * Works something out for the first analysis that asks, and keeps it for the others. What the work borrows from {@link
     * Scratch} lasts as long as the block, unless it opens a scope of its own.
     */
    @Internal
    @SuppressWarnings("unchecked") // a key stands for one computation
    public <T> T once(Object key, Supplier<T> derive) {
        Object known = derived.get(key);
        if (known == null) {
            known = Scratch.lasting(derive);
            derived.put(key, known);
        }
        return (T) known;
    }

    private Signals averaged(Signals signals) {
        float[][] rows = signals.rows().clone();
        for (int[] members : scalp.once("groups", Block::groupsOf)) {
            float[] mean = Rows.lentMean(rows, members);
            for (int row : members) {
                rows[row] = Rows.lentDifference(rows[row], mean);
            }
        }
        return signals.withRows(rows);
    }

    /** The groups of more than one sensor. */
    private static List<int[]> groupsOf(Scalp scalp) {
        return IntStream.range(0, scalp.sensors().size())
                .boxed()
                .collect(Collectors.groupingBy(row -> scalp.sensors().get(row).group()))
                .values()
                .stream()
                .filter(members -> members.size() > 1)
                .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private Signals paired(Signals signals) {
        if (scalp.pairs().isEmpty()) {
            return signals;
        }
        float[][] rows = scalp.pairs().stream()
                .map(pair -> pair.isLone()
                        ? signals.rows()[pair.first()]
                        : Rows.lentDifference(signals.rows()[pair.first()], signals.rows()[pair.second()]))
                .toArray(float[][]::new);
        return new Signals(
                scalp.pairs().stream().map(Scalp.Pair::name).toList(), rows, signals.rateHz(), signals.startMicros());
    }

    private static Signals halved(Signals signals) {
        return new Signals(signals.names(), ANTI_ALIAS.applyLent(signals.rows()), SLOW_HZ, signals.startMicros());
    }
}
