package org.nasion.analysis.sleep.train;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nasion.analysis.sleep.detect.CentralRows;
import org.nasion.analysis.sleep.detect.EpochFeatures;
import org.nasion.analysis.sleep.detect.SleepModel;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.network.Sample;
import org.nasion.learning.network.Trainer;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Filter;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.augment.AddedSpikeWaves;
import org.nasion.simulation.augment.Dice;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.training.LabelledRecording;

/** Fits the sleep model to scored epochs, and to copies of them with other filters and with added spike-waves. */
final class SleepTraining {
    private static final Trainer TRAINER = new Trainer(40, 0.02, 0.001, 1);
    private static final double STAY_LOG_ODDS = 2;
    private static final int COPIES = 3;
    private static final double SHARE_WITH_SPIKES = 0.4;

    /** No stage of one recording counts for more than this many epochs. */
    private static final double MOST_EPOCHS = 60;

    /** N2 is the commonest sleep and the nearest to wake, and public labels have little of it. */
    private static final double N2_WEIGHT = 5;

    private SleepTraining() {}

    /** One recording's samples. N1 and REM are left out: a central spectrum cannot tell them from wake. */
    static List<Sample> samplesOf(LabelledRecording labelled) {
        Map<Stage, List<float[]>> byStage = new EnumMap<>(Stage.class);
        Hypnogram truth = Hypnogram.ofFindings(labelled.events());
        Dice dice = new Dice(labelled.subject().hashCode());
        try (Recording recording = labelled.open()) {
            ScalpReader reader = new ScalpReader(recording, Set.of());
            for (Span core : reader.scalp().sensors().isEmpty() ? List.<Span>of() : reader.cores()) {
                Signals rows = CentralRows.of(reader.read(core));
                for (int copy = 0; copy <= COPIES; copy++) {
                    Signals seen = copy == 0 ? rows : varied(rows, copy, dice);
                    for (Span epoch : EpochFeatures.epochsOf(core)) {
                        truth.at(epoch.middleMicros())
                                .filter(stage -> stage != Stage.N1 && stage != Stage.REM)
                                .ifPresent(stage -> EpochFeatures.of(seen, epoch)
                                        .ifPresent(byStage.computeIfAbsent(stage, unused -> new ArrayList<>())::add));
                    }
                }
            }
        }
        List<Sample> samples = new ArrayList<>();
        byStage.forEach((stage, epochs) -> {
            double weight =
                    Math.min(1, MOST_EPOCHS * (1 + COPIES) / epochs.size()) * (stage == Stage.N2 ? N2_WEIGHT : 1);
            epochs.forEach(epoch -> samples.add(Sample.of(epoch, stage.isAsleep(), weight)));
        });
        return samples;
    }

    private static Signals varied(Signals rows, int copy, Dice dice) {
        Filter filter = Filter.highPass(1, dice.between(0.3, 1.6), rows.rateHz())
                .then(dice.chance(0.5) ? Filter.lowPass(2, dice.between(25, 50), rows.rateHz()) : Filter.NONE);
        float[] row = filter.apply(rows.rows()[copy % rows.rows().length]);
        return rows.withRows(new float[][] {
            dice.chance(SHARE_WITH_SPIKES)
                    ? AddedSpikeWaves.over(row, rows.rateHz(), dice.between(0.1, 2), dice.between(2, 7), dice)
                    : row
        });
    }

    static SleepModel fit(List<Sample> samples, Progress progress) {
        if (samples.stream().mapToInt(Sample::label).distinct().count() < 2) {
            throw new ProblemException(
                    "The manifest has too little to learn from: it needs events tables with sleep_stage rows of wake, and of sleep, N2 or N3");
        }
        return new SleepModel(TRAINER.fit(balanced(samples), 1, List.of(), progress), STAY_LOG_ODDS);
    }

    /** Wake and sleep weigh the same. */
    static List<Sample> balanced(List<Sample> samples) {
        double[] totals = new double[2];
        samples.forEach(sample -> totals[sample.label()] += sample.weight());
        return samples.stream()
                .map(sample -> new Sample(sample.inputs(), sample.label(), sample.weight() / totals[sample.label()]))
                .toList();
    }
}
