package org.nasion.analysis.seizure.score;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.analysis.Method;

/** Each method's features as "measure.place". The order is part of the stored evidence and models: add at the end only. */
public final class FeatureNames {
    public static final List<String> HAAR_BANDS = List.of("d2", "d3", "d4", "d5", "a5");

    /** Four statistics of each band, then the ratio of each detail band to the next band. */
    public static final List<String> PUBLISHED = Stream.concat(
                    HAAR_BANDS.stream()
                            .flatMap(band -> Stream.of("meanAbsolute", "meanSquare", "deviation", "median")
                                    .map(statistic -> statistic + "." + band)),
                    HAAR_BANDS.stream().limit(4).map(band -> "ratio." + band))
            .toList();

    /** Of the strongest rhythm that is new to its derivation, and again of the strongest slow one, new or not. */
    public static final List<String> OF_A_RHYTHM = List.of(
            "clarity",
            "neighbours",
            "everywhere",
            "pace",
            "rise",
            "lasting",
            "harmonic",
            "share",
            "swing",
            "drift",
            "waver",
            "oneSided",
            "front",
            "size");

    public static final List<String> DEFAULT = Stream.of(
                    Stream.of("focality.head", "spread.head", "asymmetry.head"),
                    Stream.of(Measure.values())
                            .flatMap(measure -> Stream.of(measure.word() + ".leading", measure.word() + ".head")),
                    Stream.of(".rhythm", ".slow")
                            .flatMap(place -> OF_A_RHYTHM.stream().map(measure -> measure + place)),
                    Stream.of("eyes.head"))
            .flatMap(names -> names)
            .toList();

    /** Release 0.1.0 had only so many of the default features. */
    public static final int FIRST_RELEASE = 53;

    private FeatureNames() {}

    public static List<String> of(Method method) {
        return method == Method.PUBLISHED ? PUBLISHED : DEFAULT;
    }
}
