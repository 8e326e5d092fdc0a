package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.signal.Filter;
import org.nasion.signal.Ranks;

/**
 * Finds the muscle in a stretch. Where fast activity is rough over the head and broad in frequency, the channels are unmixed
 * so that the fast band's fields stand apart from the brain's (after De Clercq et al. 2006, IEEE TBME 53:2583, with the
 * brain's fields in place of a lagged copy). {@link MuscleShare} then takes from each source only what is muscle.
 */
final class MuscleReducer {
    /** Muscle is measured from here up, where the brain has little. */
    static final double FAST_FROM_HZ = 23, FAST_MIDDLE_HZ = 48, FAST_TO_HZ = 96;

    /** The slow part of a discharge or a seizure has the field of its fast part, and is nearly free of muscle. */
    private static final double OWN_FROM_HZ = 7, OWN_TO_HZ = 15, OWN_WEIGHT = 3;

    private static final double ABOVE_BETA_HZ = 27;

    /** The rough, fast activity of the worst channel at which the reduction begins, and at which it is whole. */
    private static final double LEAST_MICROVOLTS = 5.5, WHOLE_MICROVOLTS = 1.4 * LEAST_MICROVOLTS;

    /** So many frames share one unmixing, which also sees so many on each side. */
    private static final int FRAMES = 6, CONTEXT = 3;

    /** The guards look this far beyond what is asked for. */
    private static final double GUARD_SECONDS = 1;

    private final BrainFields brain;
    private final RhythmGuard rhythms;
    private final Filter drift;
    private final double rateHz;

    MuscleReducer(ChannelGroup group) {
        brain = new BrainFields(group);
        rateHz = group.rateHz();
        rhythms = new RhythmGuard(brain, rateHz);
        drift = Filter.highPass(2, 3, rateHz);
    }

    /**
     * The muscle, which is right from one index up to another.
     *
     * @param firstSample the rows' place in their segment, which fixes the frames
     */
    float[][] find(float[][] rows, long firstSample, int from, int to) {
        ShortSpectra spectra = new ShortSpectra(rateHz);
        float[][] muscle = new float[rows.length][rows[0].length];
        if (spectra.bin(FAST_FROM_HZ) + 2 > spectra.bins()) {
            return muscle;
        }
        float[][] steady = drift.applyZeroPhase(rows);
        int hop = spectra.hop(), step = FRAMES * hop;
        int context = (int) (GUARD_SECONDS * rateHz);
        int first = (int) (Math.floorDiv(firstSample + Math.max(0, from - context) - spectra.length(), step) * step
                - firstSample);
        int steps = (Math.min(rows[0].length, to + context) - first + step - 1) / step;
        List<float[][]> frames = IntStream.range(-CONTEXT, steps * FRAMES + CONTEXT)
                .mapToObj(frame -> spectra.of(steady, first + frame * hop))
                .toList();
        List<float[][]> rough = frames.stream()
                .map(frame -> Sources.mixed(brain.roughFilters(), measured(spectra, frame)))
                .toList();
        boolean any = false;
        for (int index = 0; index < steps; index++) {
            int begin = index * FRAMES, end = begin + FRAMES + 2 * CONTEXT;
            float[] presence = presence(spectra, rough.subList(begin, end));
            if (IntStream.range(0, FRAMES).anyMatch(frame -> presence[frame] > 0)) {
                List<float[][]> near = frames.subList(begin, end).stream()
                        .map(frame -> measured(spectra, frame))
                        .toList();
                MuscleShare share = new MuscleShare(spectra, unmix(spectra, near), near);
                for (int frame = 0; frame < FRAMES; frame++) {
                    if (presence[frame] > 0) {
                        spectra.addTo(
                                muscle,
                                first + (begin + frame) * hop,
                                share.of(CONTEXT + frame, frames.get(begin + CONTEXT + frame), presence[frame]));
                    }
                }
                any = true;
            }
        }
        if (any) {
            rhythms.spare(muscle, firstSample, from, to);
            SpikeGuard.spare(rows, muscle, from, to, brain, rateHz);
        }
        return muscle;
    }

    private static float[][] measured(ShortSpectra spectra, float[][] frame) {
        return Arrays.stream(frame)
                .map(row -> Arrays.copyOf(row, 2 * spectra.bin(FAST_TO_HZ)))
                .toArray(float[][]::new);
    }

    /** For each frame between the contexts, from 0 for no muscle to 1. A spike fills too few frames to count. */
    private static float[] presence(ShortSpectra spectra, List<float[][]> rough) {
        float[] presence = new float[FRAMES];
        for (int channel = 0; channel < rough.get(0).length; channel++) {
            float[] broad = MuscleShare.broadShares(MuscleShare.meanPowers(rough, channel));
            float[] powers = new float[rough.size()];
            for (int frame = 0; frame < powers.length; frame++) {
                for (int bin = spectra.bin(ABOVE_BETA_HZ); bin < broad.length; bin++) {
                    powers[frame] += broad[bin] * ShortSpectra.power(rough.get(frame)[channel], bin);
                }
            }
            for (int frame = 0; frame < FRAMES; frame++) {
                double microvolts = Math.sqrt(Ranks.nth(
                        Arrays.copyOfRange(powers, frame, frame + 2 * CONTEXT + 1), 2 * CONTEXT + 1, CONTEXT + 1));
                presence[frame] = (float) Math.max(
                        presence[frame],
                        Math.min(1, (microvolts - LEAST_MICROVOLTS) / (WHOLE_MICROVOLTS - LEAST_MICROVOLTS)));
            }
        }
        return presence;
    }

    private Sources unmix(ShortSpectra spectra, List<float[][]> frames) {
        int size = frames.get(0).length;
        double[][] fast = new double[size][size], own = new double[size][size];
        for (float[][] frame : frames) {
            Sources.addProducts(fast, frame, 2 * spectra.bin(FAST_FROM_HZ), frame[0].length, 1);
            Sources.addProducts(own, frame, 2 * spectra.bin(OWN_FROM_HZ), 2 * spectra.bin(OWN_TO_HZ), 1);
        }
        double weight = OWN_WEIGHT * spread(brain.covariance()) / (spread(own) + 1e-3 * Sources.trace(own) + 1e-9);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                own[i][j] = weight * own[i][j] + brain.covariance()[i][j];
            }
        }
        return Sources.of(fast, own);
    }

    /** The summed variance about the channels' mean. */
    private static double spread(double[][] covariance) {
        return Sources.trace(covariance)
                - Arrays.stream(covariance).flatMapToDouble(Arrays::stream).sum() / covariance.length;
    }
}
