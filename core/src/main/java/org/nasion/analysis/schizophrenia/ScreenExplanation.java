package org.nasion.analysis.schizophrenia;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.detect.Covariances;
import org.nasion.mark.Evidence;
import org.nasion.recording.Span;

/**
 * What the screen saw and weighed, read back from a mark's evidence. Whatever the method or the answer does not give is empty.
 *
 * @param intervals the clean intervals, to which the values of every series belong
 * @param scores the default method's pattern score: about -1 for controls and 1 for patients
 * @param states the Viterbi path, 0 or 1; the published method observes changes, so its path starts at the second interval
 * @param ratios what each interval adds to the log-likelihood ratio of patients to controls
 * @param bands what each band of {@link #BAND_EDGES_HZ} adds to the mean pattern score
 * @param votes the published method's log-likelihood ratio for each {@link PaperSeries}
 * @param strangeness how far spectrum and pattern lie from the training set; above 1 the screen does not answer
 */
@Deprecated
public record ScreenExplanation(
        Span minute,
        List<Span> intervals,
        Map<PaperSeries, double[]> series,
        double[] scores,
        double[] states,
        double[] ratios,
        double[] bands,
        double[] votes,
        double[] strangeness) {
    public static final List<Integer> BAND_EDGES_HZ = Covariances.EDGES_HZ;

    /** Empty when no minute could be measured. */
    public static Optional<ScreenExplanation> of(Evidence evidence) {
        return Minute.in(evidence).map(minute -> {
            Map<PaperSeries, double[]> series = new EnumMap<>(PaperSeries.class);
            if (!minute.paper().isEmpty()) {
                Arrays.stream(PaperSeries.values()).forEach(one -> series.put(one, minute.series(one)));
            }
            return new ScreenExplanation(
                    span(minute, 0, Minute.INTERVALS),
                    Arrays.stream(minute.numbers())
                            .mapToObj(number -> span(minute, number, number + 1))
                            .toList(),
                    series,
                    Vectors.doubles(evidence.get(Verdict.SCORES)),
                    Vectors.doubles(evidence.get(Verdict.PATH)),
                    Vectors.doubles(evidence.get(Verdict.RATIOS)),
                    Vectors.doubles(evidence.get(Verdict.BANDS)),
                    Vectors.doubles(evidence.get(Verdict.VOTES)),
                    Vectors.doubles(evidence.get(Verdict.STRANGENESS)));
        });
    }

    /** A mark's description less its closing caution, for a view that shows the caution by itself. */
    public static String withoutCaution(String description) {
        return description.replace(Verdict.CAUTION, "");
    }

    /** The intervals to which {@link #states()} belong. */
    public List<Span> stateIntervals() {
        return intervals.subList(Math.max(0, intervals.size() - states.length), intervals.size());
    }

    private static Span span(Minute minute, int from, int to) {
        return new Span(
                minute.startMicros() + from * Minute.INTERVAL_MICROS,
                minute.startMicros() + to * Minute.INTERVAL_MICROS);
    }
}
