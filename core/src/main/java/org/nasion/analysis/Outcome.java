package org.nasion.analysis;

import org.nasion.base.ProblemException;

/** How one analysis of a run ended. */
public sealed interface Outcome {
    AnalysisKind kind();

    /** Its results are whole; {@code reused} when they all were stored already. */
    record Done(AnalysisKind kind, boolean reused) implements Outcome {}

    /** It cannot run on this recording. */
    record Skipped(AnalysisKind kind, String reason) implements Outcome {}

    /** It broke. The others went on. */
    record Failed(AnalysisKind kind, RuntimeException cause) implements Outcome {
        public String reason() {
            return cause instanceof ProblemException
                    ? String.valueOf(cause.getMessage())
                    : "an internal error (" + cause + ")";
        }
    }
}
