package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.SourceFields;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;
import org.nasion.signal.Ranks;

/** Whether the event's field and surroundings are those of the eyes, the heart, the vertex, a poor electrode or a movement. */
final class SourceFeatures {
    static final int POLARITY = Features.FIRST_VERSION_COUNT;
    static final int FROM_MIDLINE = POLARITY + 1;
    static final int INFERIOR = POLARITY + 2;
    static final int UNPLACED = POLARITY + 3;
    static final int BLINK_FIT = POLARITY + 5;
    static final int GRADIENT_FIT = POLARITY + 7;
    static final int SECOND_NEIGHBOUR_SHARE = POLARITY + 25;

    /** The 10-20 system's lowest ring lies at 0.31. */
    private static final double INFERIOR_HEIGHT = 0.15;

    /** Stretches before and after the event, in samples from its apex. */
    private static final int[] SURROUNDINGS = {-160, -56, -12, 14, 56, 160};

    private static final int SURROUNDINGS_STRIDE = 4;

    private final Traces traces;
    private final boolean placed;
    private final Level sharpLevel;
    private final Level broadLevel;

    /** The whole head's background at one scale, which changes only every few seconds. */
    private final class Level {
        final int scale;
        float[] usual = new float[0];
        float median;
        float sum;

        Level(int scale) {
            this.scale = scale;
        }

        void moveTo(int sample) {
            float[] there = traces.backgrounds().usual(scale, sample);
            if (there != usual) {
                usual = there;
                median = Ranks.median(usual.clone(), usual.length);
                sum = 0;
                for (float one : usual) {
                    sum += one;
                }
            }
        }
    }

    SourceFeatures(Traces traces) {
        this.traces = traces;
        placed = traces.sensors() >= 5 && traces.sensor(0).electrode() != null;
        sharpLevel = new Level(Traces.SPIKE);
        broadLevel = new Level(Traces.BROAD);
    }

    void add(Features features, Peak peak, Wave wave, float[] field) {
        Electrode place = traces.sensor(peak.sensor()).electrode();
        features.add(peak.sign());
        features.add(place == null ? Double.NaN : Math.abs(place.x()));
        features.add(place != null && place.z() < INFERIOR_HEIGHT ? 1 : 0);
        features.add(place == null ? 1 : 0);
        features.add(traces.sensors() <= 2 ? 1 : 0);
        addFits(features, peak, field);
        addSurroundings(features, peak, sharpLevel);
        addSurroundings(features, peak, broadLevel);
        addNeighbours(features, peak, wave, field);
    }

    private void addFits(Features features, Peak peak, float[] field) {
        float[] fits = traces.layout().sources().cosines(field);
        float blink = fits[SourceFields.BLINK];
        float gradient = 0;
        for (int axis = SourceFields.FIRST_GRADIENT; axis < fits.length; axis++) {
            gradient += fits[axis] * fits[axis];
        }
        float[] mirrored = new float[field.length];
        for (int sensor = 0; sensor < field.length; sensor++) {
            int mirror = traces.layout().mirror(sensor);
            mirrored[sensor] = mirror < 0 ? 0 : field[mirror];
        }
        features.add(placed ? peak.sign() * blink * Math.abs(blink) : Double.NaN);
        features.add(placed ? fits[SourceFields.GLANCE] * fits[SourceFields.GLANCE] : Double.NaN);
        features.add(placed ? gradient : Double.NaN);
        features.add(placed ? blink * blink * blink * blink : Double.NaN);
        features.add(placed ? Features.cosine(field, mirrored) : Double.NaN);
    }

    /** A movement or a grimace disturbs the whole head for longer than a discharge does. */
    private void addSurroundings(Features features, Peak peak, Level level) {
        level.moveTo(peak.sample());
        features.addLog(level.usual[peak.sensor()] / level.median);
        features.addLog(level.sum / level.usual.length);
        float[] activity = traces.activity(level.scale);
        for (int stretch = 1; stretch < SURROUNDINGS.length; stretch++) {
            float mean =
                    mean(activity, peak.sample() + SURROUNDINGS[stretch - 1], peak.sample() + SURROUNDINGS[stretch]);
            features.addLog(mean / level.sum);
        }
    }

    private static float mean(float[] activity, int from, int to) {
        float total = 0;
        int count = 0;
        for (int sample = from; sample < to; sample += SURROUNDINGS_STRIDE) {
            total += Traces.at(activity, sample);
            count++;
        }
        return total / count;
    }

    /** A brain source's neighbours follow its steep part; those of a pop or of one muscle fibre do not. */
    private void addNeighbours(Features features, Peak peak, Wave wave, float[] field) {
        int lag = Math.max(2, Math.min(Traces.lag(Traces.SHARP), (wave.riseSamples() + wave.fallSamples()) / 3));
        int[] neighbours = traces.layout().neighbours(peak.sensor());
        float[] shares = new float[field.length];
        float[] own = new float[2 * lag + 5];
        int from = peak.sample() - lag - 2;
        for (int i = 0; i < own.length; i++) {
            own[i] = Traces.prominence(traces.row(peak.sensor()), from + i, lag);
        }
        float power = 1e-6f + Stats.dot(own, own);
        float unexplained = 0;
        float all = 1e-6f;
        for (int sensor = 0; sensor < field.length; sensor++) {
            float otherPower = project(traces.row(sensor), from, lag, own, shares, sensor);
            shares[sensor] /= power;
            all += otherPower;
            unexplained += otherPower - shares[sensor] * shares[sensor] * power;
        }
        float level = Ranks.median(shares.clone(), shares.length);
        float first = -1;
        float second = -1;
        float least = 1;
        for (int neighbour : neighbours) {
            float share = (shares[neighbour] - level) / Math.max(0.1f, 1 - level);
            second = Math.max(second, Math.min(first, share));
            first = Math.max(first, share);
            least = Math.min(least, share);
        }
        features.addRatio(neighbours.length > 0 ? first : Double.NaN);
        features.addRatio(neighbours.length > 1 ? second : Double.NaN);
        features.addRatio(neighbours.length > 0 ? least : Double.NaN);
        features.addLog(field.length > 2 ? unexplained / all : Double.NaN);
    }

    /** Stores the product of the row's steep part with the peak's own, and returns its power. */
    private static float project(float[] row, int from, int lag, float[] own, float[] products, int sensor) {
        float product = 0, power = 0;
        for (int i = 0; i < own.length; i++) {
            float value = Traces.prominence(row, from + i, lag);
            product += own[i] * value;
            power += value * value;
        }
        products[sensor] = product;
        return power;
    }
}
