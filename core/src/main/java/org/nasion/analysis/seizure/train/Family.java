package org.nasion.analysis.seizure.train;

import java.util.stream.Stream;

/** The kinds of example that start with fuzzy rules of their own, so that one rule need not fit both an absence and a fast rhythm. */
enum Family {
    LABELLED_SEIZURE(true, 2),
    FOCAL_SEIZURE(true, 1),
    FAST_SEIZURE(true, 1),
    ABSENCE(true, 1),
    CALM(false, 2),
    SLOW_RHYTHM(false, 1),
    WAKING_RHYTHM(false, 1),
    SLEEP(false, 1),
    ARTIFACT(false, 1);

    private final boolean seizure;
    private final int rules;

    Family(boolean seizure, int rules) {
        this.seizure = seizure;
        this.rules = rules;
    }

    static Family of(String group, boolean seizure) {
        return Stream.of(Augmentation.values())
                .filter(kind -> kind.group().equals(group))
                .map(Augmentation::family)
                .findFirst()
                .orElse(seizure ? LABELLED_SEIZURE : CALM);
    }

    boolean isSeizure() {
        return seizure;
    }

    int rules() {
        return rules;
    }
}
