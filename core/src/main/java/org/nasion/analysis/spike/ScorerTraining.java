package org.nasion.analysis.spike;

import java.util.IdentityHashMap;
import java.util.List;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.training.LabelledRecording;

/** Trains the scorer, harvesting each recording once however many folds use it. */
final class ScorerTraining {
    private static final Trainer TRAINER = new Trainer(
            Integer.getInteger("epochs", 10), 0.004, Double.parseDouble(System.getProperty("decay", "2e-5")), 1);
    private static final List<Integer> HIDDEN = List.of(Integer.getInteger("h1", 48), Integer.getInteger("h2", 16));
    private static final int LEAST_COPIES = 1;
    private static final int MOST_COPIES = 40;

    /** About this many varied copies are made in all, which bounds the time and the memory. */
    private static final int COPIES_IN_ALL = Integer.getInteger("copies", 600);

    private final IdentityHashMap<LabelledRecording, List<Sample>> samples = new IdentityHashMap<>();

    ScorerTraining(List<LabelledRecording> recordings, Progress progress) {
        List<LabelledRecording> usable =
                recordings.stream().filter(Harvest::isUsable).toList();
        int copies = Math.max(LEAST_COPIES, Math.min(MOST_COPIES, COPIES_IN_ALL / Math.max(1, usable.size())));
        for (int i = 0; i < usable.size(); i++) {
            samples.put(
                    usable.get(i),
                    Harvest.of(
                            usable.get(i),
                            copies,
                            progress.part((double) i / usable.size(), (i + 1.0) / usable.size())));
        }
    }

    /** Fits on some of the recordings. */
    ScorerParameters fit(List<LabelledRecording> recordings, Progress progress) {
        List<Sample> chosen = recordings.stream()
                .flatMap(recording -> samples.getOrDefault(recording, List.of()).stream())
                .toList();
        if (chosen.stream().map(Sample::label).distinct().count() < 2) {
            throw new ProblemException(
                    "Training spikes needs at least 20 s of EEG that is labelled normal or has an events table."
                            + " The label \"spike\" does not say where the discharges are, so it serves only for evaluation.");
        }

        return new ScorerParameters(
                ScorerParameters.VERSION,
                TRAINER.fit(chosen, 1, HIDDEN, progress).shifted(0, -1.5),
                Lessons.NONE);
    }
}
