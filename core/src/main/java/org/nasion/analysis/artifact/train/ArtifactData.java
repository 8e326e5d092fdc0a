package org.nasion.analysis.artifact.train;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.format.Recordings;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;
import org.nasion.training.PublicData;

/** The public recordings that the bundled artifact models are built from and checked on. */
record ArtifactData(Path folder) {
    static final String CREDIT =
            "18 healthy adults at rest (Zyma et al. 2019, PhysioNet eegmat, ODC-By 1.0), and real blinks of 6 adults"
                    + " (Rockhill et al., OpenNeuro ds002778, CC0; labelled by Lensky and Qiu 2025, no terms stated).";
    static final String POPULATION = "Adults at rest, with 10-20 electrodes or five frontal ones.";

    /** These files end in a flat line of up to this length. */
    private static final int FLAT_END_SECONDS = 2;

    List<SimulatedEeg> healthy() {
        return files("healthy").stream()
                .map(file -> new SimulatedEeg(
                        stem(file), Excerpt.of(Recordings.open(file)).withoutLastSeconds(FLAT_END_SECONDS)))
                .toList();
    }

    /** Adults with their eyes closed, from a laboratory that no model learns from. Their own artifacts are not labelled. */
    List<SimulatedEeg> otherLaboratory() {
        return PublicData.filesIn(folder.resolve("adults"), "-ec.edf").stream()
                .map(file -> new SimulatedEeg(stem(file), Excerpt.of(Recordings.open(file))))
                .filter(eeg -> !eeg.hasInterference())
                .toList();
    }

    List<LabelledEeg> blinks() {
        return files("blinks").stream()
                .map(file -> scene(
                        file, events(file, "_events.tsv", MarkKind.ARTIFACT, "subtype"), Set.of(ArtifactKind.EYE)))
                .toList();
    }

    /** Each epoch is a note whose subtype is the action asked for. */
    List<LabelledEeg> cuedActions() {
        return files("cued-artifacts").stream()
                .map(file -> scene(file, events(file, "_epochs.tsv", MarkKind.NOTE, "action"), Set.of()))
                .toList();
    }

    Map<String, List<LabelledEeg>> unlabelled() {
        Map<String, List<LabelledEeg>> sets = new LinkedHashMap<>();
        sets.put("Sleep with spikes", plain(files("spikes")));
        sets.put("Siena, calm", plain(files("siena/nonictal")));
        sets.put("Siena, seizures", plain(files("siena/ictal")));
        sets.put("CHB-MIT, calm and seizure", plain(files("chbmit")));
        sets.put("Intensive care", intensiveCare());
        sets.put("Adults at rest", plain(files("adults")));
        sets.put("Children at a task", plain(files("children")));
        sets.put("Moscow, healthy", plain(files("moscow/normal")));
        return sets;
    }

    List<LabelledEeg> intensiveCare() {
        return plain(files("icu"));
    }

    private static List<LabelledEeg> plain(List<Path> files) {
        return files.stream().map(file -> scene(file, List.of(), Set.of())).toList();
    }

    private static LabelledEeg scene(Path file, List<Finding> events, Set<ArtifactKind> labelled) {
        return new LabelledEeg(
                new LabelledRecording(stem(file), stem(file), "", events, () -> Recordings.open(file)), labelled);
    }

    private static List<Finding> events(Path recording, String suffix, MarkKind kind, String column) {
        return TextTable.read(recording.resolveSibling(stem(recording) + suffix), List.of("onset", "duration", column))
                .rows()
                .stream()
                .map(row -> new Finding(
                        kind,
                        row.requiredText(column),
                        Span.ofSeconds(row.requiredNumber("onset"), row.requiredNumber("duration")),
                        List.of()))
                .toList();
    }

    private List<Path> files(String set) {
        return PublicData.filesIn(folder.resolve(set), ".edf");
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.edf$", "");
    }
}
