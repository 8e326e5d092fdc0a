package org.nasion.learning.newfm;

import java.util.List;
import java.util.stream.IntStream;

/** An input node: which feature it reads, and the values that it scales to 0 and 1. Values beyond them are clamped. */
@Deprecated
public record Input(int feature, double low, double high) {
    private static final double NARROWEST = 1e-6;

    public Input {
        if (feature < 0 || !(high > low)) {
            throw new IllegalArgumentException("Input " + feature + " has no range");
        }
    }

    /** One input for each feature, over the patterns' range less the given share at each end. */
    public static List<Input> spanning(List<Pattern> patterns, double trimmed) {
        int skipped = (int) (trimmed * patterns.size());
        return IntStream.range(0, patterns.get(0).features().length)
                .mapToObj(feature -> {
                    double[] sorted = patterns.stream()
                            .mapToDouble(pattern -> pattern.features()[feature])
                            .sorted()
                            .toArray();
                    double low = sorted[skipped];
                    return new Input(feature, low, Math.max(low + NARROWEST, sorted[sorted.length - 1 - skipped]));
                })
                .toList();
    }

    public double scale(double value) {
        double scaled = (value - low) / (high - low);
        return scaled > 1 ? 1 : scaled > 0 ? scaled : 0;
    }
}
