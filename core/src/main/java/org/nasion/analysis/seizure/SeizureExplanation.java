package org.nasion.analysis.seizure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.base.Internal;
import org.nasion.learning.newfm.Bswfm;
import org.nasion.learning.newfm.Input;
import org.nasion.learning.newfm.Newfm;
import org.nasion.mark.Evidence;
import org.nasion.recording.Times;

/**
 * Why a stretch was, or would not have been, marked: the inputs that weighed most at its clearest moment. It is kept in
 * the mark's evidence, so it stays true when the model is replaced.
 *
 * @param reasons strongest first
 * @param forSeizure how many of all the inputs spoke for a seizure
 */
public record SeizureExplanation(long atMicros, List<Reason> reasons, int forSeizure, int inputs) {
    private static final int SHOWN = 6;
    private static final String SUMMARY = "seizure.summary";
    private static final String REASON = "seizure.reason.";
    private static final int CURVE_NUMBERS = Bswfm.VERTICES + Bswfm.TRIANGLES;
    private static final int SECONDS_AN_HOUR = 3600;

    /**
     * One input's say; its positive class is the seizure.
     *
     * @param measure such as "thetaRhythm", or a statistic of the published method such as "meanSquare"
     * @param place "leading", "head", "rhythm" or "slow", or a Haar band of the published method such as "d4"
     */
    public record Reason(String measure, String place, Newfm.Reason input) {
        public FeatureUnit unit() {
            return FeatureUnit.of(measure);
        }
    }

    /** Every feature that the method can give as a reason, as "measure.place". */
    public static List<String> featureNames(Method method) {
        return FeatureNames.of(method);
    }

    /** Empty for evidence that holds no explanation. */
    public static Optional<SeizureExplanation> of(Evidence evidence) {
        return of(evidence, SHOWN);
    }

    /** With every reason that was kept: for the published method, all 24 of the paper's inputs. */
    @Internal
    public static Optional<SeizureExplanation> whole(Evidence evidence) {
        return of(evidence, FeatureNames.PUBLISHED.size());
    }

    private static Optional<SeizureExplanation> of(Evidence evidence, int most) {
        float[] summary = evidence.get(SUMMARY);
        if (summary.length < 5) {
            return Optional.empty();
        }
        List<String> names = featureNames(summary[0] == 1 ? Method.PUBLISHED : Method.DEFAULT);
        List<Reason> reasons = IntStream.range(0, most)
                .mapToObj(rank -> evidence.get(REASON + rank))
                .filter(numbers -> numbers.length == 4 + 2 * CURVE_NUMBERS && numbers[0] < names.size())
                .map(numbers -> unpack(numbers, names.get((int) numbers[0]).split("\\.", 2)))
                .toList();
        long atMicros = Times.micros((double) summary[1] * SECONDS_AN_HOUR + summary[2]);
        return Optional.of(new SeizureExplanation(atMicros, reasons, (int) summary[3], (int) summary[4]));
    }

    /** Adds the explanation of one window. The time is split into hours and seconds, as one float is too coarse for a week. */
    static Evidence addTo(Evidence evidence, Method method, Newfm network, float[] features, long atMicros) {
        List<Newfm.Reason> reasons = network.reasons(features).stream()
                .sorted(Comparator.comparingDouble(reason -> -Math.abs(reason.logOdds())))
                .toList();
        double seconds = Times.seconds(atMicros);
        Evidence result = evidence.with(
                SUMMARY,
                method == Method.PUBLISHED ? 1 : 0,
                (float) Math.floor(seconds / SECONDS_AN_HOUR),
                (float) (seconds % SECONDS_AN_HOUR),
                (float) reasons.stream().filter(reason -> reason.logOdds() > 0).count(),
                (float) reasons.size());
        int kept = method == Method.PUBLISHED ? reasons.size() : Math.min(SHOWN, reasons.size());
        for (int rank = 0; rank < kept; rank++) {
            result = result.with(REASON + rank, pack(reasons.get(rank)));
        }
        return result;
    }

    private static float[] pack(Newfm.Reason reason) {
        Input input = reason.input();
        double[] numbers = Stream.of(
                        new double[] {input.feature(), input.low(), input.high(), reason.value()},
                        reason.positive().vertices(),
                        reason.positive().weights(),
                        reason.negative().vertices(),
                        reason.negative().weights())
                .flatMapToDouble(Arrays::stream)
                .toArray();
        float[] packed = new float[numbers.length];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = (float) numbers[i];
        }
        return packed;
    }

    private static Reason unpack(float[] packed, String[] name) {
        double[] numbers =
                IntStream.range(0, packed.length).mapToDouble(i -> packed[i]).toArray();
        Input input = new Input((int) numbers[0], numbers[1], Math.max(numbers[2], Math.nextUp(numbers[1])));
        return new Reason(
                name[0],
                name[1],
                new Newfm.Reason(input, numbers[3], curve(numbers, 4), curve(numbers, 4 + CURVE_NUMBERS)));
    }

    private static Bswfm curve(double[] numbers, int from) {
        return new Bswfm(
                Arrays.copyOfRange(numbers, from, from + Bswfm.VERTICES),
                Arrays.copyOfRange(numbers, from + Bswfm.VERTICES, from + CURVE_NUMBERS));
    }
}
