package org.nasion.analysis.seizure.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Ranks;
import org.nasion.signal.Resampler;
import org.nasion.signal.Signals;

/**
 * The 24 features of Lee and Lim 2009, section 2.3, on a logarithmic scale. The paper has one channel; of several, each
 * feature's median is taken.
 */
public final class PublishedFeatures {
    static final double RATE_HZ = 173.61;
    public static final int SEGMENT_SAMPLES = 512;
    /** A segment lasts 2.95 s, and one starts every 3 s. */
    static final int STEP_SECONDS = 3;

    private static final List<String> BANDS = FeatureNames.HAAR_BANDS;
    private static final int STATISTICS = 4;
    private static final float FLOOR = 0.01f;
    private static final Resampler TO_PAPER_RATE = new Resampler(Block.FAST_HZ, RATE_HZ);

    private PublishedFeatures() {}

    public static float[] ofSegment(float[] signal, int from) {
        Haar haar = new Haar(SEGMENT_SAMPLES);
        haar.transform(signal, from);
        float[] features = new float[FeatureNames.PUBLISHED.size()];
        for (int band = 0; band < BANDS.size(); band++) {
            describe(
                    band + 2 <= Haar.LEVELS ? haar.detail(band + 2) : haar.approximation(),
                    features,
                    STATISTICS * band);
        }
        for (int band = 0; band < BANDS.size() - 1; band++) {
            features[STATISTICS * BANDS.size() + band] =
                    features[STATISTICS * band] - features[STATISTICS * (band + 1)];
        }
        return features;
    }

    public static FeatureTrack of(Block block) {
        Signals signals = block.bipolar();
        float[][] rows = Arrays.stream(signals.rows()).map(TO_PAPER_RATE::apply).toArray(float[][]::new);
        double offsetSeconds = Times.seconds(block.core().startMicros() - signals.startMicros());
        List<float[]> windows = new ArrayList<>();
        for (int second = 0; second < block.core().durationSeconds(); second += STEP_SECONDS) {
            int from = (int) Math.round((offsetSeconds + second) * RATE_HZ);
            if (from >= 0 && from + SEGMENT_SAMPLES <= rows[0].length) {
                windows.add(pooled(
                        Arrays.stream(rows).map(row -> ofSegment(row, from)).toList()));
            }
        }
        return new FeatureTrack(block.core().startMicros(), STEP_SECONDS * Times.SECOND, windows);
    }

    private static float[] pooled(List<float[]> rows) {
        float[] features = new float[FeatureNames.PUBLISHED.size()];
        float[] column = new float[rows.size()];
        for (int feature = 0; feature < features.length; feature++) {
            for (int row = 0; row < column.length; row++) {
                column[row] = rows.get(row)[feature];
            }
            features[feature] = Ranks.median(column, column.length);
        }
        return features;
    }

    private static void describe(float[] coefficients, float[] features, int offset) {
        double sum = 0;
        double absolute = 0;
        double square = 0;
        for (float value : coefficients) {
            sum += value;
            absolute += Math.abs(value);
            square += (double) value * value;
        }
        int count = coefficients.length;
        float median = Ranks.median(coefficients, count);
        features[offset] = Numbers.log10(FLOOR + (float) (absolute / count));
        features[offset + 1] = Numbers.log10(FLOOR + (float) (square / count));
        features[offset + 2] =
                Numbers.log10(FLOOR + (float) Math.sqrt(Math.max(0, square - sum * sum / count) / (count - 1)));
        features[offset + 3] = Math.signum(median) * Numbers.log10(1 + Math.abs(median));
    }
}
