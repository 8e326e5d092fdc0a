package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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

/** What is no seizure but resembles one, made on calm EEG within a span. */
final class LookAlikes {
    private LookAlikes() {}

    /** Large irregular slow waves all over the head, with some theta activity and spindles, as in a sleeping child. */
    private static Excerpt asleep(Excerpt excerpt, Span span, Random random) {
        Filter slow = Filter.highPass(1, 0.5, Block.FAST_HZ)
                .then(Filter.lowPass(1, random.nextDouble(0.5, 2), Block.FAST_HZ))
                .then(Filter.lowPass(1, random.nextDouble(3, 15), Block.FAST_HZ));
        double microvolts = random.nextDouble(12, 50);
        double theta = microvolts * random.nextDouble(0.45);
        double spindles = microvolts * random.nextDouble(0.2, 0.9);
        double spindleHz = random.nextDouble(0.1, 0.3);
        double aroused = random.nextBoolean() ? 1 : random.nextDouble(0.2, 0.7);
        Waveform depth = time -> aroused + (1 - aroused) * (1 - during(span).at(time));
        Excerpt asleep = excerpt.sized(microvolts * random.nextDouble(0.3, 0.9));
        asleep = AddedNoise.coloured(asleep, slow, depth.times(microvolts), 0.3, random);
        asleep = AddedNoise.coloured(asleep, narrow(random.nextDouble(4.5, 7.5)), depth.times(theta), 0.3, random);
        return AddedNoise.coloured(
                asleep, narrow(random.nextDouble(11, 14)), time -> spindles * burst(spindleHz * time), 0.5, random);
    }

    static Recording sleep(Excerpt excerpt, Span span, Random random) {
        return asleep(excerpt, span, random).recording();
    }

    /** A child who dozes or wakes has theta of one frequency all over the head, often with muscle. */
    static Recording arousal(Excerpt excerpt, Span span, Random random) {
        Excerpt before =
                random.nextDouble() < 0.7 ? asleep(excerpt, span, random) : excerpt.sized(random.nextDouble(15, 50));
        Excerpt theta = AddedNoise.coloured(
                before,
                narrow(random.nextDouble(4.5, 7.5)),
                during(span).times(random.nextDouble(15, 70)),
                0.4,
                random);
        return (random.nextDouble() < 0.7
                        ? broadMuscle(theta, during(span).times(random.nextDouble(0.1, 0.6)), random)
                        : theta)
                .recording();
    }

    static Recording muscle(Excerpt excerpt, Span span, Random random) {
        return random.nextBoolean()
                ? with(excerpt, span, EventKind.MUSCLE.recipe().size(2, 30), random)
                : broadMuscle(excerpt, during(span), random).recording();
    }

    static Recording chewing(Excerpt excerpt, Span span, Random random) {
        if (random.nextBoolean()) {
            return with(excerpt, span, EventKind.CHEWING.recipe().size(3, 15), random);
        }
        double hertz = random.nextDouble(0.8, 2.2);
        Waveform bursts = during(span).times(time -> burst(hertz * time));
        double sway = random.nextDouble(-120, 120);
        Field jaw = Field.fallOff("T7", 0.7).plus(Field.fallOff("T8", 0.7), random.nextDouble(0.5, 1.5));
        return Simulation.on(broadMuscle(excerpt, bursts, random).recording(), 0)
                .add(Event.of(Span.ofSeconds(0, excerpt.seconds()), List.of(), jaw, bursts.times(sway)))
                .recording();
    }

    /** Blinks, movement, electrode faults and discharges between seizures, alone or mixed. */
    static Recording transients(Excerpt excerpt, Random random) {
        List<Recipe> recipes = new ArrayList<>(List.of(
                EventKind.MOVEMENT.recipe().seconds(2, 8).size(5, 25),
                EventKind.BLINK.recipe(),
                EventKind.POP.recipe(),
                EventKind.SPIKE_AND_WAVE.recipe().size(6, 16),
                EventKind.SPIKE_RUN.recipe().seconds(1, 2.5).size(8, 20),
                EventKind.WICKET.recipe(),
                EventKind.FLAT.recipe()));
        Collections.shuffle(recipes, random);
        return Simulation.on(excerpt.recording(), random.nextLong())
                .gapSeconds(1.5)
                .scatter(
                        random.nextInt(6, 25),
                        recipes.subList(0, random.nextInt(1, 5)).toArray(Recipe[]::new))
                .recording();
    }

    /** Runs of rhythmic slowing that do not evolve. */
    static Recording slowing(Excerpt excerpt, Random random) {
        return Simulation.on(excerpt.recording(), random.nextLong())
                .gapSeconds(8)
                .scatter(
                        3,
                        EventKind.RHYTHM
                                .recipe()
                                .hertz(1.5, 7)
                                .size(2, 5)
                                .seconds(4, 17)
                                .irregular(0.25))
                .recording();
    }

    /** The alpha rhythm when the eyes close, which starts a little fast; mu; or the response to flashes. */
    static Recording waking(Excerpt excerpt, Span span, Random random) {
        boolean flashes = random.nextDouble() < 0.3;
        double hertz = flashes ? random.nextDouble(5, 25) : random.nextDouble(7.5, 12.5);
        String side = !flashes && random.nextDouble() < 0.3 ? "C" : "O";
        Field field = Field.fallOff(side.equals("C") ? "C3" : "O1", 0.7)
                .plus(Field.fallOff(side.equals("C") ? "C4" : "O2", 0.7), random.nextDouble(0.5, 2));
        Simulation simulation = Simulation.on(excerpt.recording(), random.nextLong());
        return simulation
                .add(new SimulatedRhythm(
                                span,
                                hertz * (flashes ? 1 : random.nextDouble(1, 1.08)),
                                hertz,
                                random.nextDouble(1.5, flashes ? 3 : 7),
                                field)
                        .on(simulation, random))
                .recording();
    }

    /** A machine's steady line with harmonics, which is there throughout or comes and goes. */
    static Recording interference(Excerpt excerpt, Span span, Random random) {
        double hertz = random.nextDouble(2, 9);
        Simulation simulation = Simulation.on(excerpt.recording(), 0);
        double microvolts = Math.exp(random.nextDouble(-1.5, 2))
                * simulation.background().deviationMicrovolts(excerpt.names().get(0));
        double sway = random.nextBoolean() ? 0 : random.nextDouble(0.3);
        double swaySeconds = random.nextDouble(8, 30);
        Waveform line = time -> {
            double angle = 2 * Math.PI * (hertz * time + sway * swaySeconds * Math.sin(time / swaySeconds));
            return microvolts * (Math.sin(angle) + 0.3 * Math.sin(2 * angle));
        };
        Span when = random.nextDouble() < 0.3 ? Span.ofSeconds(0, excerpt.seconds()) : span;
        return simulation
                .add(Event.of(when, List.of(), SimulatedSeizures.focus(simulation, random), line))
                .recording();
    }

    /** Blink upon blink, or fluttering eyelids. */
    static Recording flutter(Excerpt excerpt, Span span, Random random) {
        Simulation simulation = Simulation.on(excerpt.recording(), random.nextLong());
        double period = 1 / Math.exp(random.nextDouble(0.2, 1.8));
        double lastPeriod = period * random.nextDouble(0.7, 1.4);
        double unevenness = random.nextDouble(0.05, 0.4);
        double size = random.nextDouble(8, 40) * Math.sqrt(period);
        for (double onset = span.startSeconds(); onset < span.endSeconds(); ) {
            double now = period + (lastPeriod - period) * (onset - span.startSeconds()) / span.durationSeconds();
            double seconds = Math.min(0.4, now);
            simulation.add(EventKind.BLINK.recipe().size(0.7 * size, 1.3 * size).seconds(seconds, seconds), onset);
            onset += now * (1 + unevenness * random.nextDouble(-1, 1));
        }
        return simulation.recording();
    }

    /** The same background, larger or smaller for a while. */
    static Recording amplitude(Excerpt excerpt, Span span, Random random) {
        return with(excerpt, span, EventKind.AMPLITUDE_CHANGE.recipe().size(1.5, 4), random);
    }

    private static Waveform during(Span span) {
        return time -> Math.max(0, Math.min(1, Math.min(time - span.startSeconds(), span.endSeconds() - time)));
    }

    private static Filter narrow(double hertz) {
        return Filter.highPass(12, 0.92 * hertz, Block.FAST_HZ).then(Filter.lowPass(12, 1.08 * hertz, Block.FAST_HZ));
    }

    /** Rises to 1 and falls again in the first half of each cycle. */
    private static double burst(double cycles) {
        return Math.pow(Math.max(0, Math.sin(2 * Math.PI * cycles)), 2);
    }

    /** Muscle that reaches further down the spectrum than the simulator's. */
    private static Excerpt broadMuscle(Excerpt excerpt, Waveform envelope, Random random) {
        Filter colour = Filter.highPass(1 + random.nextInt(3), random.nextDouble(8, 25), Block.FAST_HZ)
                .then(Filter.lowPass(2, random.nextDouble(45, 110), Block.FAST_HZ));
        double microvolts = random.nextDouble(15, 150);
        return AddedNoise.coloured(
                excerpt, colour, time -> microvolts * envelope.at(time), random.nextDouble(0.5, 3), random);
    }

    private static Recording with(Excerpt excerpt, Span span, Recipe recipe, Random random) {
        Simulation simulation = Simulation.on(excerpt.recording(), random.nextLong());
        SimulatedSeizures.add(simulation, span, recipe);
        return simulation.recording();
    }
}
