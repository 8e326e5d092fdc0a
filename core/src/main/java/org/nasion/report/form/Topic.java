package org.nasion.report.form;

import java.util.Locale;

/** What a line of a report is about, in the order of printing. Signed reports store these names. */
public enum Topic {
    REASON(Section.IMPRESSION, "Because of"),
    REFERRER(Section.HISTORY, "Referred by"),
    ORDER(Section.HISTORY, "Order number"),
    MEDICATION(Section.HISTORY, "Medication"),
    BACKGROUND(Section.DESCRIPTION, "Background"),
    SLEEP(Section.DESCRIPTION, "Sleep"),
    SLOWING(Section.DESCRIPTION, "Slowing"),
    DISCHARGES(Section.DESCRIPTION, "Discharges"),
    ACTIVATION(Section.DESCRIPTION, "Activation"),
    SEIZURES(Section.DESCRIPTION, "Seizures"),
    EVENTS(Section.DESCRIPTION, "Other events"),
    ECG(Section.DESCRIPTION, "ECG"),
    SCREEN(Section.DESCRIPTION, "Research screen"),
    STUDY(Section.TECHNICAL, "Study"),
    RECORDING(Section.TECHNICAL, "Recording"),
    ELECTRODES(Section.TECHNICAL, "Electrodes"),
    SETTINGS(Section.TECHNICAL, "Review settings"),
    NOTE(Section.NOTES, "Note"),
    QUALITY(Section.APPENDIX, "Signal quality"),
    READ(Section.APPENDIX, "Read on screen"),
    UNREVIEWED(Section.APPENDIX, "Not reviewed"),
    GROUPS(Section.APPENDIX, "Counted together"),
    REVIEWERS(Section.APPENDIX, "Marks reviewed by"),
    MODELS(Section.APPENDIX, "Models"),
    FILE(Section.APPENDIX, "About the file");

    private final Section section;
    private final String label;

    Topic(Section section, String label) {
        this.section = section;
        this.label = label;
    }

    public Section section() {
        return section;
    }

    public String label() {
        return label;
    }

    /** The key of the topic's own line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
