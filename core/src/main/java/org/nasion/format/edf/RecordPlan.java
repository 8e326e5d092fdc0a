package org.nasion.format.edf;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * How the wanted stretches of a recording are cut into data records. Time is counted in ticks, the shortest period that
 * holds a whole number of samples of every channel.
 *
 * @param samplesPerTick by channel
 */
record RecordPlan(
        double tickSeconds, List<Integer> samplesPerTick, int ticksPerRecord, long recordMicros, List<Run> runs) {
    /**
     * Records that follow each other without a gap.
     *
     * @param realTicks how much of them was recorded; the rest is padding
     * @param startMicros on the source's clock
     */
    record Run(long firstTick, long records, long realTicks, long startMicros) {}

    long records() {
        return runs.stream().mapToLong(Run::records).sum();
    }

    int samplesPerRecord(int channel) {
        return samplesPerTick.get(channel) * ticksPerRecord;
    }

    Span spanOf(Run run) {
        return new Span(run.startMicros(), run.startMicros() + run.records() * recordMicros);
    }

    /** The end of the run that is padding, on the source's clock. */
    Optional<Span> paddingOf(Run run) {
        long start = run.startMicros() + Times.micros((double) run.realTicks() * tickSeconds);
        return run.realTicks() < run.records() * ticksPerRecord
                ? Optional.of(new Span(start, Math.max(start, spanOf(run).endMicros())))
                : Optional.empty();
    }

    /** The recorded samples of every channel in some ticks of a run. */
    List<SampleRange> ranges(Run run, long fromTick, long ticks) {
        long real = Math.min(ticks, run.realTicks() - fromTick);
        return IntStream.range(0, samplesPerTick.size())
                .mapToObj(channel -> new SampleRange(
                        channel,
                        (run.firstTick() + fromTick) * samplesPerTick.get(channel),
                        Math.toIntExact(real * samplesPerTick.get(channel))))
                .toList();
    }

    /** How many records to read at a time. */
    int recordsPerBatch() {
        long samplesPerRecord =
                samplesPerTick.stream().mapToLong(Integer::longValue).sum() * ticksPerRecord;
        return (int) Math.max(1, (1 << 19) / samplesPerRecord);
    }
}
