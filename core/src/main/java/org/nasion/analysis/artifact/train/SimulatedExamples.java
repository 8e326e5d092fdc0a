package org.nasion.analysis.artifact.train;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.mark.Evidence;
import org.nasion.recording.Span;
import org.nasion.training.Example;

/** Two fixed, separate sets of examples from wholly simulated EEG, made when first asked for. */
final class SimulatedExamples {
    private static final double SECONDS = 150;

    private SimulatedExamples() {}

    private static final class Rehearsal {
        static final List<TrainingExample> EXAMPLES = make(List.of(101L, 102L, 103L));
    }

    private static final class Check {
        static final List<TrainingExample> EXAMPLES = make(List.of(201L, 202L));
    }

    /** What retraining fits beside the decisions, so that it keeps what they do not speak of. */
    static List<TrainingExample> rehearsal() {
        return Rehearsal.EXAMPLES;
    }

    /** What reveals forgetting. No model is fitted to these. */
    static List<Example> examples() {
        return Check.EXAMPLES.stream()
                .filter(example -> example.sample().weight() >= 1)
                .map(example -> new Example(
                        "simulated",
                        example.pattern().kind().finding(new Span(0, 0), List.of()),
                        example.artifact(),
                        "",
                        example.pattern().addTo(Evidence.NONE, example.sample().inputs())))
                .toList();
    }

    private static List<TrainingExample> make(List<Long> seeds) {

        return seeds.stream()
                .flatMap(seed -> {
                    SimulatedEeg background = SimulatedEeg.synthetic(SECONDS, seed);
                    return Stream.of(
                            background.artifacts(seed),
                            background.brainEvents(seed),
                            background.criticalPatterns(seed));
                })
                .flatMap(scene -> TrainingExample.from(scene).stream())
                .toList();
    }
}
