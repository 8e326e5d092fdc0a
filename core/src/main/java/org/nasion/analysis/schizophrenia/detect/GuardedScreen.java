package org.nasion.analysis.schizophrenia.detect;

import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.paper.VotingScreen;
import org.nasion.mark.Evidence;

/**
 * The paper's vote, given as an answer only within the bundled default's population, which holds the same people. The vote
 * itself is always kept, so that the method can be studied on any EEG.
 */
record GuardedScreen(VotingScreen paper) implements Screen {
    @Override
    public int version() {
        return paper.version();
    }

    @Override
    public Verdict judge(Minute minute) {
        Verdict vote = paper.judge(minute);
        if (!minute.serves(Method.DEFAULT)) {
            return Verdict.indeterminate(
                    "electrodes are missing or marked bad, and all 16 are needed to tell whether the recording fits the model",
                    vote.working());
        }
        Evidence working = Population.bundled().addTo(vote.working(), minute);
        return Population.bundled()
                .objection(minute)
                .map(reason -> Verdict.indeterminate(reason, working))
                .orElse(vote.explainedBy(working));
    }
}
