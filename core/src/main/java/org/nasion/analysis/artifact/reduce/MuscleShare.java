package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.List;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;

/**
 * A Wiener filter on the sources of about a second. Each source has a muscle level of its own, read in the fast band. The
 * brain is equally large in all sources, so those with little muscle tell how much brain there is at each moment and
 * frequency, and a spike or a rhythm that they see is spared in the others too.
 */
final class MuscleShare {
    /** Nothing is taken below the first frequency, and all muscle from the second. */
    private static final double NONE_BELOW_HZ = 5, ALL_FROM_HZ = 14;
    /** Muscle's power falls below this, and a source never has more of it than it shows there. */
    private static final double CORNER_HZ = 18;
    /** Leaving muscle in is this much worse than taking out as much background. */
    private static final float EAGERNESS = 2f;
    /** The brain's own fast activity has at most this power a bin. */
    private static final float MOST_BRAIN_POWER = 0.5f;
    /** A bin this many times above those two bins to either side holds a rhythm, or mains. */
    private static final float LINE_TIMES = 6f;

    private static final float SLOWER_FROM_HZ = 14, STEEP_RATIO = 0.1f, FLAT_RATIO = 0.35f;
    private static final float LOW_MARGIN = 2;
    private static final int LEVEL_REACH = 2;
    private static final float FLOOR_TIMES_QUIET = 1.5f;
    private static final int LEAST_SOURCES_FOR_FLOOR = 4;

    private final ShortSpectra spectra;
    private final float[][] channelWeights;
    /** By frame, source and part of a bin. */
    private final List<float[][]> frames;
    /** By source and bin. */
    private final float[][] broad;

    private final float[][] meanPowers;
    /** By source and frame, the power of a fast bin. */
    private final float[][] levels;

    MuscleShare(ShortSpectra spectra, Sources sources, List<float[][]> channelFrames) {
        this.spectra = spectra;
        int size = sources.fields().length;
        channelWeights = new float[size][size];
        frames = channelFrames.stream()
                .map(frame -> Sources.mixed(sources.filters(), frame))
                .toList();
        broad = new float[size][];
        meanPowers = new float[size][];
        levels = new float[size][frames.size()];
        for (int source = 0; source < size; source++) {
            meanPowers[source] = meanPowers(frames, source);
            broad[source] = broadShares(meanPowers[source]);
            for (int frame = 0; frame < frames.size(); frame++) {
                levels[source][frame] = Math.max(
                        level(frame, source, MuscleReducer.FAST_FROM_HZ, MuscleReducer.FAST_MIDDLE_HZ),
                        level(frame, source, MuscleReducer.FAST_MIDDLE_HZ, MuscleReducer.FAST_TO_HZ));
            }
            Rows.scale(levels[source], flatness(source));
            for (int channel = 0; channel < size; channel++) {
                channelWeights[channel][source] = sources.fields()[source][channel];
            }
        }
    }

    /** By bin. */
    static float[] meanPowers(List<float[][]> frames, int row) {
        float[] power = new float[frames.get(0)[row].length / 2];
        for (float[][] frame : frames) {
            for (int bin = 0; bin < power.length; bin++) {
                power[bin] += ShortSpectra.power(frame[row], bin) / frames.size();
            }
        }
        return power;
    }

    /** By bin, the share of the power that lies in no narrow line. */
    static float[] broadShares(float[] power) {
        float[] shares = new float[power.length];
        Arrays.fill(shares, 1);
        for (int bin = 3; bin < power.length - 2; bin++) {
            float share = LINE_TIMES * Math.max(power[bin - 2], power[bin + 2]) / (power[bin] + Float.MIN_NORMAL);
            for (int near = bin - 1; near <= bin + 1 && share < 1; near++) {
                shares[near] = Math.min(shares[near], share * share);
            }
        }
        return shares;
    }

    /** From 0 for a source whose power falls steeply into the fast band, as that of a run of discharges does, to 1 for muscle. */
    private float flatness(int source) {
        float slower =
                Stats.mean(meanPowers[source], spectra.bin(SLOWER_FROM_HZ), spectra.bin(MuscleReducer.FAST_FROM_HZ));
        float ratio = Stats.mean(levels[source], 0, frames.size()) / (slower + Float.MIN_NORMAL);
        float share = Math.max(0, Math.min(1, (ratio - STEEP_RATIO) / (FLAT_RATIO - STEEP_RATIO)));
        return share * share;
    }

    private float level(int frame, int source, double fromHz, double toHz) {
        int from = spectra.bin(fromHz), to = spectra.bin(toHz);
        float sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += broad[source][bin] * ShortSpectra.power(frames.get(frame)[source], bin);
        }
        return sum / Math.max(1, to - from);
    }

    /** The muscle in one frame, by channel. Above the measured bins, each channel loses the share that it loses in the fast ones. */
    float[][] of(int frame, float[][] whole, float presence) {
        float[][] sources = frames.get(frame);
        float[] muscle = muscleLevels(frame);
        float[][] taken = new float[sources.length][sources[0].length];
        float[] powers = new float[sources.length];
        int bins = sources[0].length / 2;
        for (int bin = spectra.bin(NONE_BELOW_HZ); bin < bins; bin++) {
            double hertz = spectra.hertz(bin), relative = Math.min(1, hertz / CORNER_HZ);
            float shape = (float) (relative * relative);
            float most = presence
                    * (float) Math.max(0, Math.min(1, (hertz - NONE_BELOW_HZ) / (ALL_FROM_HZ - NONE_BELOW_HZ)));
            for (int source = 0; source < powers.length; source++) {
                powers[source] = 0.5f * ShortSpectra.power(sources[source], bin)
                        + 0.25f
                                * (ShortSpectra.power(sources[source], bin - 1)
                                        + ShortSpectra.power(sources[source], Math.min(bins - 1, bin + 1)));
            }
            float brain = brainPower(powers, muscle, shape);
            for (int source = 0; source < powers.length; source++) {
                float own = shape * muscle[source];
                float weighted = hertz >= CORNER_HZ
                        ? EAGERNESS * own
                        : Math.min(own, Math.max(0, meanPowers[source][bin] - LOW_MARGIN * brain));
                float gain = most * broad[source][bin] * weighted / (weighted + brain);
                taken[source][2 * bin] = gain * sources[source][2 * bin];
                taken[source][2 * bin + 1] = gain * sources[source][2 * bin + 1];
            }
        }
        float[][] channels = Sources.mixed(channelWeights, taken);
        Arrays.setAll(channels, channel -> extended(channels[channel], whole[channel]));
        return channels;
    }

    private float[] extended(float[] measured, float[] whole) {
        int from = 2 * spectra.bin(MuscleReducer.FAST_MIDDLE_HZ), count = measured.length - from;
        float share = Stats.dot(measured, from, whole, from, count)
                / (Stats.dot(whole, from, whole, from, count) + Float.MIN_NORMAL);
        float[] all = Arrays.copyOf(measured, whole.length);
        for (int i = measured.length; i < all.length; i++) {
            all[i] = Math.max(0, Math.min(1, share)) * whole[i];
        }
        return all;
    }

    /** Each source's level about that frame, less what the quiet sources show to be the brain's. */
    private float[] muscleLevels(int frame) {
        float[] muscle = new float[levels.length];
        for (int source = 0; source < muscle.length; source++) {
            muscle[source] = Stats.mean(levels[source], frame - LEVEL_REACH, frame + LEVEL_REACH + 1);
        }
        float floor = muscle.length < LEAST_SOURCES_FOR_FLOOR
                ? 0
                : Math.min(
                        MOST_BRAIN_POWER,
                        FLOOR_TIMES_QUIET * Ranks.nth(muscle.clone(), muscle.length, muscle.length / 4));
        for (int source = 0; source < muscle.length; source++) {
            muscle[source] = Math.max(0, muscle[source] - floor);
        }
        return muscle;
    }

    /** The likeliest power that all sources share on top of their muscle, by two steps of the usual multiplicative update. */
    private static float brainPower(float[] powers, float[] muscle, float shape) {
        double brain = Ranks.nth(powers.clone(), powers.length, 3 * powers.length / 10) + 1e-9;
        for (int step = 0; step < 2; step++) {
            double observed = 0, expected = 0;
            for (int source = 0; source < powers.length; source++) {
                double precision = 1 / (shape * muscle[source] + brain);
                observed += powers[source] * precision * precision;
                expected += precision;
            }
            brain = brain * observed / expected + 1e-9;
        }
        return (float) brain;
    }
}
