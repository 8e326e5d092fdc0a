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

    public static final List<String> DEFAULT = Stream.concat(
                    Stream.of("focality.head", "spread.head", "asymmetry.head"),
                    Stream.of(Measure.values())
                            .flatMap(measure -> Stream.of(measure.word() + ".leading", measure.word() + ".head")))
            .toList();

    private FeatureNames() {}

    public static List<String> of(Method method) {
        return method == Method.PUBLISHED ? PUBLISHED : DEFAULT;
    }
}
