package org.nasion.learning.hmm;

import java.util.stream.IntStream;

/** Which changes of state a model allows. Baum-Welch never revives a probability of zero, so the start decides. */
@Deprecated
public enum Topology {
    /** Any state can follow any. */
    ERGODIC,
    /** It starts in the first state, and each state can only stay or pass to the next. */
    LEFT_RIGHT;

    private static final double STAYING = 0.7;

    double[] initial(int states) {
        return IntStream.range(0, states)
                .mapToDouble(state -> this == ERGODIC ? 1.0 / states : state == 0 ? 1 : 0)
                .toArray();
    }

    double[][] transitions(int states) {
        double[][] transitions = new double[states][states];
        for (int from = 0; from < states; from++) {
            int successors = 0;
            for (int to = 0; to < states; to++) {
                successors += allows(from, to) ? 1 : 0;
            }
            for (int to = 0; to < states; to++) {
                transitions[from][to] = allows(from, to) ? (1 - STAYING) / successors : 0;
            }
            transitions[from][from] = successors == 0 ? 1 : STAYING;
        }
        return transitions;
    }

    private boolean allows(int from, int to) {
        return this == ERGODIC ? to != from : to == from + 1;
    }
}
