package org.nasion.analysis.schizophrenia.detect;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.base.Json;
import org.nasion.mark.Evidence;

/**
 * The people, protocol and equipment that a model has learned from. It answers only for a minute that shows them all.
 *
 * @param conditions null in a model of release 0.1.0
 */
public record Population(
        AgeRange ages,
        NoveltyDetector spectrum,
        NoveltyDetector pattern,
        @Nullable Conditions conditions) {
    /** The larger of the two distances, as a multiple of its limit. */
    double strangeness(Minute minute) {
        return Math.max(spectrumStrangeness(minute), pattern.strangeness(minute.pattern()));
    }

    /** Why the minute does not fit; empty when it does. */
    public Optional<String> objection(Minute minute) {
        return ages.objection(minute.ageYears())
                .or(
                        () -> isResting(minute)
                                ? Optional.empty()
                                : Optional.of(
                                        "no minute shows the alpha rhythm of rest with closed eyes, in which the model was trained"))
                .or(() -> unlike("spectrum, which shows the equipment,", spectrumStrangeness(minute)))
                .or(() -> unlike("pattern over the head", pattern.strangeness(minute.pattern())))
                .or(() -> resembles(minute)
                        ? Optional.empty()
                        : Optional.of(
                                "taken as a whole, the EEG is too little like those that the model was trained on"));
    }

    public boolean resembles(Minute minute) {
        return conditions == null || !hasConditions(minute) || conditions.resembles(minute);
    }

    public boolean isResting(Minute minute) {
        return !hasConditions(minute) || Conditions.alphaShare(minute) >= leastAlphaShare();
    }

    public double spectrumStrangeness(Minute minute) {
        return Math.max(
                spectrum.strangeness(minute.spectrum()),
                conditions != null && hasConditions(minute) ? conditions.strangeness(minute) : 0);
    }

    /** The evidence with the results of the checks. */
    Evidence addTo(Evidence working, Minute minute) {
        Evidence distances = working.with(Verdict.STRANGENESS, (float) spectrumStrangeness(minute), (float)
                pattern.strangeness(minute.pattern()));
        return hasConditions(minute)
                ? distances.with(Verdict.ALPHA_SHARE, (float) Conditions.alphaShare(minute), (float) leastAlphaShare())
                : distances;
    }

    /** A model that release 0.1.0 retrained holds the bundled model's people under looser limits, so it gets today's. */
    Population current() {
        return conditions == null
                        && Arrays.equals(
                                pattern.scaling().centre(),
                                Bundled.POPULATION.pattern.scaling().centre())
                ? Bundled.POPULATION
                : this;
    }

    static Population bundled() {
        return Bundled.POPULATION;
    }

    private double leastAlphaShare() {
        return Objects.requireNonNull(conditions == null ? bundled().conditions : conditions)
                .leastAlphaShare();
    }

    private static boolean hasConditions(Minute minute) {
        return minute.conditions().length == Conditions.VALUES;
    }

    private static Optional<String> unlike(String what, double strangeness) {
        return strangeness <= 1
                ? Optional.empty()
                : Optional.of("the EEG's " + what + " lies outside what the model was trained on");
    }

    /** Read at first use. */
    private static final class Bundled {
        static final Population POPULATION = Json.MAPPER.convertValue(
                ModelFiles.bundled(AnalysisKind.SCHIZOPHRENIA, Method.DEFAULT)
                        .parameters()
                        .path("populations")
                        .path(0),
                Population.class);
    }
}
