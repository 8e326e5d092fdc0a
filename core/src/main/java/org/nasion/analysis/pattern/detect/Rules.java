package org.nasion.analysis.pattern.detect;

import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Names a train by the shape of its mean cycle, and says how strong the evidence is: 1 is just enough to show it. */
final class Rules {
    /** ACNS asks for six cycles. */
    static final int LEAST_CYCLES = 6;
    /** Weaker evidence is dropped. Between this and 1 it may continue a pattern, or show at a higher sensitivity. */
    static final double LEAST_STRENGTH = 0.4;

    /** From here up a cycle is nearly a sine wave, with no pause. */
    private static final double SINE_SHARE = 0.65;

    /** ACNS asks that most intervals be regular. A less regular stretch is no pattern by itself, but may continue one. */
    private static final double REGULARITY = 0.5, LEAST_REGULARITY = 0.3, MOST_IRREGULAR_STRENGTH = 0.6;

    private static final double SPIKINESS = 0.2, LOCKED_SPIKE_SHARE = 0.33;
    private static final double LEAST_MICROVOLTS = 20;
    /** Trains that are followed through plain background reach these by chance. */
    private static final double CHANCE_LIKENESS = 0.65, CHANCE_REPEATING = 0.35, CHANCE_CREST = 3;

    record Verdict(Piece.Family family, double strength) {}

    private Rules() {}

    static Optional<Verdict> judge(
            Train train, Search search, MeanCycle cycle, DoubleSupplier asymmetry, DoubleSupplier roughness) {
        double hertz = train.frequencyHz();
        double sine = cycle.sineShare();
        if (cycle.microvolts() < LEAST_MICROVOLTS) {
            return Optional.empty();
        }
        Verdict verdict = null;
        if (hertz >= 2.4
                && sine >= 0.2
                && sine <= 0.95
                && isSpiky(cycle)
                && cycle.lockedSpikeShare() >= LOCKED_SPIKE_SHARE) {
            verdict = new Verdict(Piece.Family.SPIKE_WAVE, spikeWave(train, cycle));
        } else if (search == Search.DISCHARGES && (sine < SINE_SHARE || (isSpiky(cycle) && cycle.crest() >= 6))) {
            verdict = new Verdict(Piece.Family.PERIODIC, periodic(train, cycle));
        } else if (sine >= SINE_SHARE && hertz >= 0.5 && hertz <= 4) {
            verdict = new Verdict(Piece.Family.RHYTHMIC, rhythmic(train, cycle, asymmetry, roughness));
        }
        return Optional.ofNullable(verdict).filter(found -> found.strength() >= LEAST_STRENGTH);
    }

    private static boolean isSpiky(MeanCycle cycle) {
        return cycle.spikiness() >= SPIKINESS;
    }

    /** Like waveforms that stand out from the pauses between them, at nearly regular intervals. */
    private static double periodic(Train train, MeanCycle cycle) {
        double regularity = train.regularity(Train.REGULAR_RATIO);
        if (regularity < LEAST_REGULARITY || train.echo() > 0.5 || train.likeness() <= CHANCE_LIKENESS) {
            return 0;
        }
        double strength = (train.likeness() - CHANCE_LIKENESS)
                * (Math.min(10, cycle.crest()) - CHANCE_CREST)
                * Math.min(1, cycle.repeatingShare() / 0.4)
                * Math.min(1, (0.6 - train.echo()) / 0.35)
                * Math.sqrt(Math.min(60, train.anchors().length))
                / 1.4;
        return regularity >= REGULARITY ? strength : Math.min(MOST_IRREGULAR_STRENGTH, strength / 2);
    }

    /** Delta waves that make up much of the activity, for some time. Healthy people's slow waves are small, and when they are one-sided they mostly come from a poor contact, whose field is narrow. */
    private static double rhythmic(Train train, MeanCycle cycle, DoubleSupplier asymmetry, DoubleSupplier roughness) {
        if (train.steadiness() < 0.6) {
            return 0;
        }
        double strength = (cycle.repeatingShare() - CHANCE_REPEATING)
                * Math.sqrt(Math.min(40, train.anchors().length / train.frequencyHz()))
                / 0.62;
        if (strength < LEAST_STRENGTH / 2 || Math.abs(asymmetry.getAsDouble()) < Math.log(1.8)) {
            return strength * Math.min(1, cycle.microvolts() / 40);
        }
        return strength * (roughness.getAsDouble() < 0.5 ? 1.4 : 0.7);
    }

    /** A spike in each cycle of a regular rhythm. A short run counts if its cycles are very much alike. */
    private static double spikeWave(Train train, MeanCycle cycle) {
        if (train.regularity(Train.REGULAR_RATIO) < 0.7 || train.echo() > 0.5 || train.likeness() < 0.82) {
            return 0;
        }
        return (cycle.repeatingShare() - CHANCE_REPEATING) * Math.sqrt(Math.min(60, train.anchors().length)) / 0.8;
    }
}
