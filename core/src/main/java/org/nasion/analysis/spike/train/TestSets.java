package org.nasion.analysis.spike.train;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.detect.FeatureExtractor;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.PeakFinder;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Dice;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;

/** Simulated recordings with known discharges, for the figures and for the check on forgetting. */
final class TestSets {
    private static final double DISCHARGES_A_MINUTE = 8;
    private static final double ARTIFACTS_A_MINUTE = 6;
    private static final int FIXED_RECORDINGS = 3;
    private static final double FIXED_SECONDS = 240;

    private TestSets() {}

    /** What "the background's standard deviation" of a simulated discharge is taken from. */
    enum Yardstick {
        /** The peak electrode's channel as recorded. */
        RECORDED,
        /** That electrode against the average reference, which is far quieter, so these discharges are smaller. */
        AVERAGE_REFERENCE
    }

    /** Adds spikes and sharp waves of 4 to 10 standard deviations, at any electrode, among blinks, pops and muscle. */
    static LabelledRecording withDischarges(LabelledRecording background, Yardstick yardstick) {
        return withDischarges(
                background, yardstick, DISCHARGES_A_MINUTE, List.of(EventKind.SPIKE, EventKind.SHARP_WAVE));
    }

    static LabelledRecording withIsolated(LabelledRecording background) {
        return withDischarges(background, Yardstick.RECORDED);
    }

    /** The same at another rate, with these kinds by turns. */
    static LabelledRecording withDischarges(
            LabelledRecording background, Yardstick yardstick, double perMinute, List<EventKind> kinds) {
        return simulated(
                background,
                recording -> simulation(
                        recording,
                        yardstick,
                        perMinute,
                        kinds,
                        background.name().hashCode()));
    }

    static LabelledRecording simulated(LabelledRecording background, Function<Recording, Simulation> simulate) {
        try (Recording recording = background.open()) {
            return new LabelledRecording(
                    background.name(),
                    background.subject(),
                    "",
                    simulate.apply(recording).truth(),
                    () -> simulate.apply(background.open()).recording());
        }
    }

    private static Simulation simulation(
            Recording recording, Yardstick yardstick, double perMinute, List<EventKind> kinds, long seed) {
        double minutes = recording.info().recordedSeconds() / 60;
        Simulation simulation = Simulation.on(recording, seed)
                .scatter(
                        (int) Math.round(ARTIFACTS_A_MINUTE * minutes),
                        recipes(EventKind.MUSCLE, EventKind.BLINK, EventKind.POP));
        List<Map.Entry<String, Double>> places =
                List.copyOf(Deviations.of(recording).entrySet());
        Dice dice = new Dice(~seed);
        for (int i = 0; i < Math.round(perMinute * minutes); i++) {
            Map.Entry<String, Double> place = dice.oneOf(places);
            Recipe recipe = kinds.get(i % kinds.size()).recipe().at(place.getKey());
            simulation.scatter(
                    1,
                    yardstick == Yardstick.RECORDED
                            ? recipe.microvolts(4 * place.getValue(), 10 * place.getValue())
                            : recipe.size(4, 10));
        }
        return simulation;
    }

    /** Discharges of every kind and look-alikes on synthetic EEG, measured where they were put. Always the same. */
    static List<Example> fixedExamples() {
        return Fixed.EXAMPLES;
    }

    /** Others like them, which retraining rehearses. They are kept apart so that the check on forgetting is fair. */
    static List<Example> rehearsalExamples() {
        return Rehearsal.EXAMPLES;
    }

    private static final class Rehearsal {
        static final List<Example> EXAMPLES = IntStream.of(-1, -2)
                .mapToObj(TestSets::examples)
                .flatMap(List::stream)
                .toList();
    }

    /** Made at first use. */
    private static final class Fixed {
        static final List<Example> EXAMPLES = IntStream.range(0, FIXED_RECORDINGS)
                .mapToObj(TestSets::examples)
                .flatMap(List::stream)
                .toList();
    }

    private static List<Example> examples(int seed) {
        Simulation simulation = Simulation.on(
                        SyntheticEeg.of(SyntheticEeg.CLINICAL, Block.FAST_HZ, FIXED_SECONDS, seed), seed)
                .gapSeconds(0.5)
                .scatter(
                        24,
                        recipes(
                                EventKind.MUSCLE,
                                EventKind.BLINK,
                                EventKind.POP,
                                EventKind.SPINDLE,
                                EventKind.WICKET,
                                EventKind.SHARP_ALPHA))
                .scatter(
                        70,
                        recipes(
                                EventKind.SPIKE,
                                EventKind.SHARP_WAVE,
                                EventKind.SPIKE_AND_WAVE,
                                EventKind.SPIKE,
                                EventKind.SHARP_WAVE,
                                EventKind.POLYSPIKE));
        try (Recording recording = simulation.recording()) {
            Traces traces = new Traces(new ScalpReader(recording, Set.of()).read(Span.ofSeconds(0, FIXED_SECONDS)));
            FeatureExtractor context = new FeatureExtractor(traces);
            return simulation.truth().stream()
                    .map(truth -> {
                        Peak peak = PeakFinder.clearestIn(
                                traces,
                                List.of(traces.indexOf(truth.channels().get(0))),
                                traces.sampleAt(truth.span().startMicros()),
                                traces.sampleAt(truth.span().endMicros()));
                        return new Example(
                                "simulated-" + seed,
                                new Finding(MarkKind.SPIKE, "", truth.span(), truth.channels()),
                                truth.kind() == MarkKind.SPIKE,
                                "",
                                context.evidence(peak, List.of()));
                    })
                    .toList();
        }
    }

    /** An even sample of at most so many. */
    static <T> List<T> some(List<T> all, int most) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }

    private static Recipe[] recipes(EventKind... kinds) {
        return Arrays.stream(kinds).map(EventKind::recipe).toArray(Recipe[]::new);
    }
}
