package org.nasion.analysis.seizure.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.mark.MarkKind;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Manifests;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** Builds the two bundled models from public scalp EEG, and measures them leaving out one Siena patient at a time. */
final class BundledSeizureModels {

    private static final String ADOLESCENTS = "resting adolescents";
    private static final String SLEEP = "sleep with spikes";
    private static final String SIENA_CREDIT = "Siena Scalp EEG (Detti et al. 2020, CC BY 4.0)";
    private static final String LIMITS = "Its seizures are from ten adults of one hospital. It misses seizures that are"
            + " brief, of low voltage, or hidden by muscle. Its calm EEG is minutes, not days, so expect false"
            + " marks in long recordings, above all from rhythmic slowing and movement. A seizure that lasts over five minutes needs a higher score. It was not validated on infants or in"
            + " intensive care. It proposes marks for review; it is no alarm.";

    private final List<LabelledRecording> siena;
    private final List<LabelledRecording> adults;
    private final List<LabelledRecording> adolescents;
    private final List<LabelledRecording> sleep;
    private final List<LabelledRecording> child;

    BundledSeizureModels(Path data) {
        siena = Manifests.read(data.resolve("siena/manifest.tsv"));
        adults = PublicData.normal(data.resolve("healthy"));
        adolescents = Manifests.read(data.resolve("moscow/manifest.tsv"));
        sleep = PublicData.normal(data.resolve("spikes"));
        child = List.of(
                PublicData.labelled(data.resolve("chbmit/chb01_03_Seizure.edf"), MarkKind.SEIZURE.word()),
                PublicData.labelled(data.resolve("chbmit/chb01_03_NonSeizure.edf"), "normal"));
    }

    List<Model> build(Consumer<Table> figures, Progress progress) {
        List<List<String>> rows = new ArrayList<>();
        List<Model> models = List.of(
                build(Method.DEFAULT, rows, progress.part(0, 0.7)),
                build(Method.PUBLISHED, rows, progress.part(0.7, 1)));
        figures.accept(SeizureEvaluation.table(
                "Seizures: scalp EEG, leaving out one Siena patient and a tenth of the other subjects at a time",
                List.of("Method", "Tested on"),
                rows,
                SeizureTrainer.RULE,
                "CHB-MIT is scored by the bundled model, which was not trained on it."));
        return models;
    }

    private Model build(Method method, List<List<String>> rows, Progress progress) {
        List<Clip> clips = clips(method, progress.part(0, 0.5));
        Predicate<Clip> trainable = clip -> method == Method.DEFAULT || clip.isAsLabelled();
        int patients =
                (int) siena.stream().map(LabelledRecording::subject).distinct().count();
        Map<String, SeizureEvaluation> groups = SeizureEvaluation.crossValidated(
                method, Clip.folds(clips, patients), trainable, progress.part(0.5, 0.95));
        SeizureModel model =
                SeizureTraining.fit(method, clips.stream().filter(trainable).toList(), progress.part(0.95, 1));
        groups.forEach(
                (group, tally) -> rows.add(tally.row(method.word(), group.equals(Clip.AS_LABELLED) ? "Siena" : group)));
        rows.add(SeizureEvaluation.of(method, model, Corpus.plain(method, child, Clip.AS_LABELLED, Progress.NONE))
                .row(method.word(), "CHB-MIT"));
        return Model.of(AnalysisKind.SEIZURES, method, Model.BUNDLED, card(method, patients, groups), model);
    }

    private List<Clip> clips(Method method, Progress progress) {
        List<Clip> clips = Corpus.forTraining(method, siena, progress.part(0, 0.4));
        clips.addAll(Corpus.plain(method, adults, Clip.HEALTHY, progress.part(0.4, 0.5)));
        clips.addAll(Corpus.plain(method, sleep, SLEEP, progress.part(0.5, 0.55)));
        clips.addAll(Corpus.plain(method, adolescents, ADOLESCENTS, progress.part(0.55, 0.6)));
        if (method == Method.DEFAULT) {
            clips.addAll(Corpus.variants(adults, 4, progress.part(0.6, 0.7)));
            clips.addAll(Corpus.variants(adolescents, 2, progress.part(0.7, 0.85)));
            clips.addAll(Corpus.variants(sleep, 70, progress.part(0.85, 1)));
        }
        return clips;
    }

    private ModelCard card(Method method, int patients, Map<String, SeizureEvaluation> groups) {
        SeizureEvaluation own = groups.getOrDefault(Clip.AS_LABELLED, SeizureEvaluation.NONE);
        SeizureEvaluation healthy = groups.getOrDefault(Clip.HEALTHY, SeizureEvaluation.NONE);
        String validation = String.format(
                Locale.ROOT,
                "Leaving out one patient at a time, with 95%% intervals: %d of %d seizures found, %s; %d false in %.0f calm"
                        + " minutes, of which %s were unmarked. %d false in %.0f minutes of healthy adults left out of training.",
                own.events().found(),
                own.events().events(),
                Scores.share(own.events().found(), own.events().events()),
                own.events().falseMarks(),
                own.events().minutes(),
                Scores.share(own.calmClipsClear(), own.calmClips()),
                healthy.events().falseMarks(),
                healthy.events().minutes());
        if (method == Method.PUBLISHED) {
            return new ModelCard(
                    "Seizure detector (NEWFM as published by Lee and Lim 2009)",
                    SIENA_CREDIT + ". The paper's Bonn recordings are intracranial, and were not used.",
                    patients + " patients with epilepsy.",
                    validation,
                    "It judges each three seconds alone, marks a great deal that is no seizure, and is here only for comparison.");
        }
        return new ModelCard(
                "Seizure detector (NEWFM)",
                SIENA_CREDIT
                        + "; resting adults (Zyma et al. 2019, ODC-By 1.0); resting adolescents (Gorbachevskaya and Borisov,"
                        + " Moscow State University; no terms stated); sleep (Nascimento, Barfuss, Jaffe, Westover and Jing 2022,"
                        + " CC BY-ND 4.0); and simulated seizures, sleep and artifacts on those recordings.",
                patients + " patients with seizures; without seizures, " + adults.size() + " healthy adults, "
                        + adolescents.size() + " adolescents and one sleeper.",
                validation
                        + " The candidate features and settings were chosen with these patients in view, which flatters the figures.",
                LIMITS);
    }
}
