package org.nasion.analysis.artifact.paper;

/** The three columns of the paper's table 1. The last, which it proposes, has the adaptive step and the eye rule. */
public enum Variant {
    CONSTANT_STEP,
    CONSTANT_STEP_WITH_EYE_RULE,
    PROPOSED;

    public double stepMicrovolts(Epoch epoch) {
        return this == PROPOSED ? epoch.adaptiveStepMicrovolts() : Epoch.CONSTANT_STEP_MICROVOLTS;
    }
}
