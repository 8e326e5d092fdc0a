package org.nasion.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.base.Progress;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

class RetrainingTest {
    private static final ModelCard CARD = new ModelCard("Memoriser", "", "", "", "");
    private static final Model PRIOR =
            Model.of(AnalysisKind.SPIKES, Method.DEFAULT, Model.BUNDLED, CARD, new Rejected(List.of()));

    record Rejected(List<String> recordings) {}

    @Test
    void aModelThatOnlyMemorisesRecordingsGainsNothingOnDecisionsLeftOut() {
        List<Example> examples = Stream.of("a", "b", "c", "d")
                .map(recording -> example(recording, false))
                .toList();
        Retraining.Result result = Retraining.run(memoriser(), PRIOR, PRIOR, examples, Progress.NONE);
        assertThat(examples).noneMatch(memoriser().proposes(result.model()));
        assertThat(result.comparison().rows().get(1)).endsWith("4 of 4 (100%)", "4 of 4 (100%)");
    }

    @Test
    void theSimulatedSetShowsWhatTheNewModelForgot() {
        Retraining.Result result = Retraining.run(
                memoriser(), PRIOR, PRIOR, List.of(example("a", false), example("b", true)), Progress.NONE);
        assertThat(result.comparison().rows().get(2)).endsWith("1 of 1 (100%)", "0 of 1 (0%)");
        assertThat(result.model().origin()).contains("2 decisions in 2 recordings");
    }

    private static Example example(String recording, boolean confirmed) {
        return new Example(
                recording,
                new Finding(MarkKind.SPIKE, "", Span.ofSeconds(1, 0.05), List.of()),
                confirmed,
                "",
                Evidence.NONE);
    }

    /** Learns to propose nothing in any recording where it saw a rejection. */
    private static Learner memoriser() {
        return (Learner) Proxy.newProxyInstance(
                Learner.class.getClassLoader(),
                new Class<?>[] {Learner.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "kind" -> AnalysisKind.SPIKES;
                    case "shortfall" -> Optional.empty();
                    case "simulatedExamples" -> List.of(example("a", true));
                    case "retrain" ->
                        Model.of(
                                AnalysisKind.SPIKES,
                                Method.DEFAULT,
                                "",
                                CARD,
                                new Rejected(((List<?>) arguments[1])
                                        .stream()
                                                .map(Example.class::cast)
                                                .filter(example -> !example.confirmed())
                                                .map(Example::recording)
                                                .toList()));
                    case "proposes" ->
                        (Predicate<Example>) example -> !((Model) arguments[0])
                                .parametersAs(Rejected.class)
                                .recordings()
                                .contains(example.recording());
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }
}
