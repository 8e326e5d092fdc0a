package org.nasion.analysis.change.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.training.LabelledRecording;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** Builds the two bundled models from public recordings with simulated changes added. */
final class BundledChangeModels {
    private static final int FOLDS = 4;
    private static final String HEALTHY = "healthy";
    private static final String SIENA = "siena";

    private static final String DATA =
            "Simulated changes of amplitude and added rhythms on two real backgrounds: 18 healthy"
                    + " adults at rest (Zyma et al. 2019, PhysioNet eegmat, ODC-By 1.0) and 29 minutes far from seizures of 10"
                    + " patients with epilepsy (Detti et al. 2020, PhysioNet Siena Scalp EEG, CC BY 4.0).";

    static final String LIMITS = "Never scored against changes marked by people. It finds abrupt changes that last four"
            + " seconds or more; it misses gradual ones, and those within three seconds of a segment's ends. Artifacts"
            + " that last are marked as changes.";

    private BundledChangeModels() {}

    static List<Model> build(Path data, Consumer<Table> figures, Progress progress) {
        List<LabelledRecording> healthy = backgrounds(data.resolve(HEALTHY));
        List<LabelledRecording> recordings = new ArrayList<>(healthy);
        recordings.addAll(backgrounds(data.resolve(SIENA).resolve("nonictal")));
        List<ChangeEvaluation.Result> results = new ArrayList<>();
        List<Model> models = new ArrayList<>();
        for (Method method : Method.values()) {
            Progress part = progress.part(models.size() / 2.0, (models.size() + 1) / 2.0);
            ChangeEvaluation trials = ChangeEvaluation.of(
                    method,
                    recordings,
                    recording -> healthy.contains(recording) ? HEALTHY : SIENA,
                    true,
                    part.part(0, 0.7));
            ChangeEvaluation.Result result = trials.crossValidate(FOLDS, part.part(0.7, 0.9));
            results.add(result);
            models.add(
                    Model.of(AnalysisKind.CHANGES, method, Model.BUNDLED, card(result), trials.fit(part.part(0.9, 1))));
        }
        figures.accept(
                ChangeEvaluation.table("Change points, on subjects not trained on (" + FOLDS + " folds)", results));
        return models;
    }

    /** In both sets a file's name begins with its subject. */
    private static List<LabelledRecording> backgrounds(Path folder) {
        return PublicData.filesIn(folder, ".edf").stream()
                .map(file -> new LabelledRecording(
                        file.toString(),
                        file.getFileName().toString().replaceFirst("[-_].*", ""),
                        "normal",
                        List.of(),
                        () -> Recordings.open(file)))
                .toList();
    }

    private static ModelCard card(ChangeEvaluation.Result result) {
        String figures = Stream.of(HEALTHY, SIENA)
                .map(source -> {
                    EventTally tally = result.of(source);
                    return source + ": " + Scores.share(tally.found(), tally.events()) + " found within 1 s, at "
                            + Table.number(tally.falseAMinute(), 2) + " other marks a minute";
                })
                .collect(Collectors.joining("; "));
        return new ModelCard(
                result.method() == Method.PUBLISHED ? "Change points, as published by Kim et al." : "Change points",
                DATA,
                "Adults, scalp EEG.",
                "Simulated changes, on subjects not trained on. " + figures + ".",
                LIMITS);
    }
}
