package org.nasion.analysis.pattern.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.mark.Detection;
import org.nasion.recording.Electrode;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Field;
import org.nasion.simulation.Waveform;

/** Adds repeating waves to a background. */
final class Trains {
    /** A negative sharp wave of 100 ms, then a slow wave. */
    static final Waveform DISCHARGE =
            seconds -> -bell(seconds, 0.018) + 0.3 * bell(seconds - 0.06, 0.025) - 0.4 * bell(seconds - 0.2, 0.06);

    static final Waveform BLINK = seconds -> bell(seconds, 0.06);
    static final Waveform QRS =
            seconds -> bell(seconds, 0.01) - 0.25 * bell(seconds - 0.028, 0.009) + 0.25 * bell(seconds - 0.25, 0.045);
    static final Field GENERALISED = Field.fallOff("Fz", 1);
    static final Field EYES = Field.over(place ->
            Math.exp(-1.7 * Math.min(place.radiansTo(Electrode.of("Fp1")), place.radiansTo(Electrode.of("Fp2")))));
    static final Field HEART = Field.over(place -> 0.7 * place.x() + 0.5 * place.y());

    private static final int RATE_HZ = Block.FAST_HZ;

    private final List<String> labels;
    private final float[][] rows;

    Trains(Recording background) {
        ScalpReader reader = new ScalpReader(background, Set.of());
        labels = new ArrayList<>(reader.scalp().names());
        float[][] scalp = reader.read(new Span(0, background.info().durationMicros()))
                .recorded()
                .rows();
        rows = Arrays.copyOf(scalp, scalp.length + 1);
        rows[scalp.length] = new float[scalp[0].length];
        labels.add("ECG");
    }

    private static double bell(double seconds, double width) {
        return Math.exp(-0.5 * Math.pow(seconds / width, 2));
    }

    /** Each interval differs from the mean by up to that share. */
    Trains add(
            Waveform wave,
            Field field,
            double microvolts,
            double fromSeconds,
            double toSeconds,
            double hertz,
            double jitter) {
        Random random = new Random(1);
        for (double at = fromSeconds; at < toSeconds; at += (1 + jitter * (2 * random.nextDouble() - 1)) / hertz) {
            addAt(at, 0.5, wave, field, microvolts);
        }
        return this;
    }

    Trains addRhythm(Field field, double microvolts, double fromSeconds, double toSeconds, double hertz) {
        addAt(
                (fromSeconds + toSeconds) / 2,
                (toSeconds - fromSeconds) / 2,
                seconds -> Math.sin(2 * Math.PI * hertz * seconds + Math.sin(seconds)),
                field,
                microvolts);
        return this;
    }

    private void addAt(double middle, double reach, Waveform wave, Field field, double microvolts) {
        for (int row = 0; row < rows.length; row++) {
            double weight = microvolts * field.at(labels.get(row));
            int end = (int) Math.min(rows[row].length, (middle + reach) * RATE_HZ);
            for (int i = (int) Math.max(0, (middle - reach) * RATE_HZ); i < end && weight != 0; i++) {
                rows[row][i] += (float) (weight * wave.at((double) i / RATE_HZ - middle));
            }
        }
    }

    Recording recording() {
        return MemoryRecording.of(labels, RATE_HZ, rows);
    }

    List<Detection> shown() {
        return MemoryResults.of(recording(), List.of(new PatternAnalysis())).shown(AnalysisKind.PATTERNS);
    }
}
