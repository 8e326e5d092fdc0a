package org.nasion.analysis.artifact;

/** The three columns of the paper's table 1. The last is the method it proposes. */
enum Variant {
    CONSTANT_STEP(false, false),
    CONSTANT_STEP_WITH_EYE_RULE(false, true),
    ADAPTIVE_STEP_WITH_EYE_RULE(true, true);

    private final boolean adaptive;
    private final boolean eyeRule;

    Variant(boolean adaptive, boolean eyeRule) {
        this.adaptive = adaptive;
        this.eyeRule = eyeRule;
    }

    boolean adaptive() {
        return adaptive;
    }

    boolean eyeRule() {
        return eyeRule;
    }

    double stepMicrovolts(Epoch epoch) {
        return adaptive ? epoch.adaptiveStepMicrovolts() : Epoch.CONSTANT_STEP_MICROVOLTS;
    }
}
