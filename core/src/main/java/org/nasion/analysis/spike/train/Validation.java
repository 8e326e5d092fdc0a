package org.nasion.analysis.spike.train;

import static org.nasion.analysis.spike.train.LaboratoryRows.rate;
import static org.nasion.analysis.spike.train.LaboratoryRows.share;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.spike.detect.SpikeClassifier;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.simulation.EventKind;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** The manual's figures for the default method. Each laboratory is scored by a model that never saw it. */
final class Validation {
    private static final List<Integer> RATES_A_MINUTE = List.of(8, 30, 60, 90);
    private static final double LONE_A_MINUTE = 2 / 3.0;

    /** Model-labelled. */
    private static final List<Finding> SLEEP_DISCHARGES = Stream.of(508.36, 533.76)
            .map(onset -> new Finding(MarkKind.SPIKE, "", Span.ofSeconds(onset, 0.08), List.of("F8", "T8")))
            .toList();

    private final PublicRecordings data;
    private final LaboratoryRows laboratories;
    private final LaboratoryRows people;
    private final List<List<String>> templateFit = new ArrayList<>();
    private final List<Table> others = new ArrayList<>();

    Validation(PublicRecordings data) {
        this.data = data;
        laboratories = new LaboratoryRows(data);
        people = new LaboratoryRows(data);
    }

    /** The classifier must not have seen the laboratory. */
    void addLaboratory(String folder, SpikeClassifier classifier) {
        Analysis unseen = classifier.analysis();
        List<LabelledRecording> recordings = data.in(folder);
        List<ScoredRecording> simulated = laboratories.add(folder, one -> unseen);
        if (folder.equals(PublicRecordings.HEALTHY)) {
            others.addAll(
                    SpikeEvaluation.tables("Isolated simulated discharges on the healthy backgrounds", simulated));
            others.add(otherAdditions(unseen, recordings));
        }
        if (folder.equals(PublicRecordings.CHILDREN)) {
            others.add(new Table(
                    "A child's real spikes, by a model that never saw the laboratory",
                    List.of("Recording", "Model-labelled spikes marked", "Other marks"),
                    List.of(countRow(unseen, data.childsSpike())),
                    List.of()));
        }
        if (folder.equals(PublicRecordings.HEALTHY) || folder.equals(PublicRecordings.CHILDREN)) {
            EventTally with = ScoredRecording.tally(simulated);
            EventTally without = tally(
                    classifier.analysisWithoutTemplates(),
                    TestSets.some(recordings, LaboratoryRows.SIMULATED_RECORDINGS),
                    TestSets::withIsolated);
            templateFit.add(List.of(
                    folder,
                    with.found() + " of " + with.events(),
                    Long.toString(without.found()),
                    Long.toString(with.falseMarks()),
                    Long.toString(without.falseMarks())));
        }
    }

    /** {@code unseen} gives for each recording an analysis that learnt from the laboratory's other people. */
    void addPeople(String folder, Function<LabelledRecording, Analysis> unseen) {
        people.add(folder, unseen);
    }

    /** The model must have seen neither the healthy adults nor the intensive care clips. */
    void addFociAndClips(List<RealComplex> complexes, Analysis unseen) {
        List<LabelledRecording> healthy = data.in(PublicRecordings.HEALTHY);
        RealComplex child = data.childsSpike();
        others.add(new Table(
                "Sensitivity by rate at one focus, on the healthy backgrounds",
                List.of(
                        "A minute",
                        "Simulated focus",
                        "False a minute",
                        "A real mean complex",
                        "False a minute",
                        "A child's mean spike",
                        "False a minute"),
                RATES_A_MINUTE.stream()
                        .map(rate -> {
                            EventTally simulated = tally(unseen, healthy, one -> TestPatients.withFocus(one, rate));
                            EventTally real = tally(
                                    unseen,
                                    healthy.subList(0, Math.min(healthy.size(), complexes.size())),
                                    one -> TestPatients.withComplex(one, complexes.get(healthy.indexOf(one)), rate));
                            EventTally childs =
                                    tally(unseen, healthy, one -> TestPatients.withComplex(one, child, rate));
                            return List.of(
                                    rate.toString(),
                                    share(simulated),
                                    rate(simulated),
                                    share(real),
                                    rate(real),
                                    share(childs),
                                    rate(childs));
                        })
                        .toList(),
                List.of("The model saw neither these people nor the clips that the complexes come from.")));
        others.add(
                new Table(
                        "Real periodic discharges and spike-and-wave",
                        List.of("Clip", "Complexes marked", "Other marks"),
                        complexes.stream()
                                .map(complex -> countRow(unseen, complex))
                                .toList(),
                        List.of(
                                "The complexes are model-labelled by their likeness to the clip's most typical one, so many other marks are discharges too.")));
    }

    void addOtherRealDischarges(Analysis bundled) {
        others.add(
                new Table(
                        "Other real recordings, with the bundled model",
                        List.of("Recording", "Model-labelled discharges marked", "Other marks"),
                        Stream.of(
                                        new LabelledRecording(
                                                "sleep-with-spikes", "", "", SLEEP_DISCHARGES, data::sleep),
                                        new LabelledRecording(
                                                "absence, 19 complexes",
                                                "",
                                                "",
                                                List.of(),
                                                () -> data.text("EEG_absence.txt")),
                                        new LabelledRecording(
                                                "its background",
                                                "",
                                                "",
                                                List.of(),
                                                () -> data.text("EEG_background.txt")))
                                .map(one -> countRow(bundled, one))
                                .toList(),
                        List.of(
                                "Eight other minutes of the sleep recording, without F8 and T8, are among the training backgrounds.")));
    }

    private static List<String> countRow(Analysis analysis, RealComplex complex) {
        List<Finding> truth = complex.truth(1).stream()
                .map(one -> new Finding(one.kind(), "", one.span().widened(80_000), List.of()))
                .toList();
        return countRow(analysis, new LabelledRecording(complex.name(), "", "", truth, complex.clip()::recording));
    }

    private static List<String> countRow(Analysis analysis, LabelledRecording recording) {
        EventTally tally = tally(analysis, List.of(recording), one -> one);
        return List.of(
                recording.name(),
                tally.events() == 0 ? "" : tally.found() + " of " + tally.events(),
                Long.toString(tally.falseMarks()));
    }

    private static Table otherAdditions(Analysis unseen, List<LabelledRecording> healthy) {
        EventTally mains = tally(unseen, healthy, one -> TestPatients.withMains(TestSets.withIsolated(one)));
        EventTally lone = tally(
                unseen,
                healthy,
                one -> TestSets.withDischarges(
                        one,
                        TestSets.Yardstick.RECORDED,
                        LONE_A_MINUTE,
                        List.of(EventKind.SPIKE, EventKind.SHARP_WAVE)));
        EventTally polyspikes = tally(
                unseen,
                healthy,
                one -> TestSets.withDischarges(
                        one, TestSets.Yardstick.RECORDED, RATES_A_MINUTE.get(0), List.of(EventKind.POLYSPIKE)));
        return new Table(
                "Other additions to the healthy backgrounds",
                List.of("Added", "Sensitivity", "False marks a minute"),
                List.of(
                        List.of("Two discharges in three minutes", share(lone), rate(lone)),
                        List.of("Isolated polyspikes", share(polyspikes), rate(polyspikes)),
                        List.of(
                                "The person's ECG at 40-80 µV, with its lead",
                                "",
                                rate(tally(unseen, healthy, one -> TestPatients.withHeart(one, true)))),
                        List.of(
                                "The same with no ECG lead",
                                "",
                                rate(tally(unseen, healthy, one -> TestPatients.withHeart(one, false)))),
                        List.of("Mains up to 300 µV, and isolated discharges", share(mains), rate(mains))),
                List.of());
    }

    List<Table> tables() {
        return Stream.concat(
                        Stream.of(
                                laboratories.table("Each laboratory, scored by a model that never saw it"),
                                people.table(
                                        "Each person, scored by a model that saw only their laboratory's other people"),
                                new Table(
                                        "What the paper's template fit adds",
                                        List.of(
                                                "Laboratory",
                                                "Simulated discharges found",
                                                "Without it",
                                                "False marks",
                                                "Without it"),
                                        templateFit,
                                        List.of())),
                        others.stream())
                .toList();
    }

    /** For the model's card. */
    String summary() {
        return "Each laboratory was scored by a model that never saw it. Marks a minute with nothing added, and the share found of isolated simulated discharges of 4-10 standard deviations: "
                + laboratories.summary() + ". The same for unseen people of the laboratories that it learnt from: "
                + people.summary() + ". The paper's template fit names each mark's shape and decides little: "
                + templateFit.stream()
                        .map(row -> row.get(0) + " " + row.get(1) + " found with " + row.get(3)
                                + " false marks, and without it " + row.get(2) + " with " + row.get(4))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    static EventTally tally(
            Analysis analysis, List<LabelledRecording> recordings, UnaryOperator<LabelledRecording> change) {
        return ScoredRecording.tally(LaboratoryRows.scored(one -> analysis, recordings, change));
    }
}
