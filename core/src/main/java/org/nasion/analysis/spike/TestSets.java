package org.nasion.analysis.spike;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;

/** Simulated recordings with known discharges, for the figures and for the check on forgetting. */
final class TestSets {
    private static final double DISCHARGES_A_MINUTE = 8;
    private static final double ARTIFACTS_A_MINUTE = 6;
    private static final int FIXED_RECORDINGS = 3;
    private static final double FIXED_SECONDS = 240;

    private TestSets() {}

    /** Adds spikes and sharp waves of 4 to 10 standard deviations, at any electrode, among blinks, pops and muscle. */
    static LabelledRecording withDischarges(LabelledRecording background, double f) {
        Function<Recording, Simulation> simulate = recording -> {
            double minutes = recording.info().recordedSeconds() / 60;
            return Simulation.on(recording, background.name().hashCode())
                    .scatter(
                            (int) Math.round(ARTIFACTS_A_MINUTE * minutes),
                            EventKind.MUSCLE.recipe(),
                            EventKind.BLINK.recipe(),
                            EventKind.POP.recipe())
                    .scatter(
                            (int) Math.round(DISCHARGES_A_MINUTE * minutes),
                            EventKind.SPIKE.recipe().size(4 * f, 10 * f),
                            EventKind.SHARP_WAVE.recipe().size(4 * f, 10 * f));
        };
        try (Recording recording = background.open()) {
            return new LabelledRecording(
                    background.name(),
                    background.subject(),
                    "",
                    simulate.apply(recording).truth(),
                    () -> simulate.apply(background.open()).recording());
        }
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
            ContextStage context = new ContextStage(traces);
            return simulation.truth().stream()
                    .map(truth -> {
                        Peak peak = PeakFinder.clearestIn(
                                traces,
                                List.of(traces.scalp().indexOf(truth.channels().get(0))),
                                traces.sampleAt(truth.span().startMicros()),
                                traces.sampleAt(truth.span().endMicros()));
                        return new Example(
                                "simulated-" + seed,
                                new Finding(MarkKind.SPIKE, "", truth.span(), truth.channels()),
                                truth.kind() == MarkKind.SPIKE,
                                "",
                                SpikeEvidence.pack(traces, context.measure(peak), List.of()));
                    })
                    .toList();
        }
    }

    private static Recipe[] recipes(EventKind... kinds) {
        return Arrays.stream(kinds).map(EventKind::recipe).toArray(Recipe[]::new);
    }
}
