package org.nasion.analysis.seizure.paper;

import java.util.List;
import org.nasion.learning.newfm.Input;
import org.nasion.learning.newfm.LimRule;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.Pattern;

/** Lim's rule alone, from several starts. The larger output wins, so there is no threshold to choose. */
public final class PublishedTraining {
    private static final LimRule RULE = new LimRule(2, 30, 0.01);
    private static final int RESTARTS = 10;

    private PublishedTraining() {}

    /** Scales the inputs over all the patterns, and learns from a sample of them with as many of each class. */
    public static Newfm fit(List<Pattern> all, List<Pattern> balanced, long seed) {
        return RULE.bestOf(RESTARTS, Input.spanning(all, 0), balanced, seed);
    }
}
