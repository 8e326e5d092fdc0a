package org.nasion.report.form;

import java.util.Map;

/** The wording that a kind of study starts from. It claims nothing: the reader fills in each blank. */
public enum Template {
    NONE(Map.of()),
    ROUTINE(Map.of(
            Topic.STUDY, "Routine EEG.",
            Topic.BACKGROUND, "Response to eye opening: ___.",
            Topic.SLEEP, "State reached: ___.",
            Topic.ACTIVATION, "Hyperventilation: ___. Photic stimulation: ___.")),
    SLEEP_DEPRIVED(Map.of(
            Topic.STUDY, "Sleep-deprived EEG, after ___ hours of sleep the night before.",
            Topic.BACKGROUND, "Response to eye opening: ___.",
            Topic.SLEEP, "Deepest stage reached: ___. Vertex waves and spindles: ___. On waking: ___.",
            Topic.ACTIVATION, "Hyperventilation: ___. Photic stimulation: ___.")),
    LONG_TERM(Map.of(
            Topic.STUDY, "Long-term EEG monitoring.",
            Topic.MEDICATION, "On admission: ___. Changes during the recording: ___.",
            Topic.BACKGROUND, "Change over the recording: ___.",
            Topic.SLEEP, "Periods of sleep: ___. Sleep architecture: ___.",
            Topic.EVENTS, "Events reported by the patient or staff: ___."));

    /** What stands for words that the reader must give. */
    public static final String BLANK = "___";

    @SuppressWarnings("ImmutableEnumChecker") // the map is unmodifiable
    private final Map<Topic, String> wording;

    Template(Map<Topic, String> wording) {
        this.wording = wording;
    }

    /** The line with this template's words after what Nasion knows. */
    public Line applyTo(Line line) {
        String words = line.isItem() ? null : wording.get(line.topic());
        if (words == null) {
            return line;
        }
        return line.withText(line.standIn() ? Text.of(words) : line.text().plus(" " + words));
    }
}
