package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nasion.analysis.Model;
import org.nasion.analysis.spike.train.SimulatedReviewer.Judged;
import org.nasion.analysis.spike.train.SimulatedReviewer.Trial;
import org.nasion.analysis.spike.train.SimulatedReviewer.Truth;
import org.nasion.base.Progress;
import org.nasion.recording.Recording;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** How the marks of an unseen recording change as a simulated reviewer decides more marks of another. */
final class LearningCurve {
    private static final List<Integer> DECISIONS = List.of(0, 20, 50, 100);

    private final Map<Integer, List<Judged>> stillMarked = new TreeMap<>();
    private int trials;

    /** Over each two neighbouring backgrounds. */
    static Table of(Model model, List<LabelledRecording> backgrounds) {
        LearningCurve curve = new LearningCurve();
        for (int i = 0; i + 1 < backgrounds.size(); i++) {
            try (Recording first = backgrounds.get(i).open();
                    Recording second = backgrounds.get(i + 1).open()) {
                curve.add(model, first, second);
            }
        }
        return curve.toTable();
    }

    private void add(Model model, Recording first, Recording second) {
        SpikeTrainer learner = new SpikeTrainer();
        Trial trial = SimulatedReviewer.trial(learner.analysis(model, null), first, second, trials++);
        for (int count : DECISIONS) {
            List<Example> decided = trial.decisions().stream().limit(count).toList();
            Predicate<Example> proposes = learner.proposes(learner.retrain(model, decided, Progress.NONE));
            stillMarked
                    .computeIfAbsent(count, unused -> new ArrayList<>())
                    .addAll(trial.unseen().stream()
                            .filter(judged -> proposes.test(judged.example()))
                            .toList());
        }
    }

    private Table toTable() {
        List<List<String>> rows = DECISIONS.stream()
                .map(count -> Stream.concat(
                                Stream.of("up to " + count),
                                Arrays.stream(Truth.values()).map(truth -> cell(count, truth)))
                        .toList())
                .toList();
        return new Table(
                "Learning from a simulated reviewer: marks left in another subject's recording",
                List.of("Decisions", "Look-alikes", "Discharges elsewhere", "Discharges at the look-alike's electrode"),
                rows,
                List.of("Sums over " + trials
                        + " pairs of healthy backgrounds, with simulated discharges and five kinds of look-alike."));
    }

    private String cell(int count, Truth truth) {
        return marked(count, truth) + " ("
                + Table.number(100.0 * (double) marked(count, truth) / (double) marked(0, truth), 1) + "%)";
    }

    private long marked(int count, Truth truth) {
        return stillMarked.getOrDefault(count, List.of()).stream()
                .filter(judged -> judged.truth() == truth)
                .count();
    }
}
