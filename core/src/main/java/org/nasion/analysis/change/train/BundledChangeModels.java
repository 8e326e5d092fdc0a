package org.nasion.analysis.change.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.change.common.ChangeClassifier;
import org.nasion.analysis.change.detect.StepFeatures;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.training.LabelledRecording;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** Builds the two bundled models from public recordings with simulated changes added. */
final class BundledChangeModels {
    private static final List<String> TRAINED_ON = List.of("healthy", "siena/nonictal");
    private static final List<String> NEVER_TRAINED_ON = List.of("adults", "children", "moscow/normal");

    /** The sets that are never trained on are scored on one recording in this many. */
    private static final int STRIDE = 4;

    private static final String DATA =
            "Simulated changes of amplitude and added rhythms on two real backgrounds: 18 healthy"
                    + " adults at rest (Zyma et al. 2019, PhysioNet eegmat, ODC-By 1.0) and 29 minutes far from seizures of 10"
                    + " patients with epilepsy (Detti et al. 2020, PhysioNet Siena Scalp EEG, CC BY 4.0).";

    static final String LIMITS = "Never scored against changes marked by people. It finds abrupt changes that last four"
            + " seconds or more; it misses gradual ones, and those within three seconds of a segment's ends. Artifacts"
            + " that last are marked as changes.";

    private BundledChangeModels() {}

    static List<Model> build(Path data, Consumer<Table> figures, Progress progress) {
        Map<LabelledRecording, String> training = backgrounds(data, TRAINED_ON, 1);
        Map<LabelledRecording, String> strangers = backgrounds(data, NEVER_TRAINED_ON, STRIDE);
        List<ChangeEvaluation.Result> results = new ArrayList<>();
        List<Model> models = new ArrayList<>();
        for (Method method : Method.values()) {
            Progress part = progress.part(models.size() / 2.0, (models.size() + 1) / 2.0);
            ChangeEvaluation trials = trials(method, training, true, part.part(0, 0.5));
            List<Trial> unseen =
                    trials(method, strangers, false, part.part(0.5, 0.7)).scored();
            ChangeClassifier classifier = trials.fit(part.part(0.7, 0.8));
            ChangeEvaluation.Result result = trials.byLaboratory(unseen, classifier, part.part(0.8, 0.9));
            results.add(result);
            String paper =
                    method == Method.DEFAULT ? paperAdds(trials, unseen, result, figures, part.part(0.9, 1)) : "";
            models.add(Model.of(AnalysisKind.CHANGES, method, Model.BUNDLED, card(result, paper), classifier));
        }
        figures.accept(
                ChangeEvaluation.table("Change points, each laboratory scored by a model that never saw it", results));
        return models;
    }

    private static ChangeEvaluation trials(
            Method method, Map<LabelledRecording, String> laboratories, boolean forTraining, Progress progress) {
        return ChangeEvaluation.of(
                method,
                List.copyOf(laboratories.keySet()),
                one -> Objects.requireNonNull(laboratories.get(one)),
                forTraining,
                progress);
    }

    /** Trains the default again without NMED and PMEV, and with nothing else. Returns a sentence for the card. */
    private static String paperAdds(
            ChangeEvaluation trials,
            List<Trial> unseen,
            ChangeEvaluation.Result whole,
            Consumer<Table> figures,
            Progress progress) {
        EventTally with = whole.withChanges();
        EventTally without =
                ablated(trials, unseen, feature -> feature < StepFeatures.EIGEN_FEATURES, progress.part(0, 0.5));
        EventTally alone =
                ablated(trials, unseen, feature -> feature >= StepFeatures.EIGEN_FEATURES, progress.part(0.5, 1));
        figures.accept(new Table(
                "Change points: what the eigenspace measures add to the default, over all laboratories",
                List.of("The network weighs", "Found within 1 s", "Other marks a minute"),
                List.of(
                        row("everything", with),
                        row("all but NMED and PMEV", without),
                        row("NMED and PMEV alone", alone)),
                List.of()));
        return " The paper's NMED and PMEV help to name what changed. As for finding changes, the share is "
                + Table.number(with.sensitivity(), 2) + " with them and " + Table.number(without.sensitivity(), 2)
                + " without.";
    }

    private static EventTally ablated(
            ChangeEvaluation trials, List<Trial> unseen, IntPredicate zeroed, Progress progress) {
        ChangeEvaluation reduced = trials.without(zeroed);
        return reduced.byLaboratory(
                        unseen.stream().map(trial -> trial.without(zeroed)).toList(), reduced.fit(progress), progress)
                .withChanges();
    }

    private static List<String> row(String name, EventTally tally) {
        return List.of(name, Scores.share(tally.found(), tally.events()), Table.number(tally.falseAMinute(), 2));
    }

    /** One recording in so many, with its laboratory. A file's name begins with its subject. */
    private static Map<LabelledRecording, String> backgrounds(Path data, List<String> folders, int stride) {
        Map<LabelledRecording, String> laboratories = new LinkedHashMap<>();
        for (String folder : folders) {
            List<Path> files = PublicData.filesIn(data.resolve(folder), ".edf");
            for (int index = 0; index < files.size(); index += stride) {
                Path file = files.get(index);
                String subject = file.getFileName().toString().replaceFirst("[-_].*", "");
                laboratories.put(
                        new LabelledRecording(
                                file.toString(), subject, "normal", List.of(), () -> Recordings.open(file)),
                        folder.replaceFirst("/.*", ""));
            }
        }
        return laboratories;
    }

    private static ModelCard card(ChangeEvaluation.Result result, String more) {
        String figures = Stream.concat(TRAINED_ON.stream(), NEVER_TRAINED_ON.stream())
                .map(folder -> folder.replaceFirst("/.*", ""))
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
                "Simulated changes, each laboratory scored by a model that never saw it. " + figures + "." + more,
                LIMITS);
    }
}
