package org.nasion.analysis.seizure.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Manifests;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** Builds the two bundled models from public scalp EEG. Each Siena patient and each other laboratory is scored by a model that never saw it. */
final class BundledSeizureModels {
    private static final String SIENA = "Siena";
    private static final String SIENA_CREDIT = "Siena Scalp EEG (Detti et al. 2020, CC BY 4.0)";
    private static final String LIMITS =
            "Its real seizures are from ten adults of one hospital; absences and brief, fast and low-voltage seizures were"
                    + " only simulated. It misses seizures that show no rhythm on the scalp. Its calm EEG is short recordings, not days, so expect more false"
                    + " marks in long ones, above all from rhythmic slowing and movement. It was not validated on infants or in"
                    + " intensive care. It proposes marks for review; it is no alarm.";
    private static final float LIMIT_MICROVOLTS = 400;

    private final Path data;
    private final List<LabelledRecording> siena;
    private final List<String> patients;
    private final List<Laboratory> laboratories;
    private final SeizureTrials trials = new SeizureTrials();

    BundledSeizureModels(Path data) {
        this.data = data;
        siena = Manifests.read(data.resolve("siena/manifest.tsv"));
        patients = siena.stream().map(LabelledRecording::subject).distinct().toList();
        laboratories = Laboratory.in(data);
    }

    List<Model> build(Consumer<Table> figures, Progress progress) {
        List<Model> models = List.of(
                build(Method.DEFAULT, figures, progress.part(0, 0.85)),
                build(Method.PUBLISHED, figures, progress.part(0.85, 1)));
        figures.accept(trials.table());
        return models;
    }

    private Model build(Method method, Consumer<Table> figures, Progress progress) {
        List<Clip> ictal = Corpus.forTraining(method, siena, progress.part(0, 0.1));
        List<List<Clip>> calm = IntStream.range(0, laboratories.size())
                .mapToObj(i -> laboratories
                        .get(i)
                        .clips(
                                method,
                                progress.part(0.1, 0.3)
                                        .part((double) i / laboratories.size(), (i + 1.0) / laboratories.size())))
                .toList();
        Map<String, List<Outcome>> groups = new TreeMap<>();
        for (int turn = 0; turn < patients.size(); turn++) {
            progress.report(0.3 + 0.6 * turn / patients.size());
            leaveOut(method, turn, ictal, calm, groups);
        }
        SeizureModel fitted = fit(method, ictal, calm, progress.part(0.9, 0.95));
        Model model = Model.of(AnalysisKind.SEIZURES, method, Model.BUNDLED, card(method, groups), fitted);
        addUntrained(model, groups);
        figures.accept(SeizureEvaluation.table(
                "Seizures, " + method.word()
                        + " method: each Siena patient and each laboratory by a model that never saw it",
                List.of("Tested on"),
                groups.entrySet().stream()
                        .map(group -> SeizureEvaluation.of(group.getValue()).row(group.getKey()))
                        .toList(),
                SeizureTrainer.RULE));
        return model;
    }

    /** Each turn leaves out one patient and, while there are any, one laboratory. */
    private void leaveOut(
            Method method, int turn, List<Clip> ictal, List<List<Clip>> calm, Map<String, List<Outcome>> groups) {
        Predicate<Clip> tested = clip -> clip.subject().equals(patients.get(turn));
        List<List<Clip>> others = new ArrayList<>(calm);
        List<Clip> unseen = turn < calm.size() ? others.remove(turn) : List.of();
        SeizureModel fitted = fit(method, ictal.stream().filter(tested.negate()).toList(), others, Progress.NONE);
        Stream.concat(ictal.stream().filter(tested), unseen.stream())
                .forEach(clip -> add(
                        groups, clip.isAsLabelled() ? SIENA : clip.group(), List.of(Outcome.of(method, fitted, clip))));
        if (method == Method.PUBLISHED) {
            return;
        }
        Model model = Model.of(AnalysisKind.SEIZURES, method, "", new ModelCard("", "", "", "", ""), fitted);
        SeizureVariants.sources(siena.stream()
                        .filter(one -> one.subject().equals(patients.get(turn)))
                        .toList())
                .forEach(source -> trials.add(model, source));
        if (turn < laboratories.size()) {
            variedEquipment(laboratories.get(turn))
                    .forEach((name, recordings) -> add(groups, name, Outcome.of(model, recordings, Progress.NONE)));
        }
    }

    private static Map<String, List<LabelledRecording>> variedEquipment(Laboratory laboratory) {
        return switch (laboratory.name()) {
            case Laboratory.CHILDREN ->
                Map.of(
                        "children at half the gain", laboratory.changed(excerpt -> excerpt.scaled(0.5)),
                        "children at twice the gain", laboratory.changed(excerpt -> excerpt.scaled(2)));
            case Laboratory.ADULTS ->
                Map.of(
                        "adults, amplified 100 times and clipped",
                        laboratory.changed(excerpt -> excerpt.scaled(100).clipped(LIMIT_MICROVOLTS)));
            default -> Map.of();
        };
    }

    /** The published method learns from Siena alone. */
    private static SeizureModel fit(Method method, List<Clip> ictal, List<List<Clip>> calm, Progress progress) {
        Stream<Clip> others = method == Method.DEFAULT ? calm.stream().flatMap(List::stream) : Stream.empty();
        return SeizureTraining.fit(method, Stream.concat(ictal.stream(), others).toList(), progress);
    }

    /** What no model is trained on is scored by the bundled one. */
    private void addUntrained(Model model, Map<String, List<Outcome>> groups) {
        List<LabelledRecording> child = List.of(
                PublicData.labelled(data.resolve("chbmit/chb01_03_Seizure.edf"), MarkKind.SEIZURE.word()),
                PublicData.labelled(data.resolve("chbmit/chb01_03_NonSeizure.edf"), "normal"));
        add(groups, "CHB-MIT", Outcome.of(model, child, Progress.NONE));
        add(
                groups,
                "sleep in Mons, one channel",
                Outcome.of(model, PublicData.normal(data.resolve("sleep-mons")), Progress.NONE));
        // The 50 s clips of intensive care; the experts saw a seizure in the first two.
        add(
                groups,
                "intensive care",
                Outcome.of(
                        model,
                        PublicData.filesIn(data.resolve("icu"), ".edf").stream()
                                .filter(file -> file.getFileName().toString().startsWith("sparcnet"))
                                .map(file -> PublicData.labelled(
                                        file,
                                        file.getFileName().toString().matches(".*-0[13]\\.edf")
                                                ? MarkKind.SEIZURE.word()
                                                : "normal"))
                                .toList(),
                        Progress.NONE));
        if (model.method() == Method.DEFAULT) {
            Simulation night = Demo.of(480, 1);
            add(
                    groups,
                    "simulated night",
                    Outcome.of(
                            model,
                            "",
                            night.recording(),
                            night.truth().stream()
                                    .filter(event -> event.kind() == MarkKind.SEIZURE)
                                    .map(Finding::span)
                                    .toList()));
        }
    }

    private static void add(Map<String, List<Outcome>> groups, String group, List<Outcome> outcomes) {
        groups.computeIfAbsent(group, unused -> new ArrayList<>()).addAll(outcomes);
    }

    private ModelCard card(Method method, Map<String, List<Outcome>> groups) {
        EventTally own =
                SeizureEvaluation.of(groups.getOrDefault(SIENA, List.of())).events();
        String validation = String.format(
                        Locale.ROOT,
                        "Leaving out one patient at a time: %d of %d seizures found, %s with its 95%% interval; %d false in %.0f calm minutes."
                                + " False marks in each laboratory, by a model that never saw it: ",
                        own.found(),
                        own.events(),
                        Scores.share(own.found(), own.events()),
                        own.falseMarks(),
                        own.minutes())
                + laboratories.stream()
                        .map(laboratory -> {
                            EventTally calm = SeizureEvaluation.of(groups.getOrDefault(laboratory.name(), List.of()))
                                    .events();
                            return String.format(
                                    Locale.ROOT,
                                    "%d in %.0f minutes (%s)",
                                    calm.falseMarks(),
                                    calm.minutes(),
                                    laboratory.name());
                        })
                        .collect(Collectors.joining("; ", "", "."));
        if (method == Method.PUBLISHED) {
            return new ModelCard(
                    "Seizure detector (NEWFM as published by Lee and Lim 2009)",
                    SIENA_CREDIT + ". The paper's Bonn recordings are intracranial, and were not used.",
                    patients.size() + " patients with epilepsy.",
                    validation,
                    "It judges each three seconds alone, marks a great deal that is no seizure, and is here only for comparison.");
        }
        long others = laboratories.stream()
                .mapToLong(laboratory -> laboratory.recordings().stream()
                        .map(LabelledRecording::subject)
                        .distinct()
                        .count())
                .sum();
        return new ModelCard(
                "Seizure detector (NEWFM)",
                SIENA_CREDIT
                        + laboratories.stream()
                                .map(Laboratory::credit)
                                .collect(Collectors.joining(
                                        "; ",
                                        "; ",
                                        "; and simulated seizures, sleep and artifacts on those recordings.")),
                patients.size() + " patients with seizures, and " + others + " children and adults without, from "
                        + laboratories.size() + " other laboratories.",
                validation
                        + " The candidate features and settings were chosen with these recordings in view, which flatters the figures.",
                LIMITS);
    }
}
