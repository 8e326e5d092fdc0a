package org.nasion.analysis.schizophrenia.detect;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.mark.Evidence;

/** The default screen: the {@link PatternClassifier}, for minutes that lie within one of the populations it has learned from. */
public record PatternScreen(int version, PatternClassifier classifier, List<Population> populations) implements Screen {

    public PatternScreen {
        Objects.requireNonNull(classifier);
        if (populations.isEmpty()) {
            throw new IllegalArgumentException("The screen needs a population");
        }
        populations = populations.stream().map(Population::current).toList();
    }

    @Override
    public Verdict judge(Minute minute) {
        Population nearest = Collections.min(
                populations,
                Comparator.<Population, Boolean>comparing(
                                population -> population.objection(minute).isPresent())
                        .thenComparingDouble(population -> population.strangeness(minute)));
        Verdict verdict = nearest.objection(minute)
                .map(reason -> Verdict.indeterminate(reason, Evidence.NONE))
                .orElseGet(() -> classifier.judge(minute));
        return verdict.explainedBy(nearest.addTo(verdict.working(), minute));
    }
}
