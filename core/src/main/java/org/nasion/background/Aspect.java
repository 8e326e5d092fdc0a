package org.nasion.background;

/** What a statement is about, in the order of a report. Verdicts are stored under these names. */
public enum Aspect {
    POSTERIOR_RHYTHM("Posterior rhythm"),
    REACTIVITY("Reactivity"),
    CONTINUITY("Continuity"),
    VOLTAGE("Voltage"),
    SYMMETRY("Symmetry"),
    GENERALISED_SLOWING("Generalised slowing"),
    /** That none was found. */
    FOCAL_SLOWING("Focal slowing"),
    LEFT_SLOWING("Focal slowing, left"),
    RIGHT_SLOWING("Focal slowing, right"),
    HYPERVENTILATION("Hyperventilation"),
    PHOTIC("Photic stimulation"),
    HEART_RATE("Heart rate");

    private final String title;

    Aspect(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
