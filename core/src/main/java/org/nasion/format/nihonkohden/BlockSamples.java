package org.nasion.format.nihonkohden;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Samples;
import org.nasion.format.source.Track;
import org.nasion.recording.Calibration;
import org.nasion.recording.SampleRange;

/** The waveform blocks of a file, end to end. */
final class BlockSamples implements Samples {
    private final DataFile file;
    private final List<WaveformBlock> blocks;

    BlockSamples(DataFile file, List<WaveformBlock> blocks) {
        this.file = file;
        this.blocks = blocks;
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return gather(ranges, Samples::read, Samples.floats(ranges));
    }

    @Override
    public int[][] readDigital(List<SampleRange> ranges) {
        return gather(ranges, Samples::readDigital, Samples.integers(ranges));
    }

    private <T> T[] gather(List<SampleRange> ranges, BiFunction<Samples, List<SampleRange>, T[]> read, T[] rows) {
        int[] done = new int[rows.length];
        long before = 0;
        for (WaveformBlock block : blocks) {
            long offset = before;
            List<SampleRange> parts = ranges.stream()
                    .map(range -> inside(range, offset, block.samples()))
                    .toList();
            if (parts.stream().anyMatch(part -> part.count() > 0)) {
                T[] pieces = read.apply(samplesOf(block), parts);
                for (int row = 0; row < rows.length; row++) {
                    int count = parts.get(row).count();
                    System.arraycopy(pieces[row], 0, rows[row], done[row], count);
                    done[row] += count;
                }
            }
            before += block.samples();
        }
        return rows;
    }

    private static SampleRange inside(SampleRange range, long offset, long length) {
        long first = Math.max(0, range.first() - offset);
        long end = Math.min(length, range.first() + range.count() - offset);
        return new SampleRange(range.channel(), first, (int) Math.max(0, end - first));
    }

    private Samples samplesOf(WaveformBlock block) {
        List<Track> tracks = new ArrayList<>();
        for (int input : block.inputs()) {
            Calibration calibration = Inputs.calibration(input);
            tracks.add(new Track(
                    block.dataStart() + 2L * tracks.size(),
                    1,
                    block.frameBytes(),
                    calibration.gain(),
                    calibration.offset()));
        }
        return new BinarySamples(file, SampleType.OFFSET16, tracks);
    }
}
