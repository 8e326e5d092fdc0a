package org.nasion.analysis.sleep.train;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.base.Progress;
import org.nasion.format.source.Companions;
import org.nasion.format.source.Limits;
import org.nasion.learning.network.Sample;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.Equipment;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.sleep.Stage;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Manifests;
import org.nasion.training.PublicData;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds the bundled sleep model. The terms of the Mons recordings allow scoring on them, but no training. */
final class BundledSleepModels {
    static final String TITLE = "Sleep and wake";
    static final String LIMITS =
            "It tells sleep from wake, and no depth. N1 and REM are often called wake. Sleeping children, infants and"
                    + " intensive care are untested: the slowing of coma, sedation or a seizure can be called sleep.";

    private static final List<String> AWAKE = List.of("adults", "children", "healthy", "moscow");
    private static final String DUBLIN = "sleep-dublin";
    private static final int FOLDS = 8;

    private final Map<LabelledRecording, List<Sample>> samples = new LinkedHashMap<>();
    private final Map<String, SleepEvaluation> results = new LinkedHashMap<>();

    private BundledSleepModels() {}

    static Model build(Path data, Consumer<Table> figures, Progress progress) {
        return new BundledSleepModels().run(data, figures, progress);
    }

    private Model run(Path data, Consumer<Table> figures, Progress progress) {
        Map<String, List<LabelledRecording>> sets = new LinkedHashMap<>(Map.of(DUBLIN, scored(data.resolve(DUBLIN))));
        AWAKE.forEach(name -> sets.put(
                name,
                recordingsIn(data.resolve(name)).stream()
                        .map(BundledSleepModels::awake)
                        .toList()));
        sets.values().stream()
                .flatMap(List::stream)
                .forEach(recording -> samples.put(recording, SleepTraining.samplesOf(recording)));
        progress.report(0.3);
        for (SubjectFolds.Fold<LabelledRecording> fold : SubjectFolds.of(sets.getOrDefault(DUBLIN, List.of()), FOLDS)) {
            Model model = without(fold.test());
            score("Dublin, unseen people", model, fold.test());
            score(
                    "The same with 60 simulated spike-waves a minute",
                    model,
                    fold.test().stream().map(BundledSleepModels::withSpikes).toList());
        }
        progress.report(0.7);
        for (String name : AWAKE) {
            List<LabelledRecording> laboratory = sets.getOrDefault(name, List.of());
            Model model = without(laboratory);
            score(name + ", unseen laboratory", model, laboratory);
            score(
                    name + ", unseen, recorded bipolar",
                    model,
                    laboratory.stream().map(BundledSleepModels::bipolar).toList());
        }
        Model model = without(List.of());
        SleepEvaluation mons = score("Mons, unseen laboratory", model, scored(data.resolve("sleep-mons")));
        List<LabelledRecording> sleeper = PublicData.normal(data.resolve("spikes"));
        score("A patient asleep, 19 electrodes, unseen", model, sleeper);
        score(
                "The same recorded bipolar",
                model,
                sleeper.stream().map(BundledSleepModels::bipolar).toList());
        figures.accept(SleepEvaluation.table(TITLE, results));
        return model.describedAs(
                Model.BUNDLED,
                new ModelCard(
                        TITLE,
                        "Hypnograms of 16 patients of St Vincent's University Hospital and University College Dublin (PhysioNet ucddb, ODC-By 1.0)."
                                + " Taken as awake: Mumtaz 2016 (CC BY 4.0), Motie Nasrabadi et al. 2020 (CC BY), Zyma et al. 2019 (ODC-By 1.0), and"
                                + " Gorbachevskaya and Borisov (no terms stated). Simulated spike-waves were added to copies.",
                        "Adults asleep in a sleep clinic; children of seven and over, and adults, awake.",
                        "Wake against N2 and N3, balanced accuracy: "
                                + Table.number(
                                        results.getOrDefault("Dublin, unseen people", mons)
                                                .balancedAccuracy(),
                                        2)
                                + " on unseen Dublin patients, and " + Table.number(mons.balancedAccuracy(), 2)
                                + " on three patients of another laboratory (DREAMS, Devuyst et al. 2011).",
                        LIMITS));
    }

    private Model without(List<LabelledRecording> tested) {
        List<Sample> training = samples.entrySet().stream()
                .filter(entry -> !tested.contains(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
        return SleepTrainer.modelOf(SleepTraining.fit(training, Progress.NONE), "");
    }

    private SleepEvaluation score(String name, Model model, List<LabelledRecording> recordings) {
        SleepEvaluation result = results.computeIfAbsent(name, unused -> new SleepEvaluation());
        recordings.forEach(recording -> result.add(model, recording));
        return result;
    }

    private static List<LabelledRecording> recordingsIn(Path folder) {
        Path manifest = folder.resolve("manifest.tsv");
        return Files.exists(manifest) ? Manifests.read(manifest) : PublicData.normal(folder);
    }

    private static List<LabelledRecording> scored(Path folder) {
        return PublicData.filesIn(folder, ".edf").stream()
                .map(file -> PublicData.withEvents(file, file.resolveSibling(Companions.stem(file) + "_events.tsv")))
                .toList();
    }

    private static LabelledRecording awake(LabelledRecording recording) {
        return new LabelledRecording(
                recording.name(),
                recording.subject(),
                "",
                List.of(Stage.WAKE.over(Span.ofSeconds(0, Limits.SECONDS))),
                recording.opener());
    }

    private static LabelledRecording bipolar(LabelledRecording recording) {
        return changed(recording, opened -> {
            try (opened) {
                return Equipment.bipolar(Excerpt.of(opened));
            }
        });
    }

    /** By the simulator, whose spike-waves are not those that training added. */
    private static LabelledRecording withSpikes(LabelledRecording recording) {
        return changed(recording, opened -> {
            Simulation simulation = Simulation.on(opened, 1);
            for (double second = 0.5; second < opened.info().recordedSeconds() - 1; second++) {
                simulation.add(EventKind.SPIKE_AND_WAVE.recipe(), second);
            }
            return simulation.recording();
        });
    }

    private static LabelledRecording changed(LabelledRecording recording, UnaryOperator<Recording> change) {
        return new LabelledRecording(
                recording.name(),
                recording.subject(),
                recording.label(),
                recording.events(),
                () -> change.apply(recording.open()));
    }
}
