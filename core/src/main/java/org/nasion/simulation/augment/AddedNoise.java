package org.nasion.simulation.augment;

import java.util.Random;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.simulation.Waveform;

/** Noise that differs from sensor to sensor. */
public final class AddedNoise {
    private static final Filter WANDER = Filter.lowPass(1, 0.7, Block.FAST_HZ);
    /** Gains that give a wander of about 3 and 15 µV. */
    private static final float USUAL_WANDER = 30, POOR_WANDER = 160;

    private AddedNoise() {}

    public static Excerpt white(Excerpt excerpt, float microvolts, Dice dice) {
        return excerpt.withRows(row -> {
            float[] noisy = row.clone();
            for (int i = 0; i < noisy.length; i++) {
                noisy[i] += microvolts * dice.noise();
            }
            return noisy;
        });
    }

    /** At 50 or 60 Hz, up to this size and of either sign. */
    public static Excerpt mains(Excerpt excerpt, double microvolts, Dice dice) {
        double hertz = dice.chance(0.5) ? 50 : 60;
        float[] mains = sampled(excerpt, time -> microvolts * Math.sin(2 * Math.PI * hertz * time));
        return excerpt.withRows(row -> {
            float[] noisy = row.clone();
            Rows.addScaled(noisy, mains, (float) dice.between(-1, 1));
            return noisy;
        });
    }

    /** Filtered noise whose standard deviation is up to the envelope at each second. */
    public static Excerpt coloured(
            Excerpt excerpt, Filter colour, Waveform envelopeMicrovolts, double unevenness, Random random) {
        float[] envelope = sampled(excerpt, envelopeMicrovolts);
        float[][] rows = new float[excerpt.rows().length][envelope.length];
        for (float[] row : rows) {
            for (int i = 1; i < row.length; i++) {
                row[i] = random.nextFloat() - 0.5f;
            }
        }
        colour.applyInPlace(rows);
        for (int sensor = 0; sensor < rows.length; sensor++) {
            float[] row = rows[sensor];
            float scale = (float) (Math.pow(random.nextDouble(), unevenness) / Excerpt.rootMeanSquare(row));
            for (int i = 0; i < row.length; i++) {
                row[i] = excerpt.rows()[sensor][i] + scale * envelope[i] * row[i];
            }
        }
        return new Excerpt(excerpt.names(), rows);
    }

    /** Slow and fast noise, and at times much more of the slow on one electrode. */
    public static Excerpt restless(Excerpt excerpt, Random random) {
        float[] poor = excerpt.rows()[random.nextInt(excerpt.names().size() - 1)];
        float fastMicrovolts = (float) random.nextDouble(2, 18);
        return excerpt.withRows(row -> {
            float[] white = sampled(excerpt, time -> random.nextGaussian());
            float[] noisy = row.clone();
            Rows.addScaled(noisy, white, fastMicrovolts);
            Rows.addScaled(noisy, WANDER.apply(white), row == poor ? POOR_WANDER : USUAL_WANDER);
            return noisy;
        });
    }

    /** On about a fifth of the electrodes, noise that comes and goes, up to several times the size of the EEG's own. */
    public static Excerpt poorContacts(Excerpt excerpt, Dice dice) {
        return excerpt.withRows(row -> dice.chance(0.2) ? withPoorContact(row, dice) : row.clone());
    }

    private static float[] withPoorContact(float[] row, Dice dice) {
        float[] noise = unitNoise(
                row.length,
                Filter.highPass(1, 0.7, Block.FAST_HZ).then(Filter.lowPass(1, dice.scaleBetween(2, 40), Block.FAST_HZ)),
                dice);
        float[] swell = unitNoise(row.length, Filter.lowPass(2, dice.scaleBetween(0.3, 5), Block.FAST_HZ), dice);
        double size = dice.scaleBetween(0.15, 1)
                * Excerpt.rootMeanSquare(Filter.highPass(2, 2, Block.FAST_HZ).apply(row));
        double unevenness = dice.between(0.3, 0.9);
        float[] noisy = row.clone();
        for (int i = 0; i < noisy.length; i++) {
            noisy[i] += (float) (size * noise[i] * StrictMath.exp(unevenness * swell[i]));
        }
        return noisy;
    }

    private static float[] unitNoise(int length, Filter colour, Dice dice) {
        float[] white = new float[length];
        for (int i = 1; i < length; i++) {
            white[i] = dice.noise();
        }
        float[] noise = colour.apply(white);
        Rows.scale(noise, (float) (1 / (1e-9 + Excerpt.rootMeanSquare(noise))));
        return noise;
    }

    private static float[] sampled(Excerpt excerpt, Waveform waveform) {
        float[] samples = new float[excerpt.rows()[0].length];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (float) waveform.at((double) i / Block.FAST_HZ);
        }
        return samples;
    }
}
