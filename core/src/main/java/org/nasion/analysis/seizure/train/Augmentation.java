package org.nasion.analysis.seizure.train;

import java.util.List;
import java.util.Random;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.Excerpt;

/** What is simulated on an excerpt without seizures, to teach what the labelled recordings hold too little of. */
enum Augmentation {
    SEIZURE(Family.FOCAL_SEIZURE, "spreading seizure", 20, 70),
    MUSCLE(Family.ARTIFACT, "muscle", 10, 60),
    FOCAL_SEIZURE(Family.FOCAL_SEIZURE, "focal seizure", 20, 60),
    SLOWING(Family.SLOW_RHYTHM, "rhythmic slowing", 4, 17),
    ABSENCE(Family.ABSENCE, "absence of 6-16 s", 6, 16),
    SLEEP(Family.SLEEP, "sleep of a child", 10, 60),
    BRIEF_SEIZURE(Family.FOCAL_SEIZURE, "focal seizure of 8-15 s", 8, 15),
    CHEWING(Family.ARTIFACT, "chewing", 10, 50),
    FAST_SEIZURE(Family.FAST_SEIZURE, "seizure above 8 Hz", 10, 40),
    TRANSIENTS(Family.ARTIFACT, "movement, blinks and discharges", 10, 20),
    LOW_VOLTAGE_SEIZURE(Family.FAST_SEIZURE, "low-voltage seizure", 15, 50),
    WAKING(Family.WAKING_RHYTHM, "alpha, mu and photic driving", 8, 50),
    SLOW_SEIZURE(Family.FOCAL_SEIZURE, "seizure that starts as delta", 20, 60),
    INTERFERENCE(Family.SLOW_RHYTHM, "interference", 15, 70),
    ONE_CHANNEL_SEIZURE(Family.FOCAL_SEIZURE, "seizure on one channel", 20, 60),
    AROUSAL(Family.SLEEP, "arousal with rhythmic theta", 8, 30),
    FLUTTER(Family.ARTIFACT, "runs of blinks", 6, 40),
    AMPLITUDE(Family.ARTIFACT, "change of amplitude", 10, 60);

    private final Family family;
    private final String words;
    private final double leastSeconds;
    private final double mostSeconds;

    Augmentation(Family family, String words, double leastSeconds, double mostSeconds) {
        this.family = family;
        this.words = words;
        this.leastSeconds = leastSeconds;
        this.mostSeconds = mostSeconds;
    }

    /** A recording with the span of what was added. */
    record Made(Recording recording, Span span, boolean seizure) {
        List<Span> seizures() {
            return seizure ? List.of(span) : List.of();
        }
    }

    Family family() {
        return family;
    }

    String group() {
        return "simulated " + words;
    }

    Made on(Excerpt calm, Random random) {
        double seconds = Math.min(random.nextDouble(leastSeconds, mostSeconds), calm.seconds() - 2);
        Span span = Span.ofSeconds(random.nextDouble(calm.seconds() - seconds), seconds);
        Recording recording =
                switch (this) {
                    case MUSCLE -> LookAlikes.muscle(calm, span, random);
                    case SLOWING -> LookAlikes.slowing(calm, random);
                    case SLEEP -> LookAlikes.sleep(calm, span, random);
                    case CHEWING -> LookAlikes.chewing(calm, span, random);
                    case TRANSIENTS -> LookAlikes.transients(calm, random);
                    case WAKING -> LookAlikes.waking(calm, span, random);
                    case INTERFERENCE -> LookAlikes.interference(calm, span, random);
                    case AROUSAL -> LookAlikes.arousal(calm, span, random);
                    case FLUTTER -> LookAlikes.flutter(calm, span, random);
                    case AMPLITUDE -> LookAlikes.amplitude(calm, span, random);
                    default -> seizure(calm, span, random);
                };
        return new Made(recording, span, family.isSeizure());
    }

    private Recording seizure(Excerpt calm, Span span, Random random) {
        Simulation simulation = Simulation.on(calm.recording(), random.nextLong());
        switch (this) {
            case SEIZURE -> SimulatedSeizures.spreading(simulation, span, random);
            case SLOW_SEIZURE -> SimulatedSeizures.slow(simulation, span, random);
            case ABSENCE -> SimulatedSeizures.absence(simulation, span, random);
            case FAST_SEIZURE -> SimulatedSeizures.fast(simulation, span, random);
            case LOW_VOLTAGE_SEIZURE -> SimulatedSeizures.lowVoltage(simulation, span, random);
            case ONE_CHANNEL_SEIZURE -> SimulatedSeizures.oneChannel(simulation, span, random);
            default -> SimulatedSeizures.focal(simulation, span, random);
        }
        return simulation.recording();
    }
}
