package org.nasion.analysis.spike.train;

import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;

/** The time courses of {@link VariedFoci}, each of height about 1. */
final class VariedShapes {
    /** How long before its sharp part a discharge may begin. */
    static final double LEAD_SECONDS = 0.25;

    static final String TEXTBOOK = "textbook";

    /** A discharge's time course, from the start of its sharp part. */
    record Complex(String subtype, Waveform waveform, double sharpSeconds, double seconds) {}

    private final Dice dice;

    VariedShapes(Dice dice) {
        this.dice = dice;
    }

    Waveform muscle(double seconds) {
        float[] noise = new float[(int) (seconds * Block.FAST_HZ) + 2];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = dice.noise();
        }
        float[] band = Filter.highPass(2, dice.between(15, 35), Block.FAST_HZ)
                .then(Filter.lowPass(2, dice.between(45, 120), Block.FAST_HZ))
                .apply(noise);
        double flatness = dice.between(0.1, 2);
        return t -> 1.4
                * band[Math.min(band.length - 1, (int) (t * Block.FAST_HZ))]
                * Math.pow(Math.abs(Math.sin(Math.PI * t / seconds)), flatness);
    }

    /** As most real discharges look: a short rise, a longer fall to below the baseline, and a slow wave. */
    Complex textbook() {
        double seconds = dice.between(0.03, 0.1);
        double trough = dice.between(0.06, 0.11) + seconds * dice.between(0, 1.2);
        double slow = dice.between(0.2, 0.45);
        Waveform waveform = peak(seconds, dice.between(0.35, 0.55), dice.between(1, 2), true)
                .plus(peak(trough, dice.between(0.3, 0.5), 2, true)
                        .times(-dice.between(0.2, 1.7))
                        .delayed(0.6 * seconds))
                .plus(peak(slow, dice.between(0.3, 0.55), 1.5, true)
                        .times(dice.between(0.2, 1.1))
                        .delayed(0.6 * seconds + 0.6 * trough))
                .plus(peak(0.06, 0.6, 2, true).times(-dice.between(0, 0.5)).delayed(-0.045));
        return new Complex(TEXTBOOK, waveform, 0.6 * seconds + 0.4 * trough, seconds + trough + slow);
    }

    /** Two to six spikes without a pause, and mostly a slow wave. */
    Complex polyspike() {
        double each = dice.between(0.035, 0.085);
        Waveform spike = peak(each, dice.between(0.35, 0.55), dice.between(1, 2), dice.chance(0.6))
                .plus(peak(each, 0.5, 2, true).times(-dice.between(0, 0.7)).delayed(0.55 * each));
        Waveform all = spike;
        double onset = 0;
        for (int more = (int) dice.between(1, 6); more > 0; more--) {
            onset += each * dice.between(0.9, 1.4);
            all = all.plus(spike.times(dice.between(0.6, 1.2)).delayed(onset));
        }
        double slow = dice.between(0.2, 0.45);
        return new Complex(
                "",
                all.plus(peak(slow, dice.between(0.3, 0.55), 1.5, true)
                        .times(dice.chance(0.25) ? 0 : dice.between(0.3, 1.2))
                        .delayed(onset + each)),
                onset + each,
                onset + each + slow);
    }

    /** One period of an absence. */
    Complex spikeAndWave(double period) {
        double sharp = dice.between(0.04, 0.11);
        double slow = period - 0.7 * sharp;
        Waveform one = peak(sharp, dice.between(0.35, 0.6), dice.between(1, 2), true)
                .plus(peak(sharp, 0.5, 2, true).times(-dice.between(0, 1.2)).delayed(0.55 * sharp))
                .plus(peak(sharp, 0.5, 2, true).times(-dice.between(0, 1)).delayed(-0.55 * sharp))
                .plus(peak(slow * dice.between(0.75, 1), dice.between(0.3, 0.6), dice.between(0.6, 1.6), true)
                        .times(dice.between(0.5, 1.7))
                        .delayed(sharp));
        return new Complex("", one, sharp, period + sharp);
    }

    Complex anyComplex(double seconds) {
        boolean rounded = dice.chance(0.6);
        double stretch = rounded ? dice.between(1, 1.35) : 1;
        Waveform waveform = peak(
                stretch * seconds,
                dice.between(0.22, 0.55),
                rounded ? dice.between(1.2, 3.5) : dice.between(1, 1.6),
                rounded);
        double end = stretch * seconds;
        if (dice.chance(0.45)) {
            double trough = seconds * dice.between(0.6, 2);
            waveform = waveform.plus(peak(trough, dice.between(0.25, 0.5), 2, true)
                    .times(-dice.between(0.1, 0.8))
                    .delayed(end * dice.between(0.6, 0.95)));
        }
        if (dice.chance(0.25)) {
            double lead = Math.min(LEAD_SECONDS, seconds * dice.between(0.5, 1.2));
            waveform = waveform.plus(
                    peak(lead, 0.5, 2, true).times(-dice.between(0.05, 0.4)).delayed(-0.7 * lead));
        }
        double slow = dice.between(0.14, 0.5);
        if (dice.chance(0.6)) {
            double height = dice.chance(0.6) ? dice.between(0.1, 0.9) : -dice.between(0.15, 0.7);
            waveform = waveform.plus(peak(slow, dice.between(0.3, 0.55), dice.between(1, 3), true)
                    .times(height)
                    .delayed(end * 0.85 + dice.between(0, 0.05)));
        }
        return new Complex("", waveform, end, end + Math.max(slow + 0.05, 2 * seconds));
    }

    /** One wave of height 1, whose flanks are straight or a quarter sine, raised to a power. */
    static Waveform peak(double seconds, double riseShare, double power, boolean rounded) {
        double rise = riseShare * seconds;
        return t -> {
            double share = t < rise ? t / rise : (seconds - t) / (seconds - rise);
            return share <= 0 ? 0 : Math.pow(rounded ? Math.sin(Math.PI / 2 * share) : share, power);
        };
    }
}
