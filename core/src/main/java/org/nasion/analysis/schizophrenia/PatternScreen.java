package org.nasion.analysis.schizophrenia;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.nasion.mark.Evidence;

/** The default screen: the {@link PatternClassifier}, for minutes that lie within one of the populations it has learned from. */
record PatternScreen(int version, PatternClassifier classifier, List<Population> populations) implements Screen {
    /** Strangers of one class alone would teach it their laboratory, so a new population needs this many of each. */
    static final int FEWEST_STRANGERS_OF_A_CLASS = 8;

    PatternScreen {
        Objects.requireNonNull(classifier);
        if (populations.isEmpty()) {
            throw new IllegalArgumentException("The screen needs a population");
        }
    }

    static PatternScreen fit(List<Case> cases, Ages ages) {
        return new PatternScreen(VERSION, PatternClassifier.fit(cases), List.of(Population.of(cases, ages)));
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
        Evidence working = verdict.working()
                .with(ScreenExplanation.STRANGENESS, (float) nearest.spectrum().strangeness(minute.spectrum()), (float)
                        nearest.pattern().strangeness(minute.pattern()));
        return new Verdict(verdict.subtype(), verdict.confidence(), verdict.description(), working);
    }

    /** The cases that retraining would learn from. */
    List<Case> teachable(List<Case> cases) {
        List<Case> strangers = strangers(cases);
        return formPopulation(strangers)
                ? cases
                : cases.stream().filter(one -> !strangers.contains(one)).toList();
    }

    PatternScreen retrained(List<Case> cases) {
        List<Case> taught = teachable(cases);
        List<Case> strangers = strangers(taught);
        List<Population> known = new ArrayList<>(populations);
        if (!strangers.isEmpty()) {
            known.add(Population.of(strangers, Ages.of(strangers)));
        }
        return taught.isEmpty() ? this : new PatternScreen(VERSION, classifier.retrained(taught), known);
    }

    List<Case> strangers(List<Case> cases) {
        return cases.stream()
                .filter(one -> populations.stream()
                        .allMatch(
                                population -> population.objection(one.minute()).isPresent()))
                .toList();
    }

    private static boolean formPopulation(List<Case> strangers) {
        return Math.min(Case.subjects(strangers, true), Case.subjects(strangers, false)) >= FEWEST_STRANGERS_OF_A_CLASS;
    }
}
