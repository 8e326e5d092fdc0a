package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.BlockScan;
import org.nasion.analysis.artifact.detect.Candidate;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.analysis.artifact.paper.EpochNetwork;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Scorer;
import org.nasion.mark.Detection;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.training.Table;

/** What the paper's parts add to the default: each classifier's errors with its measure from the paper, and without. */
final class PaperContribution {
    private static final long POP_STEP_MICROS = 3 * Times.SECOND / 64;

    private record Errors(long candidates, long with, long without) {
        Errors plus(Errors other) {
            return new Errors(candidates + other.candidates, with + other.with, without + other.without);
        }
    }

    private final Map<Transient, Errors> errors = new EnumMap<>(Transient.class);
    private Errors intensiveCare = new Errors(0, 0, 0);

    /** The block's candidates, the fast ones with the network's verdict on their moment as their last feature. */
    static List<Candidate> candidates(Block block, Network quantised) {
        EpochNetwork network = new EpochNetwork(quantised);
        List<Candidate> candidates = BlockScan.of(block).candidates();
        for (Candidate candidate :
                candidates.stream().filter(each -> each.pattern().isFast()).toList()) {
            long micros = candidate.pattern() == Transient.POP
                    ? candidate.span().startMicros() + POP_STEP_MICROS
                    : candidate.span().middleMicros();
            Epoch.around(block.referential(), micros).ifPresent(epoch -> {
                float[] levels = epoch.quantised(candidate.strongest(), epoch.adaptiveStepMicrovolts());
                int first = Epoch.SAMPLES / 2 - PublishedParameters.STRETCH * 3 / 4;
                candidate.features()[candidate.pattern().features()] = (float) network.logOddsAt(
                        levels, network.worstStart(levels, first, first + PublishedParameters.STRETCH / 2));
            });
        }
        return candidates;
    }

    /** The classifiers learned from the training examples, and the test examples come from other subjects. */
    void add(ArtifactClassifiers classifiers, List<TrainingExample> training, List<TrainingExample> test) {
        List<TrainingExample> sure =
                test.stream().filter(example -> example.sample().weight() >= 1).toList();
        for (Transient pattern :
                List.of(Transient.BLINK, Transient.GAZE, Transient.SWING, Transient.BURST, Transient.POP)) {
            List<Sample> samples = TrainingExample.samplesOf(sure, pattern);
            long shipped =
                    wrong(samples, features -> classifiers.confidence(pattern, features) >= Detection.SHOWN_FROM);
            long other = wrong(samples, theOtherWay(training, pattern));
            errors.merge(
                    pattern,
                    pattern.isFast()
                            ? new Errors(samples.size(), other, shipped)
                            : new Errors(samples.size(), shipped, other),
                    Errors::plus);
        }
    }

    /** A classifier without the paper's measure where the default has it, and with it where the default has not. */
    private static Predicate<float[]> theOtherWay(List<TrainingExample> training, Transient pattern) {
        Network network = ArtifactTraining.anew(training, pattern, pattern.isFast());
        Scorer scorer = network.scorer();
        return features -> scorer.logOdds(Arrays.copyOf(features, network.inputs())) >= 0;
    }

    private static long wrong(List<Sample> samples, Predicate<float[]> marks) {
        return samples.stream()
                .filter(sample -> marks.test(sample.inputs()) != (sample.label() == 1))
                .count();
    }

    /** Waves of critically ill patients that pass for blinks. Few of these patients blink. */
    void addIntensiveCare(
            ArtifactClassifiers classifiers, List<TrainingExample> training, List<LabelledEeg> recordings) {
        List<float[]> waves = new ArrayList<>();
        recordings.forEach(eeg -> eeg.forEachBlock(block -> BlockScan.of(block).candidates().stream()
                .filter(candidate -> candidate.pattern() == Transient.BLINK)
                .forEach(candidate -> waves.add(candidate.features()))));
        intensiveCare = new Errors(
                waves.size(),
                waves.stream()
                        .filter(features -> classifiers.confidence(Transient.BLINK, features) >= Detection.SHOWN_FROM)
                        .count(),
                waves.stream().filter(theOtherWay(training, Transient.BLINK)).count());
    }

    Table table() {
        List<List<String>> rows = new ArrayList<>();
        errors.forEach((pattern, counts) -> rows.add(List.of(
                pattern.word(),
                pattern.isFast() ? "quantiser and network" : "eye rule",
                Long.toString(counts.candidates),
                Long.toString(counts.without),
                Long.toString(counts.with))));
        return new Table(
                "What the paper's parts add to the default (simulated events on healthy adults left out)",
                List.of("Classifier", "Part", "Candidates", "Wrong without", "Wrong with"),
                rows,
                List.of(String.format(
                        Locale.ROOT,
                        "Of %d frontal waves in real intensive care clips, %d are called blinks without the eye rule and %d with it.",
                        intensiveCare.candidates,
                        intensiveCare.without,
                        intensiveCare.with)));
    }

    /** In a sentence, for the model's card. */
    String summary() {
        Errors eye = sum(false), network = sum(true);
        return String.format(
                Locale.ROOT,
                "Of the paper it uses the eye rule, which takes the wrong verdicts on blinks, glances and movements from %d to %d of %d simulated candidates,"
                        + " and the waves called blinks in intensive care clips from %d to %d."
                        + " The paper's quantiser and network were tried and left out: they take those on pops and muscle from %d to %d of %d.",
                eye.without,
                eye.with,
                eye.candidates,
                intensiveCare.without,
                intensiveCare.with,
                network.without,
                network.with,
                network.candidates);
    }

    private Errors sum(boolean network) {
        return errors.entrySet().stream()
                .filter(entry -> entry.getKey().isFast() == network)
                .map(Map.Entry::getValue)
                .reduce(new Errors(0, 0, 0), Errors::plus);
    }
}
