package org.nasion.exchange;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;

/**
 * The HED annotation of the events table, for its BIDS sidecar. The tags are those of the SCORE library and of the standard
 * schema that it is partnered with.
 */
final class HedTags {
    /** What a data set's {@code dataset_description.json} must give as its {@code HEDVersion}. */
    static final String SCHEMA = "score_2.1.0";

    private static final Map<String, String> KINDS = Map.of(
            "spike", "Epileptiform-interictal-activity",
            "artifact", "Data-artifact",
            "seizure", "Electroencephalographic-seizure",
            "pattern", "Critically-ill-patient-patterns",
            "sleep_stage", "Sleep-and-drowsiness");

    private static final Map<String, String> SUBTYPES = Map.ofEntries(
            Map.entry("spike", "Spike"),
            Map.entry("sharp-wave", "Sharp-wave"),
            Map.entry("spike-and-wave", "Spike-and-slow-wave"),
            Map.entry("polyspike", "Polyspikes"),
            Map.entry("eye", "Eye-artifact"),
            Map.entry("muscle", "EMG-artifact"),
            Map.entry("electrode", "Nonbiological-artifact"),
            Map.entry("movement", "Movement-artifact"),
            Map.entry("lpd", "Lateralized-periodic-discharges"),
            Map.entry("gpd", "Generalized-periodic-discharges"),
            Map.entry("lrda", "Rhythmic-delta-activity, Label/lateralized"),
            Map.entry("grda", "Rhythmic-delta-activity, Label/generalized"),
            Map.entry("spike_wave", "Spike-or-sharp-and-wave"),
            Map.entry("wake", "Awake"),
            Map.entry("sleep", "Asleep"),
            Map.entry("N1", "Sleep-stage-N1"),
            Map.entry("N2", "Sleep-stage-N2"),
            Map.entry("N3", "Sleep-stage-N3"),
            Map.entry("REM", "Sleep-stage-REM"));

    private HedTags() {}

    /**
     * Tags every kind, subtype and status. The first two enter a row's annotation only through its status, so a search for
     * seizures never finds one that was rejected.
     */
    static void addTo(ObjectNode sidecar, List<Mark> marks) {
        ObjectNode kinds = sidecar.withObjectProperty("trial_type").putObject("HED");
        ObjectNode subtypes = sidecar.withObjectProperty("subtype").putObject("HED");
        for (MarkKind kind : MarkKind.values()) {
            kinds.put(kind.word(), KINDS.getOrDefault(kind.word(), "Data-feature, Label/" + kind.word()));
            kind.subtypes()
                    .known()
                    .forEach(subtype -> subtypes.put(
                            subtype, SUBTYPES.getOrDefault(subtype, "Label/" + subtype.replaceAll("\\W", "_"))));
        }
        marks.stream()
                .map(mark -> mark.finding().subtype())
                .filter(subtype -> !subtype.isEmpty() && !subtypes.has(subtype))
                .forEach(subtype -> subtypes.put(subtype, "Label/own_subtype"));
        ObjectNode statuses = sidecar.withObjectProperty("status").putObject("HED");
        for (MarkStatus status : MarkStatus.values()) {
            statuses.put(
                    status.word(),
                    switch (status) {
                        case PROPOSED -> "({trial_type}, {subtype}, Computed-prediction)";
                        case ACCEPTED, CORRECTED, ADDED -> "({trial_type}, {subtype}, Observation)";
                        case DISPUTED -> "({trial_type}, {subtype}, Label/disputed)";
                        case REJECTED -> "(Invalid, Label/rejected)";
                    });
        }
        sidecar.withObjectProperty("model").put("HEDVersion", SCHEMA);
    }
}
