package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.detect.Corrections;
import org.nasion.analysis.spike.detect.Ensemble;
import org.nasion.analysis.spike.detect.SpikeClassifier;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Scorer;
import org.nasion.learning.network.Trainer;
import org.nasion.training.LabelledRecording;

/** Trains the scorer, harvesting each recording once however many folds use it. */
final class SpikeTraining {
    /** With one pair, a faint discharge's confidence swings widely from training to training. */
    private static final int PAIRS = 2;

    private static final List<Integer> HIDDEN = List.of(64, 24);

    /** A first, rough network finds the peaks that are plainly no discharge; one in ten of those then stands for them all. */
    private static final Trainer ROUGH_TRAINER = new Trainer(2, 0.004, 1e-5, 1);

    private static final List<Integer> ROUGH_HIDDEN = List.of(16);
    private static final double PLAIN_LOG_ODDS = -4;
    private static final int PLAIN_STRIDE = 10;

    /** Discharges are far rarer in a recording than in the varied copies. This sets the default sensitivity. */
    private static final double PRIOR_LOG_ODDS = -2.3;

    /** About this many varied copies are made in all, which bounds the time and the memory. */
    private static final int COPIES_IN_ALL = 1400;

    private static final int MOST_COPIES = 40;

    private final IdentityHashMap<LabelledRecording, List<Sample>> samples = new IdentityHashMap<>();

    SpikeTraining(List<LabelledRecording> recordings, Progress progress) {
        List<LabelledRecording> usable =
                recordings.stream().filter(CandidateMining::isUsable).toList();
        int copies = Math.max(1, Math.min(MOST_COPIES, COPIES_IN_ALL / Math.max(1, usable.size())));
        for (int i = 0; i < usable.size(); i++) {
            samples.put(
                    usable.get(i),
                    CandidateMining.of(
                            usable.get(i),
                            copies,
                            progress.part((double) i / usable.size(), (i + 1.0) / usable.size())));
        }
    }

    /** Fits on some of the recordings. */
    SpikeClassifier fit(List<LabelledRecording> recordings, Progress progress) {
        List<Sample> chosen = recordings.stream()
                .flatMap(recording -> samples.getOrDefault(recording, List.of()).stream())
                .toList();
        if (chosen.stream().map(Sample::label).distinct().count() < 2) {
            throw new ProblemException(
                    "Training spikes needs at least 20 s of EEG that is labelled normal or has an events table."
                            + " The label \"spike\" does not say where the discharges are, so it serves only for evaluation.");
        }
        return new SpikeClassifier(SpikeClassifier.VERSION, network(chosen, progress), Corrections.NONE);
    }

    private static Ensemble network(List<Sample> all, Progress progress) {
        Scorer rough =
                ROUGH_TRAINER.fit(all, 1, ROUGH_HIDDEN, progress.part(0, 0.15)).scorer();
        List<Sample> telling = new ArrayList<>();
        int plain = 0;
        for (Sample sample : all) {
            if (sample.label() == 1 || rough.logOdds(sample.inputs()) > PLAIN_LOG_ODDS) {
                telling.add(sample);
            } else if (plain++ % PLAIN_STRIDE == 0) {
                telling.add(Sample.of(sample.inputs(), false, PLAIN_STRIDE * sample.weight()));
            }
        }
        return new Ensemble(IntStream.range(0, PAIRS)
                .mapToObj(pair -> pair(
                        telling,
                        2 * pair + 1,
                        progress.part(0.15, 1).part((double) pair / PAIRS, (pair + 1.0) / PAIRS)))
                .flatMap(List::stream)
                .toList());
    }

    /** One starts with both sides weighed alike. The other learns mostly to say no, and scores clear discharges alike. */
    private static List<Network> pair(List<Sample> samples, int seed, Progress progress) {
        Trainer trainer = new Trainer(10, 0.002, 1e-4, seed);
        Network plainly = trainer.fit(samples, 1, HIDDEN, progress.part(0, 0.47));
        Network start =
                new Trainer(1, 0.004, 2e-3, seed + 1).fit(balanced(samples), 1, HIDDEN, progress.part(0.47, 0.53));
        Network evenly = trainer.fineTune(start, samples, progress.part(0.53, 1));
        return List.of(plainly.shifted(0, PRIOR_LOG_ODDS), evenly.shifted(0, PRIOR_LOG_ODDS));
    }

    private static List<Sample> balanced(List<Sample> samples) {
        double[] totals = new double[2];
        samples.forEach(sample -> totals[sample.label()] += sample.weight());
        return samples.stream()
                .map(sample -> new Sample(sample.inputs(), sample.label(), sample.weight() / totals[sample.label()]))
                .toList();
    }
}
