package org.nasion.analysis.seizure.train;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Manifests;
import org.nasion.training.PublicData;

/**
 * Public EEG of people who are not known to have epilepsy.
 *
 * @param variantsEach how many simulated examples are made on each recording
 */
record Laboratory(String name, String credit, List<LabelledRecording> recordings, int variantsEach) {
    static final String CHILDREN = "children at a task";
    static final String ADULTS = "adults, with interference";

    static List<Laboratory> in(Path data) {
        return List.of(
                new Laboratory(
                        ADULTS,
                        "adults (Mumtaz 2016, CC BY 4.0)",
                        Manifests.read(data.resolve("adults/manifest.tsv")),
                        4),
                new Laboratory(
                        CHILDREN,
                        "children (Motie Nasrabadi et al. 2020, CC BY by a third party's account)",
                        Manifests.read(data.resolve("children/manifest.tsv")),
                        4),
                new Laboratory(
                        "resting adolescents",
                        "resting adolescents (Gorbachevskaya and Borisov, Moscow State University; no terms stated)",
                        Manifests.read(data.resolve("moscow/manifest.tsv")),
                        2),
                new Laboratory(
                        "healthy adults",
                        "resting adults (Zyma et al. 2019, ODC-By 1.0)",
                        PublicData.normal(data.resolve("healthy")),
                        5),
                new Laboratory(
                        "sleep with spikes",
                        "one sleeper with discharges (Nascimento, Barfuss, Jaffe, Westover and Jing 2022, CC BY-ND 4.0)",
                        PublicData.normal(data.resolve("spikes")),
                        48),
                new Laboratory(
                        "sleep clinic, one spliced channel",
                        "a sleep clinic (St Vincent's University Hospital and UCD, ODC-By 1.0 by a third party's account)",
                        PublicData.normal(data.resolve("sleep-dublin")),
                        3));
    }

    List<Clip> clips(Method method, Progress progress) {
        List<Clip> clips = Corpus.plain(method, recordings, name, progress.part(0, 0.4));
        if (method == Method.DEFAULT) {
            clips.addAll(Corpus.variants(recordings, variantsEach, progress.part(0.4, 1)));
        }
        return clips;
    }

    /** The same recordings as other equipment would have made them. */
    List<LabelledRecording> changed(UnaryOperator<Excerpt> change) {
        return recordings.stream()
                .map(one -> new LabelledRecording(
                        one.name(),
                        one.subject(),
                        one.label(),
                        one.events(),
                        () -> change.apply(Excerpt.of(one.open())).recording()))
                .toList();
    }
}
