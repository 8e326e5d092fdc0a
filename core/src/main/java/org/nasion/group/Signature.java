package org.nasion.group;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Mark;
import org.nasion.recording.Electrode;
import org.nasion.signal.Rows;

/**
 * What a discharge, or the mean of several, looks like: its field and its shape, each of length 1 so that size does not
 * count. The shape's apex points up, so it is the same at either pole of the field.
 */
record Signature(float[] field, float[] shape) {
    /** Where a discharge lies says more about its source than how it looks, and is measured with less noise. */
    private static final float SHAPE_WEIGHT = 0.6f;
    /** The shape is read from 78 ms before the apex to 280 ms after, and fades towards the ends. */
    private static final int BEFORE = 10, AFTER = 36;

    private static final double OPPOSITE = 0.75;
    private static final float[] TAPER = taper();

    /** Empty for a mark that has not been measured. */
    static Optional<Signature> of(Mark mark) {
        return SpikeEvidence.of(mark.evidence())
                .map(spike -> new Signature(unit(sharpened(fieldOf(spike, mark))), unit(tapered(spike.waveform()))));
    }

    /** Whether its strongest channel is an electrode of known place, or a derivation from one. */
    static boolean isPlaced(Mark mark) {
        return mark.finding().channels().isEmpty() || peakOf(mark).isPresent();
    }

    private static Optional<Electrode> peakOf(Mark mark) {
        return mark.finding().channels().stream()
                .findFirst()
                .flatMap(channel -> Electrode.named(channel.split("-", -1)[0]));
    }

    /** The voltage map, of length 1. Empty for a mark that has not been measured, or has no place. */
    static Optional<float[]> mapOf(Mark mark) {
        return SpikeEvidence.of(mark.evidence())
                .filter(spike -> isPlaced(mark))
                .map(spike -> unit(fieldOf(spike, mark)));
    }

    /** A peak off the 10-20 system counts at the nearest electrode of it. */
    private static float[] fieldOf(SpikeEvidence spike, Mark mark) {
        float[] field = spike.field();
        for (int i = 0; i < field.length; i++) {
            field[i] = Float.isFinite(field[i]) && isPlaced(mark) ? field[i] : 0;
        }
        if (!isPlaced(mark)) {
            field[0] = 1;
        }
        peakOf(mark).filter(peak -> spike.peakElectrode().isEmpty()).ifPresent(peak -> {
            Electrode nearest = Collections.min(Electrode.TEN_TWENTY, Comparator.comparingDouble(peak::radiansTo));
            field[Electrode.TEN_TWENTY.indexOf(nearest)] = (float) spike.peakMicrovolts();
        });
        return field;
    }

    /** The marks but for those whose field is the opposite of most, which would cancel them in an average. */
    static List<Mark> ofCommonPolarity(List<Mark> marks) {
        float[] sum = new float[Electrode.TEN_TWENTY.size()];
        marks.forEach(mark -> mapOf(mark).ifPresent(map -> Rows.addScaled(sum, map, Stats.dot(sum, map) < 0 ? -1 : 1)));
        double usual = marks.stream()
                .flatMap(mark -> mapOf(mark).stream())
                .mapToDouble(map -> Stats.dot(sum, map))
                .sum();
        float[] common = new float[sum.length];
        marks.forEach(mark -> mapOf(mark)
                .filter(map -> usual * Stats.dot(sum, map) >= 0)
                .ifPresent(map -> Rows.addScaled(common, map, 1)));
        unit(common);
        List<Mark> like = marks.stream()
                .filter(mark -> mapOf(mark)
                        .filter(map -> Stats.dot(common, map) < -OPPOSITE)
                        .isEmpty())
                .toList();
        return like.isEmpty() ? marks : like;
    }

    /** Stresses the strong electrodes, since the weak ones mostly show the background. */
    private static float[] sharpened(float[] field) {
        for (int i = 0; i < field.length; i++) {
            field[i] *= (float) Math.sqrt(Math.abs(field[i]));
        }
        return field;
    }

    private static float[] taper() {
        float[] taper = new float[BEFORE + AFTER];
        for (int i = 0; i < taper.length; i++) {
            taper[i] = 1 - 0.8f * (i < BEFORE ? (float) (BEFORE - i) / BEFORE : (float) (i - BEFORE) / AFTER);
        }
        return taper;
    }

    private static float[] tapered(float[] waveform) {
        int first = SpikeEvidence.WAVEFORM_APEX - BEFORE;
        float level = 0, weight = 0;
        for (int i = 0; i < TAPER.length; i++) {
            level += TAPER[i] * waveform[first + i];
            weight += TAPER[i];
        }
        float[] shape = new float[TAPER.length];
        for (int i = 0; i < shape.length; i++) {
            shape[i] = TAPER[i] * (waveform[first + i] - level / weight);
        }
        Rows.scale(shape, shape[BEFORE] < 0 ? -1 : 1);
        return shape;
    }

    private static float[] unit(float[] values) {
        float length = (float) Math.sqrt(Stats.dot(values, values));
        Rows.scale(values, length > 0 ? 1 / length : 0);
        return values;
    }

    static Signature mean(List<Signature> signatures) {
        float[] field = new float[signatures.get(0).field.length];
        float[] shape = new float[TAPER.length];
        for (Signature signature : signatures) {
            Rows.addScaled(field, signature.field, 1);
            Rows.addScaled(shape, signature.shape, 1);
        }
        return new Signature(unit(field), unit(shape));
    }

    /** 0 for equal ones; about 1.6 for unrelated ones. */
    float distanceTo(Signature other) {
        return 1 - Stats.dot(field, other.field) + SHAPE_WEIGHT * (1 - Stats.dot(shape, other.shape));
    }

    /** The index of the nearest of the others within the limit, or -1. */
    int nearest(List<Signature> others, float limit) {
        int best = -1;
        float least = limit;
        for (int index = 0; index < others.size(); index++) {
            Signature other = others.get(index);
            float byField = 1 - Stats.dot(field, other.field);
            if (byField < least) {
                float distance = byField + SHAPE_WEIGHT * (1 - Stats.dot(shape, other.shape));
                if (distance < least) {
                    least = distance;
                    best = index;
                }
            }
        }
        return best;
    }
}
