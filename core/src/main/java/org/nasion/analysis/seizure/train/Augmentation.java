package org.nasion.analysis.seizure.train;

import java.util.List;
import java.util.Random;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.AddedNoise;
import org.nasion.simulation.augment.Excerpt;

/** What is simulated on an excerpt without seizures, to teach what the labelled recordings hold too little of. */
enum Augmentation {
    /** As in a child, whose waves are larger and slower. */
    RESIZED("resized"),
    MUSCLE("simulated muscle"),
    SEIZURE("simulated seizure"),
    CHEWING("simulated chewing"),
    SLEEP("simulated sleep"),
    /** Blinks, movement, electrode faults, discharges between seizures, and brief steady rhythms. */
    TRANSIENTS("simulated transients"),
    ABSENCE("simulated absence"),
    /** Starts as rhythmic delta activity. */
    SLOW_SEIZURE("simulated slow seizure"),
    /** Stays under a few electrodes, which labelled seizures seldom do. */
    FOCAL_SEIZURE("simulated focal seizure");

    private static final double ONSET_SECONDS = 3;

    private final String group;

    Augmentation(String group) {
        this.group = group;
    }

    String group() {
        return group;
    }

    Clip on(Excerpt excerpt, String subject, Random random) {
        double seconds = excerpt.seconds() - ONSET_SECONDS;
        return switch (this) {
            case RESIZED -> clip(resized(excerpt.sized(1), 12, 55, random), subject, List.of());
            case SLEEP -> clip(sleep(excerpt, random).recording(), subject, List.of());
            case MUSCLE -> clip(muscle(excerpt, seconds, random), subject, List.of());
            case CHEWING -> clip(chewing(excerpt, seconds, random), subject, List.of());
            case TRANSIENTS -> clip(transients(excerpt, random), subject, List.of());
            case SEIZURE -> seizure(excerpt, EventKind.SEIZURE.recipe().size(2.5, 10), seconds, subject, random);
            case SLOW_SEIZURE ->
                seizure(
                        excerpt,
                        EventKind.SEIZURE.recipe().size(3, 8).hertz(2.2, 4).spreadRadians(0.6, 1.2),
                        seconds,
                        subject,
                        random);
            case FOCAL_SEIZURE ->
                clip(focalSeizure(excerpt, seconds, random), subject, List.of(Span.ofSeconds(ONSET_SECONDS, seconds)));
            case ABSENCE ->
                seizure(
                        excerpt,
                        EventKind.SPIKE_RUN
                                .recipe()
                                .generalised(1)
                                .hertz(2.5, 4)
                                .microvolts(150, 500)
                                .slowWave(0.7, 1.3),
                        random.nextDouble(9, 16),
                        subject,
                        random);
        };
    }

    static Recording resized(Excerpt excerpt, double leastGain, double mostGain, Random random) {
        return excerpt.scaled(random.nextDouble(leastGain, mostGain)).atSpeed(random.nextDouble(0.92, 1.1));
    }

    Clip clip(Recording recording, String subject, List<Span> seizures) {
        return Clip.of(Method.DEFAULT, recording, subject, group, seizures, Progress.NONE)
                .get(0);
    }

    private Clip seizure(Excerpt excerpt, Recipe recipe, double seconds, String subject, Random random) {
        Recording recording = with(excerpt.scaled(random.nextDouble(1, 1.6)), recipe.seconds(seconds, seconds), random);
        return clip(recording, subject, List.of(Span.ofSeconds(ONSET_SECONDS, seconds)));
    }

    private static Recording focalSeizure(Excerpt excerpt, double seconds, Random random) {
        double firstHz = random.nextDouble(3, 11);
        double lastHz = random.nextDouble(2.5, Math.min(firstHz, 7));
        double harmonic = random.nextDouble(0.5);
        double microvolts = random.nextDouble(50, 180);
        Waveform chirp = time -> {
            double angle = 2 * Math.PI * time * (firstHz + (lastHz - firstHz) * time / (2 * seconds));
            return microvolts * (Math.sin(angle) + harmonic * Math.sin(2 * angle));
        };
        List<String> places =
                excerpt.names().stream().filter(name -> !name.startsWith("Fp")).toList();
        String focus = places.isEmpty() ? excerpt.names().get(0) : places.get(random.nextInt(places.size()));
        Field field = Field.fallOff(focus, random.nextDouble(0.4, 1.1));
        return Simulation.on(excerpt.sized(random.nextDouble(6, 25)).recording(), 0)
                .add(Event.of(Span.ofSeconds(ONSET_SECONDS, seconds), List.of(), field, chirp))
                .recording();
    }

    /** Large irregular slow waves all over the head, with some theta activity and spindles, as in a sleeping child. */
    private static Excerpt sleep(Excerpt excerpt, Random random) {
        Filter slow = Filter.highPass(1, 0.5, Block.FAST_HZ)
                .then(Filter.lowPass(1, random.nextDouble(0.5, 2), Block.FAST_HZ))
                .then(Filter.lowPass(1, random.nextDouble(3, 15), Block.FAST_HZ));
        double microvolts = random.nextDouble(12, 50);
        double theta = microvolts * random.nextDouble(0.45);
        double spindles = microvolts * random.nextDouble(0.2, 0.9);
        double spindleHz = random.nextDouble(0.1, 0.3);
        Excerpt asleep = excerpt.sized(microvolts * random.nextDouble(0.3, 0.9));
        asleep = AddedNoise.coloured(asleep, slow, time -> microvolts, 0.3, random);
        asleep = AddedNoise.coloured(asleep, narrow(random.nextDouble(4.5, 7.5)), time -> theta, 0.3, random);
        return AddedNoise.coloured(
                asleep, narrow(random.nextDouble(11, 14)), time -> spindles * burst(spindleHz * time), 0.5, random);
    }

    private static Filter narrow(double hertz) {
        return Filter.highPass(12, 0.92 * hertz, Block.FAST_HZ).then(Filter.lowPass(12, 1.08 * hertz, Block.FAST_HZ));
    }

    /** Rises to 1 and falls again in the first half of each cycle. */
    private static double burst(double cycles) {
        return Math.pow(Math.max(0, Math.sin(2 * Math.PI * cycles)), 2);
    }

    private static Recording muscle(Excerpt excerpt, double seconds, Random random) {
        return random.nextBoolean()
                ? with(
                        excerpt,
                        EventKind.MUSCLE.recipe().seconds(seconds / 2, seconds).size(2, 15),
                        random)
                : broadMuscle(excerpt, time -> 1, random).recording();
    }

    private static Recording chewing(Excerpt excerpt, double seconds, Random random) {
        if (random.nextBoolean()) {
            return with(
                    excerpt,
                    EventKind.CHEWING.recipe().seconds(seconds, seconds).size(3, 15),
                    random);
        }
        double hertz = random.nextDouble(0.8, 2.2);
        Waveform bursts = time -> burst(hertz * time);
        double sway = random.nextDouble(-120, 120);
        Field jaw = Field.fallOff("T7", 0.7).plus(Field.fallOff("T8", 0.7), random.nextDouble(0.5, 1.5));
        return Simulation.on(broadMuscle(excerpt, bursts, random).recording(), 0)
                .add(Event.of(Span.ofSeconds(0, excerpt.seconds()), List.of(), jaw, time -> sway * bursts.at(time)))
                .recording();
    }

    /** Muscle that reaches further down the spectrum than the simulator's. */
    private static Excerpt broadMuscle(Excerpt excerpt, Waveform envelope, Random random) {
        Filter colour = Filter.highPass(1 + random.nextInt(3), random.nextDouble(8, 25), Block.FAST_HZ)
                .then(Filter.lowPass(2, random.nextDouble(45, 110), Block.FAST_HZ));
        double microvolts = random.nextDouble(15, 150);
        return AddedNoise.coloured(
                excerpt, colour, time -> microvolts * envelope.at(time), random.nextDouble(0.5, 3), random);
    }

    private static Recording transients(Excerpt excerpt, Random random) {
        Recipe run = EventKind.SPIKE_RUN.recipe().seconds(1, 2.5);
        List<Recipe> recipes = List.of(
                EventKind.MOVEMENT.recipe().seconds(2, 8).size(5, 25),
                EventKind.BLINK.recipe(),
                EventKind.POP.recipe(),
                EventKind.SPIKE_AND_WAVE.recipe(),
                run,
                EventKind.RHYTHM.recipe().size(2, 4).seconds(4, 14),
                EventKind.FLAT.recipe());
        Recipe recipe = recipes.get(random.nextInt(recipes.size()));
        return Simulation.on(excerpt.recording(), random.nextLong())
                .gapSeconds(recipe.equals(run) ? 5 : 0.3)
                .scatter(random.nextInt(4, 20), recipe)
                .recording();
    }

    private static Recording with(Excerpt excerpt, Recipe recipe, Random random) {
        return Simulation.on(excerpt.recording(), random.nextLong())
                .add(recipe, ONSET_SECONDS)
                .recording();
    }
}
