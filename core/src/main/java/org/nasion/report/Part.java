package org.nasion.report;

/** The five parts of an EEG report, in order. */
public enum Part {
    HISTORY("History"),
    TECHNICAL("Technical description"),
    DESCRIPTION("EEG description"),
    IMPRESSION("Impression"),
    CORRELATION("Clinical correlation");

    private final String title;

    Part(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
