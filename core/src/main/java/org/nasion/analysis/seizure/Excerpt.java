package org.nasion.analysis.seizure;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.Waveform;

/** Half a minute or so of a recording's sensors, to make training variants from. */
record Excerpt(List<String> names, float[][] microvolts) {
    static Excerpt of(ScalpReader reader, Span span) {
        Signals signals = reader.read(span, 0).referential();
        return new Excerpt(signals.names(), signals.rows());
    }

    double seconds() {
        return (double) microvolts[0].length / Block.FAST_HZ;
    }

    Recording recording() {
        return MemoryRecording.of(names, Block.FAST_HZ, microvolts);
    }

    Excerpt times(double gain) {
        float[][] rows = Arrays.stream(microvolts).map(float[]::clone).toArray(float[][]::new);
        Arrays.stream(rows).forEach(row -> Rows.scale(row, (float) gain));
        return new Excerpt(names, rows);
    }

    /** Scaled so that the median sensor has this standard deviation. */
    Excerpt sized(double deviationMicrovolts) {
        double[] deviations = Arrays.stream(microvolts)
                .mapToDouble(Excerpt::rootMeanSquare)
                .sorted()
                .toArray();
        double usual = deviations[deviations.length / 2];
        return usual > 0 ? times(deviationMicrovolts / usual) : this;
    }

    /** Played at another speed, which moves every rhythm by that factor. */
    Recording atSpeed(double factor) {
        return MemoryRecording.of(names, Math.rint(factor * Block.FAST_HZ), microvolts);
    }

    /** With filtered noise of its own on each sensor, whose standard deviation is up to the envelope at each second. */
    Excerpt plusNoise(Filter colour, Waveform envelopeMicrovolts, double unevenness, Random random) {
        float[][] rows = new float[microvolts.length][microvolts[0].length];
        float[] envelope = new float[rows[0].length];
        for (int i = 0; i < envelope.length; i++) {
            envelope[i] = (float) envelopeMicrovolts.at((double) i / Block.FAST_HZ);
        }
        for (float[] row : rows) {
            for (int i = 1; i < row.length; i++) {
                row[i] = random.nextFloat() - 0.5f;
            }
        }
        colour.applyInPlace(rows);
        for (int sensor = 0; sensor < rows.length; sensor++) {
            float[] row = rows[sensor];
            float scale = (float) (Math.pow(random.nextDouble(), unevenness) / rootMeanSquare(row));
            for (int i = 0; i < row.length; i++) {
                row[i] = microvolts[sensor][i] + scale * envelope[i] * row[i];
            }
        }
        return new Excerpt(names, rows);
    }

    private static double rootMeanSquare(float[] row) {
        double squares = 0;
        for (float value : row) {
            squares += (double) value * value;
        }
        return Math.sqrt(squares / row.length);
    }
}
