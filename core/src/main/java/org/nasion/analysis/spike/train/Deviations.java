package org.nasion.analysis.spike.train;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.ScalpReader;

/** Each channel's standard deviation from 1 to 40 Hz as recorded: the median over stretches of four seconds. */
final class Deviations {
    private static final Filter BAND = Filter.highPass(2, 1, Block.FAST_HZ).then(Filter.lowPass(2, 40, Block.FAST_HZ));
    private static final int STRETCHES = 8;
    private static final double STRETCH_SECONDS = 4;

    private Deviations() {}

    /** In microvolts, by sensor. */
    static Map<String, Double> of(Recording recording) {
        ScalpReader reader = new ScalpReader(recording, Set.of());
        double step = Math.max(0, Times.seconds(recording.info().durationMicros()) - STRETCH_SECONDS) / STRETCHES;
        List<float[][]> stretches = IntStream.range(0, STRETCHES)
                .mapToObj(i -> BAND.apply(reader.read(Span.ofSeconds(i * step, STRETCH_SECONDS), 0)
                        .recorded()
                        .rows()))
                .toList();
        Map<String, Double> deviations = new LinkedHashMap<>();
        for (String name : reader.scalp().names()) {
            int row = reader.scalp().indexOf(name);
            deviations.put(
                    name,
                    Stats.median(stretches.stream()
                            .mapToDouble(rows -> deviation(rows[row]))
                            .toArray()));
        }
        return deviations;
    }

    private static double deviation(float[] row) {
        double[] values = new double[row.length];
        Arrays.setAll(values, i -> row[i]);
        return new StandardDeviation().evaluate(values);
    }
}
