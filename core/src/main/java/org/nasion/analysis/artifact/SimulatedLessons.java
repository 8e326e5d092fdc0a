package org.nasion.analysis.artifact;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.mark.Evidence;
import org.nasion.recording.Span;
import org.nasion.training.Example;

/** Two fixed, separate sets of lessons from wholly simulated EEG, made when first asked for. */
final class SimulatedLessons {
    private static final double SECONDS = 150;

    private SimulatedLessons() {}

    private static final class Rehearsal {
        static final List<Lesson> LESSONS = make(List.of(101L, 102L, 103L));
    }

    private static final class Check {
        static final List<Lesson> LESSONS = make(List.of(201L, 202L));
    }

    /** What retraining fits beside the decisions, so that it keeps what they do not speak of. */
    static List<Lesson> rehearsal() {
        return Rehearsal.LESSONS;
    }

    /** What reveals forgetting. No model is fitted to these. */
    static List<Example> examples() {
        return Check.LESSONS.stream()
                .filter(lesson -> lesson.sample().weight() >= 1)
                .map(lesson -> new Example(
                        "simulated",
                        lesson.pattern().kind().finding(new Span(0, 0), List.of()),
                        lesson.artifact(),
                        "",
                        Evidence.NONE.with(
                                lesson.pattern().word(), lesson.sample().inputs())))
                .toList();
    }

    private static List<Lesson> make(List<Long> seeds) {
        return seeds.stream()
                .flatMap(seed -> {
                    Clip background = Clip.synthetic(SECONDS, seed);
                    return Stream.of(Scenes.artifacts(background, seed), Scenes.brainEvents(background, seed));
                })
                .flatMap(scene -> Lesson.from(scene).stream())
                .toList();
    }
}
