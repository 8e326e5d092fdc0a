package org.nasion.analysis.spike.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.spike.detect.SpikeClassifier;
import org.nasion.analysis.spike.train.SpikeTraining.Mined;
import org.nasion.base.Progress;
import org.nasion.training.Table;

/** Builds the two bundled models from the public recordings, and the figures that the manual quotes. */
final class BundledSpikeModels {
    /** About how many varied copies of the backgrounds are made. */
    static final int COPIES = 3200;

    /** The laboratories that one trial model leaves out together. */
    private static final List<List<String>> LEFT_OUT = List.of(
            List.of(PublicRecordings.HEALTHY, PublicRecordings.MOSCOW, PublicRecordings.ICU),
            List.of(PublicRecordings.ADULTS, PublicRecordings.DUBLIN),
            List.of(PublicRecordings.CHILDREN, PublicRecordings.SIENA));

    private static final String DATA =
            "Simulated patients and look-alikes added to synthetic and real EEG: Zyma et al. 2019 (PhysioNet"
                    + " eegmat, ODC-By 1.0); Detti et al. 2020 (PhysioNet Siena Scalp EEG, CC BY 4.0); Mumtaz 2016 (figshare 4244171, CC BY 4.0);"
                    + " Motie Nasrabadi et al. 2020 (IEEE DataPort, CC BY); St Vincent's University Hospital and UCD (PhysioNet ucddb, ODC-By 1.0);"
                    + " Gorbachevskaya and Borisov (Moscow State University, no terms stated); Rockhill et al. (OpenNeuro ds002778, CC0);"
                    + " Nascimento, Barfuss, Jaffe, Westover and Jing 2022 (IFCN6, CC BY-ND 4.0). Real periodic discharges and spike-and-wave,"
                    + " model-labelled, from Jing et al. 2023 (IIIC, ODC-By 1.0).";

    private BundledSpikeModels() {}

    static List<Model> build(Path folder, Consumer<Table> figures, Progress progress) {
        PublicRecordings data = new PublicRecordings(folder);
        List<RealComplex> complexes = data.complexes();
        List<Mined> mined = SpikeTraining.mine(data.training(), complexes, COPIES, progress.part(0, 0.15));
        SpikeClassifier bundled = SpikeTraining.fit(mined, progress.part(0.15, 0.3));
        return List.of(
                validated(bundled, mined, data, figures, progress.part(0.3, 1)),
                PublishedSpikeModel.build(folder, figures));
    }

    /** The model with a card whose figures come from trial models, each fitted without some laboratories. */
    static Model validated(
            SpikeClassifier bundled,
            List<Mined> mined,
            PublicRecordings data,
            Consumer<Table> figures,
            Progress progress) {
        Validation validation = new Validation(data);
        List<Table> learning = new ArrayList<>();
        for (int i = 0; i < LEFT_OUT.size(); i++) {
            List<String> unseen = LEFT_OUT.get(i);
            SpikeClassifier trial = SpikeTraining.fit(
                    without(mined, unseen), progress.part((double) i / LEFT_OUT.size(), (i + 1.0) / LEFT_OUT.size()));
            for (String laboratory : unseen) {
                if (laboratory.equals(PublicRecordings.ICU)) {
                    validation.addFociAndClips(data.complexes(), trial.analysis());
                } else {
                    validation.addLaboratory(laboratory, trial);
                }
            }
            if (unseen.contains(PublicRecordings.HEALTHY)) {
                learning.add(LearningCurve.of(trial.toModel("trial", card("")), data.in(PublicRecordings.HEALTHY)));
            }
            if (unseen.contains(PublicRecordings.ADULTS)) {
                learning.add(BluntDischarges.trials(trial.toModel("trial", card("")), data));
            }
        }

        addPeople(validation, mined, bundled);
        validation.addLaboratory(PublicRecordings.MONS, bundled);
        validation.addOtherRealDischarges(bundled.analysis());
        validation.tables().forEach(figures);
        learning.forEach(figures);
        return bundled.toModel(Model.BUNDLED, card(validation.summary()));
    }

    private static void addPeople(Validation validation, List<Mined> mined, SpikeClassifier bundled) {
        List<Analysis> unseen = SpikeTraining.withoutEachPart(mined, bundled).stream()
                .map(SpikeClassifier::analysis)
                .toList();
        Map<String, Integer> parts = mined.stream().collect(Collectors.toMap(Mined::name, Mined::part));
        for (String laboratory :
                List.of(PublicRecordings.HEALTHY, PublicRecordings.ADULTS, PublicRecordings.CHILDREN)) {
            // A recording that is in no part was never trained on.
            validation.addPeople(laboratory, one -> unseen.get(parts.getOrDefault(one.name(), 0)));
        }
    }

    /** Leaving out the intensive care clips also leaves out every simulated patient who has one of their complexes. */
    static List<Mined> without(List<Mined> mined, List<String> laboratories) {
        boolean real = !laboratories.contains(PublicRecordings.ICU);
        return mined.stream()
                .filter(one ->
                        laboratories.stream().noneMatch(folder -> one.name().startsWith(folder + "/")))
                .map(one -> new Mined(
                        one.name(),
                        one.part(),
                        one.blocks().stream()
                                .filter(block -> real || !block.holdsRealComplexes())
                                .toList()))
                .toList();
    }

    static ModelCard card(String validation) {
        return new ModelCard(
                "Spike classifier: each peak in its context and beside its likenesses",
                DATA,
                "Adults, adolescents and children from 7 years, mostly awake. Sleep on one central channel, and eight minutes of one person on all. No newborns.",
                validation,
                "The share of discharges that it finds has been measured only on simulated and model-labelled discharges, not against expert labels."
                        + " It may mark benign sharp transients, such as small sharp spikes and wickets.");
    }
}
