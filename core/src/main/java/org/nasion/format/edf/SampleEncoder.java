package org.nasion.format.edf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.base.Progress;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.recording.Calibration;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;

/** Turns the planned stretches of a recording into the bytes of data records. */
final class SampleEncoder {
    private static final Calibration WHOLE_NUMBERS = new Calibration(0, 1, 0, 1);

    private final Recording recording;
    private final List<Channel> channels;
    private final RecordPlan plan;
    private final int sampleBytes;
    private final int most;
    private final List<Scale> scales;
    private final long[] clipped;
    private final boolean[] cutCodes;

    /** Goes through the samples once if a channel's range has to be measured. */
    SampleEncoder(Recording recording, RecordPlan plan, SampleType type, Progress progress) {
        this.recording = recording;
        this.plan = plan;
        channels = recording.info().channels();
        sampleBytes = type.bytes();
        most = (1 << (8 * sampleBytes - 1)) - 1;
        clipped = new long[channels.size()];
        cutCodes = new boolean[channels.size()];
        List<Optional<Scale>> known = channels.stream()
                .map(channel -> Scale.known(channel, recording.info().simulated(), most))
                .toList();
        List<Extent> extents = known.stream().allMatch(Optional::isPresent) ? List.of() : measure(progress);
        scales = IntStream.range(0, channels.size())
                .mapToObj(index ->
                        known.get(index).orElseGet(() -> Scale.measured(channels.get(index), extents.get(index), most)))
                .toList();
    }

    List<Scale> scales() {
        return scales;
    }

    /** The integers of some records of a run, by channel. Padding is not included. */
    int[][] read(RecordPlan.Run run, long firstRecord, int records) {
        List<SampleRange> ranges =
                plan.ranges(run, firstRecord * plan.ticksPerRecord(), (long) records * plan.ticksPerRecord());
        List<SampleRange> copied = ranges.stream().filter(this::readsIntegers).toList();
        List<SampleRange> others =
                ranges.stream().filter(range -> !readsIntegers(range)).toList();
        int[][] digital = copied.isEmpty() ? new int[0][] : recording.readDigital(copied);
        float[][] physical = others.isEmpty() ? new float[0][] : recording.read(others);
        int[][] rows = new int[ranges.size()][];
        for (int row = 0; row < digital.length; row++) {
            rows[copied.get(row).channel()] = digital[row];
        }
        for (int row = 0; row < physical.length; row++) {
            int channel = others.get(row).channel();
            rows[channel] = rounded(
                    physical[row],
                    isCodes(channel) ? WHOLE_NUMBERS : scales.get(channel).calibration());
        }
        IntStream.range(0, rows.length).filter(this::isCodes).forEach(channel -> keepLowBits(channel, rows[channel]));
        return rows;
    }

    /** Writes one record of a batch to the start of the array. Padding repeats the last sample, so it makes no step. */
    void encode(int[][] rows, int record, byte[] into) {
        int at = 0;
        for (int channel = 0; channel < rows.length; channel++) {
            int[] row = rows[channel];
            int count = plan.samplesPerRecord(channel);
            int high =
                    isCopied(channel) ? most : scales.get(channel).calibration().digitalMax();
            int low = isCopied(channel) || isCodes(channel) ? -most - 1 : -high;
            for (int i = record * count; i < (record + 1) * count; i++) {
                int value = row[Math.min(i, row.length - 1)];
                if (value < low || value > high) {
                    value = value < low ? low : high;
                    clipped[channel] += i < row.length ? 1 : 0;
                }
                into[at] = (byte) value;
                into[at + 1] = (byte) (value >> 8);
                if (sampleBytes == 3) {
                    into[at + 2] = (byte) (value >> 16);
                }
                at += sampleBytes;
            }
        }
    }

    /** What the export could not keep of the samples. */
    List<String> losses() {
        List<String> losses = new ArrayList<>();
        List<Integer> rounded = IntStream.range(0, scales.size())
                .filter(index -> scales.get(index).origin() == Scale.Origin.ROUNDED)
                .boxed()
                .toList();
        rounded.stream()
                .max(Comparator.comparingDouble(
                        index -> scales.get(index).calibration().gain()
                                * channels.get(index).microvoltsPerUnit()))
                .ifPresent(coarsest -> losses.add(String.format(
                        Locale.ROOT,
                        "The samples of %s do not fit %d-bit integers and were rounded, in steps of up to %.2g %s (%s).%s",
                        Numbers.count(rounded.size(), "channel"),
                        8 * sampleBytes,
                        scales.get(coarsest).calibration().gain(),
                        channels.get(coarsest).unit(),
                        channels.get(coarsest).label(),
                        sampleBytes == 2 ? " A .bdf file has 24 bits." : "")));
        for (int channel = 0; channel < clipped.length; channel++) {
            if (cutCodes[channel]) {
                losses.add("Of " + channels.get(channel).label() + ", the low " + 8 * sampleBytes
                        + " bits are written, which hold the trigger codes; the amplifier's status in the higher bits is not."
                        + (sampleBytes == 2 ? " A .bdf file has 24 bits." : ""));
            }
            if (clipped[channel] > 0) {
                losses.add("Clipped " + Numbers.count(clipped[channel], "off-scale sample") + " of "
                        + channels.get(channel).label() + ".");
            }
        }
        return losses;
    }

    private void keepLowBits(int channel, int[] codes) {
        int mask = 2 * most + 1;
        for (int i = 0; i < codes.length; i++) {
            cutCodes[channel] |= (codes[i] & mask) != codes[i];
            codes[i] = (codes[i] & mask) - most - 1;
        }
    }

    private boolean readsIntegers(SampleRange range) {
        return isCopied(range.channel())
                || (isCodes(range.channel()) && channels.get(range.channel()).calibration() != null);
    }

    private boolean isCodes(int channel) {
        return scales.get(channel).origin() == Scale.Origin.CODES;
    }

    private boolean isCopied(int channel) {
        return scales.get(channel).origin() == Scale.Origin.COPIED;
    }

    private static int[] rounded(float[] values, Calibration calibration) {
        double perUnit = 1 / calibration.gain();
        double offset = calibration.offset();
        int[] digital = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            digital[i] = (int) Math.rint((values[i] - offset) * perUnit);
        }
        return digital;
    }

    private List<Extent> measure(Progress progress) {
        List<Extent> extents = IntStream.range(0, channels.size())
                .mapToObj(index ->
                        new Extent(channels.get(index).rateHz(), plan.records() * plan.samplesPerRecord(index)))
                .toList();
        long batchTicks = (long) plan.recordsPerBatch() * plan.ticksPerRecord();
        double allTicks = (double) plan.records() * plan.ticksPerRecord();
        long done = 0;
        for (RecordPlan.Run run : plan.runs()) {
            for (long tick = 0; tick < run.realTicks(); tick += batchTicks) {
                progress.report((double) (done + tick) / allTicks);
                float[][] rows = recording.read(plan.ranges(run, tick, batchTicks));
                for (int channel = 0; channel < rows.length; channel++) {
                    extents.get(channel).add(rows[channel]);
                }
            }
            done += run.realTicks();
        }
        return extents;
    }
}
