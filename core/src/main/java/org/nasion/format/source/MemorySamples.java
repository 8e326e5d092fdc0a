package org.nasion.format.source;

import java.util.List;
import org.nasion.recording.SampleRange;

/** Samples of a file that cannot be read a window at a time, held as one array. */
public final class MemorySamples implements Samples {
    private final float[] values;
    private final double[] gains;
    private final int channelStep;
    private final int sampleStep;

    public MemorySamples(float[] values, double[] gains, boolean channelAfterChannel) {
        this.values = values;
        this.gains = gains;
        channelStep = channelAfterChannel ? values.length / gains.length : 1;
        sampleStep = channelAfterChannel ? 1 : gains.length;
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return ranges.stream().map(this::read).toArray(float[][]::new);
    }

    private float[] read(SampleRange range) {
        float[] row = new float[range.count()];
        for (int i = 0; i < row.length; i++) {
            double value = values[range.channel() * channelStep + ((int) range.first() + i) * sampleStep]
                    * gains[range.channel()];
            row[i] = BinarySamples.isSample(value) ? (float) value : 0;
        }
        return row;
    }
}
