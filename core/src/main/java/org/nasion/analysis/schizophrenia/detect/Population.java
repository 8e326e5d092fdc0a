package org.nasion.analysis.schizophrenia.detect;

import java.util.Optional;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;

/** The people and equipment that a model has learned from. Outside them it does not answer. */
public record Population(AgeRange ages, NoveltyDetector spectrum, NoveltyDetector pattern) {

    /** The larger of the two distances, as a multiple of its limit. */
    double strangeness(Minute minute) {
        return Math.max(spectrum.strangeness(minute.spectrum()), pattern.strangeness(minute.pattern()));
    }

    public Optional<String> objection(Minute minute) {
        return ages.objection(minute.ageYears())
                .or(() -> unlike("spectrum", spectrum.strangeness(minute.spectrum())))
                .or(() -> unlike("pattern over the head", pattern.strangeness(minute.pattern())));
    }

    private static Optional<String> unlike(String what, double strangeness) {
        return strangeness <= 1
                ? Optional.empty()
                : Optional.of("the EEG's " + what + " lies outside what the model was trained on");
    }
}
