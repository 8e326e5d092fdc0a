package org.nasion.analysis.spike.detect;

import java.util.function.ToDoubleFunction;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/** Whether the event's field and surroundings are those of the eyes, the heart, the vertex, a poor electrode or a movement. */
final class SourceFeatures {
    static final int POLARITY = Features.FIRST_VERSION_COUNT;
    static final int FROM_MIDLINE = POLARITY + 1;
    static final int INFERIOR = POLARITY + 2;
    static final int UNPLACED = POLARITY + 3;
    static final int BLINK_FIT = POLARITY + 5;
    static final int GRADIENT_FIT = POLARITY + 7;
    static final int SECOND_NEIGHBOUR_SHARE = POLARITY + 25;

    private static final Electrode LEFT_EYE = new Electrode("", -0.35, 0.93, -0.1);
    private static final Electrode RIGHT_EYE = new Electrode("", 0.35, 0.93, -0.1);
    private static final Electrode LEFT_TEMPLE = Electrode.of("F9");
    private static final Electrode RIGHT_TEMPLE = Electrode.of("F10");
    private static final double EYE_RADIANS = 0.5;

    /** The 10-20 system's lowest ring lies at 0.31. */
    private static final double INFERIOR_HEIGHT = 0.15;

    /** Stretches before and after the event, in samples from its apex. */
    private static final int[] SURROUNDINGS = {-160, -56, -12, 14, 56, 160};

    private static final int SURROUNDINGS_STRIDE = 4;

    private final Traces traces;
    private final boolean placed;
    private final float[] blink;
    private final float[] glance;
    /** Three orthogonal fields that rise evenly across the head, as that of a distant source does. */
    private final float[][] gradients;

    SourceFeatures(Traces traces) {
        this.traces = traces;
        placed = traces.sensors() >= 5 && traces.sensor(0).electrode() != null;
        blink = field(place -> nearEye(place, LEFT_EYE) + nearEye(place, RIGHT_EYE));
        glance = field(place -> place.x() * Math.exp(-2 * place.radiansTo(place.x() < 0 ? LEFT_TEMPLE : RIGHT_TEMPLE)));
        gradients = new float[][] {field(Electrode::x), field(Electrode::y), field(Electrode::z)};
        for (int axis = 1; axis < gradients.length; axis++) {
            for (int earlier = 0; earlier < axis; earlier++) {
                Rows.addScaled(
                        gradients[axis],
                        gradients[earlier],
                        -Stats.dot(gradients[axis], gradients[earlier])
                                / (1e-6f + Stats.dot(gradients[earlier], gradients[earlier])));
            }
        }
    }

    private static double nearEye(Electrode place, Electrode eye) {
        return Math.exp(-place.radiansTo(eye) / EYE_RADIANS);
    }

    private float[] field(ToDoubleFunction<Electrode> strength) {
        float[] field = new float[traces.sensors()];
        for (int sensor = 0; sensor < field.length; sensor++) {
            Electrode place = traces.sensor(sensor).electrode();
            field[sensor] = place == null ? 0 : (float) strength.applyAsDouble(place);
        }
        return traces.layout().asSeen(field);
    }

    void add(Features features, Peak peak, Wave wave, float[] field) {
        Electrode place = traces.sensor(peak.sensor()).electrode();
        features.add(peak.sign());
        features.add(place == null ? Double.NaN : Math.abs(place.x()));
        features.add(place != null && place.z() < INFERIOR_HEIGHT ? 1 : 0);
        features.add(place == null ? 1 : 0);
        features.add(traces.sensors() <= 2 ? 1 : 0);
        addFits(features, peak, field);
        addSurroundings(features, peak);
        addNeighbours(features, peak, wave, field);
        addFastActivity(features, peak, wave);
    }

    private void addFits(Features features, Peak peak, float[] field) {
        double gradient = 0;
        for (float[] axis : gradients) {
            gradient += Math.pow(Features.cosine(field, axis), 2);
        }
        float[] mirrored = new float[field.length];
        for (int sensor = 0; sensor < field.length; sensor++) {
            mirrored[sensor] = traces.layout().mirror(sensor) < 0
                    ? 0
                    : field[traces.layout().mirror(sensor)];
        }
        double blinkFit = Features.cosine(field, blink);
        features.add(placed ? peak.sign() * blinkFit * Math.abs(blinkFit) : Double.NaN);
        features.add(placed ? Math.pow(Features.cosine(field, glance), 2) : Double.NaN);
        features.add(placed ? gradient : Double.NaN);
        features.add(placed ? Math.pow(blinkFit, 4) : Double.NaN);
        features.add(placed ? Features.cosine(field, mirrored) : Double.NaN);
    }

    /** A movement or a grimace disturbs the whole head for longer than a discharge does. */
    private void addSurroundings(Features features, Peak peak) {
        for (int scale : new int[] {Traces.SPIKE, Traces.BROAD}) {
            float[] usual = new float[traces.sensors()];
            float sum = 0;
            for (int sensor = 0; sensor < usual.length; sensor++) {
                usual[sensor] = traces.background(sensor, scale).usual(peak.sample());
                sum += usual[sensor];
            }
            features.addLog(usual[peak.sensor()] / Ranks.median(usual, usual.length));
            features.addLog(sum / usual.length);
            float[] activity = traces.activity(scale);
            for (int stretch = 1; stretch < SURROUNDINGS.length; stretch++) {
                float total = 0;
                int count = 0;
                for (int offset = SURROUNDINGS[stretch - 1];
                        offset < SURROUNDINGS[stretch];
                        offset += SURROUNDINGS_STRIDE) {
                    total += Traces.at(activity, peak.sample() + offset);
                    count++;
                }
                features.addLog(total / count / sum);
            }
        }
    }

    /** A brain source's neighbours follow its steep part; those of a pop or of one muscle fibre do not. */
    private void addNeighbours(Features features, Peak peak, Wave wave, float[] field) {
        int lag = Math.max(2, Math.min(Traces.lag(Traces.SHARP), (wave.riseSamples() + wave.fallSamples()) / 3));
        int[] neighbours = traces.layout().neighbours(peak.sensor());
        float[] shares = new float[field.length];
        float[] own = steepPart(peak.sensor(), peak, lag);
        float power = 1e-6f + Stats.dot(own, own);
        float unexplained = 0;
        float all = 1e-6f;
        for (int sensor = 0; sensor < field.length; sensor++) {
            float[] other = steepPart(sensor, peak, lag);
            shares[sensor] = Stats.dot(own, other) / power;
            all += Stats.dot(other, other);
            unexplained += Stats.dot(other, other) - shares[sensor] * shares[sensor] * power;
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

    private float[] steepPart(int sensor, Peak peak, int lag) {
        float[] part = new float[2 * lag + 5];
        for (int i = 0; i < part.length; i++) {
            part[i] = Traces.prominence(traces.row(sensor), peak.sample() + i - lag - 2, lag);
        }
        return part;
    }

    /** What the smoothing took from the event itself. */
    private void addFastActivity(Features features, Peak peak, Wave wave) {
        float[] row = traces.unsmoothed(peak.sensor());
        features.addLog(30
                * ArtifactFeatures.fastActivity(row, 2 * peak.sample() - 12, 2 * peak.sample() + 12)
                / wave.amplitude());
    }
}
