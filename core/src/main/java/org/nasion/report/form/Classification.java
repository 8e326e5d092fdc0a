package org.nasion.report.form;

/** The reader's verdict on the EEG. Nasion never chooses one. */
public enum Classification {
    NONE(""),
    NORMAL("Normal EEG"),
    ABNORMAL("Abnormal EEG"),
    INCONCLUSIVE("Inconclusive EEG");

    private final String words;

    Classification(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
