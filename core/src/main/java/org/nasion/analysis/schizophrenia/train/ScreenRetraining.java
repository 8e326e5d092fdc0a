package org.nasion.analysis.schizophrenia.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.detect.PatternClassifier;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.analysis.schizophrenia.detect.Population;
import org.nasion.analysis.schizophrenia.detect.Projection;
import org.nasion.analysis.schizophrenia.paper.HmmPair;
import org.nasion.learning.hmm.BaumWelch;
import org.nasion.training.Example;

/** Learns from reviewers' decisions, held near the prior. */
final class ScreenRetraining {
    /** Strangers of one class alone would teach it their laboratory, so a new population needs this many of each. */
    static final int FEWEST_STRANGERS_OF_A_CLASS = 8;

    private static final double RETRAINING_PENALTY = 1;

    /** In retraining, each state of the prior counts for this many intervals: about twenty people for a class. */
    private static final double PRIOR_INTERVALS = 300;

    private ScreenRetraining() {}

    /** The cases that retraining would learn from. */
    static List<LabelledMinute> teachable(PatternScreen prior, List<LabelledMinute> cases) {
        List<LabelledMinute> strangers = strangers(prior, cases);
        return formPopulation(strangers)
                ? cases
                : cases.stream().filter(one -> !strangers.contains(one)).toList();
    }

    static PatternScreen retrained(PatternScreen prior, List<LabelledMinute> cases) {
        List<LabelledMinute> taught = teachable(prior, cases);
        List<LabelledMinute> strangers = strangers(prior, taught);
        List<Population> known = new ArrayList<>(prior.populations());
        if (!strangers.isEmpty()) {
            known.add(PopulationTraining.fit(strangers, PopulationTraining.agesOf(strangers), List.of()));
        }
        return taught.isEmpty()
                ? prior
                : new PatternScreen(Screen.VERSION, classifier(prior.classifier(), taught), known);
    }

    static List<LabelledMinute> strangers(PatternScreen prior, List<LabelledMinute> cases) {
        return cases.stream()
                .filter(one -> prior.populations().stream()
                        .allMatch(
                                population -> population.objection(one.minute()).isPresent()))
                .toList();
    }

    private static boolean formPopulation(List<LabelledMinute> strangers) {
        return Math.min(LabelledMinute.subjects(strangers, true), LabelledMinute.subjects(strangers, false))
                >= FEWEST_STRANGERS_OF_A_CLASS;
    }

    /** The HMMs adapt to left-out scores here too. */
    private static PatternClassifier classifier(PatternClassifier prior, List<LabelledMinute> cases) {
        Function<List<LabelledMinute>, Projection> refit =
                some -> ScreenTraining.refitted(prior.projection(), some, RETRAINING_PENALTY);
        Map<Boolean, List<double[][]>> sequences = ScreenTraining.sequences(
                cases.stream().map(LabelledMinute::subject).distinct().count() < 2
                        ? List.of()
                        : ScreenTraining.leftOut(cases, refit));
        return new PatternClassifier(
                refit.apply(cases),
                new HmmPair(
                        BaumWelch.adapt(
                                prior.hmms().controls(), sequences.getOrDefault(false, List.of()), PRIOR_INTERVALS),
                        BaumWelch.adapt(
                                prior.hmms().patients(), sequences.getOrDefault(true, List.of()), PRIOR_INTERVALS)),
                prior.logOddsScale());
    }

    /** One case for a recording, from its last decision that names a class. */
    static List<LabelledMinute> casesOf(List<Example> examples) {
        Map<String, LabelledMinute> byRecording = new TreeMap<>();
        for (Example example : examples) {
            classOf(example)
                    .ifPresent(patient -> Minute.in(example.evidence())
                            .filter(minute -> minute.serves(Method.DEFAULT))
                            .ifPresent(minute -> byRecording.put(
                                    example.recording(), new LabelledMinute(example.recording(), minute, patient))));
        }
        return List.copyOf(byRecording.values());
    }

    /**
     * Rejecting "schizophrenia" says normal, unless the reason blames the signal. Rejecting "normal" says nothing: only a
     * person's explicit word makes someone a patient.
     */
    private static Optional<Boolean> classOf(Example example) {
        boolean saysPatient = example.finding().subtype().equals(Verdict.SCHIZOPHRENIA);
        if (example.confirmed()) {
            return saysPatient || example.finding().subtype().equals(Verdict.NORMAL)
                    ? Optional.of(saysPatient)
                    : Optional.empty();
        }
        return saysPatient && Set.of("", "other").contains(example.reason()) ? Optional.of(false) : Optional.empty();
    }
}
