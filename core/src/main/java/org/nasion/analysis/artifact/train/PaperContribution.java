package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Scorer;
import org.nasion.training.Table;

/** What the paper's parts add to the default: each classifier's errors with its measure from the paper, and trained without. */
final class PaperContribution {
    private record Errors(long candidates, long with, long without) {
        Errors plus(Errors other) {
            return new Errors(candidates + other.candidates, with + other.with, without + other.without);
        }
    }

    private final Map<Transient, Errors> errors = new EnumMap<>(Transient.class);

    /** The classifiers learned from the training examples, and the test examples come from other subjects. */
    void add(ArtifactClassifiers classifiers, List<TrainingExample> training, List<TrainingExample> test) {
        List<TrainingExample> blind =
                training.stream().map(TrainingExample::withoutPaperMeasure).toList();
        List<TrainingExample> sure =
                test.stream().filter(example -> example.sample().weight() >= 1).toList();
        List<TrainingExample> sureBlind =
                sure.stream().map(TrainingExample::withoutPaperMeasure).toList();
        for (Transient pattern :
                List.of(Transient.BLINK, Transient.GAZE, Transient.SWING, Transient.BURST, Transient.POP)) {
            List<Sample> samples = TrainingExample.samplesOf(sure, pattern);
            errors.merge(
                    pattern,
                    new Errors(
                            samples.size(),
                            wrong(classifiers.network(pattern), samples),
                            wrong(
                                    ArtifactTraining.anew(blind, pattern),
                                    TrainingExample.samplesOf(sureBlind, pattern))),
                    Errors::plus);
        }
    }

    private static long wrong(Network network, List<Sample> samples) {
        Scorer scorer = network.scorer();
        return samples.stream()
                .filter(sample -> (scorer.logOdds(sample.inputs()) >= 0) != (sample.label() == 1))
                .count();
    }

    Table table() {
        List<List<String>> rows = new ArrayList<>();
        errors.forEach((pattern, counts) -> rows.add(List.of(
                pattern.word(),
                usesNetwork(pattern) ? "quantiser and network" : "eye rule",
                Long.toString(counts.candidates),
                Long.toString(counts.without),
                Long.toString(counts.with))));
        return new Table(
                "What the paper's parts add to the default (simulated events on healthy adults left out)",
                List.of("Classifier", "Part", "Candidates", "Wrong without", "Wrong with"),
                rows,
                List.of());
    }

    /** In a sentence, for the model's card. */
    String summary() {
        Errors eye = sum(false), network = sum(true);
        return String.format(
                Locale.ROOT,
                "The paper's eye rule takes the wrong verdicts on blinks, glances and movements from %d to %d of %d candidates,"
                        + " and its quantiser and network those on pops and muscle from %d to %d of %d.",
                eye.without,
                eye.with,
                eye.candidates,
                network.without,
                network.with,
                network.candidates);
    }

    private Errors sum(boolean network) {
        return errors.entrySet().stream()
                .filter(entry -> usesNetwork(entry.getKey()) == network)
                .map(Map.Entry::getValue)
                .reduce(new Errors(0, 0, 0), Errors::plus);
    }

    private static boolean usesNetwork(Transient pattern) {
        return pattern == Transient.POP || pattern == Transient.BURST;
    }
}
