package org.nasion.analysis.change;

import java.util.List;
import java.util.Optional;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.recording.Span;
import org.nasion.signal.Block;

/** One method with its parameters: where it looks, and how it scores what it finds there. */
sealed interface Detector permits DefaultDetector, PublishedDetector {
    static Detector of(Model model) {
        return model.method() == Method.PUBLISHED
                ? model.parametersAs(PublishedDetector.class)
                : model.parametersAs(DefaultDetector.class);
    }

    /** The possible changes in a stretch of the block. They do not depend on the parameters. */
    List<Candidate> candidates(Block block, Span span);

    /** What is there at a time that a person chose; empty too near the end of a segment. */
    Optional<Candidate> candidateAt(Block block, long micros);

    /** 0 at the default sensitivity. */
    double logOdds(float[] features);

    /** The name under which the features are kept in a mark's evidence. */
    String featuresName();
}
