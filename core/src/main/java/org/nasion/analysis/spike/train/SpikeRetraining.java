package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.detect.Corrections;
import org.nasion.analysis.spike.detect.Features;
import org.nasion.analysis.spike.detect.OrdinaryPeaks;
import org.nasion.analysis.spike.detect.Signature;
import org.nasion.analysis.spike.detect.SpikeClassifier;
import org.nasion.analysis.spike.detect.TaughtShape;
import org.nasion.base.Progress;
import org.nasion.learning.stats.Stats;
import org.nasion.training.Example;

/** Fits {@link Corrections} to decisions, by coordinate ascent on the dual of kernel logistic regression. */
final class SpikeRetraining {
    private static final int MOST_A_SIDE = 300;
    private static final int SWEEPS = 40;
    private static final int BISECTIONS = 24;
    private static final double LEAST_WEIGHT = 0.01;

    /** The most log-odds that one decision can add. */
    private static final double DECISION_WEIGHT = 12;

    /** How much all imagined discharges together count, beside the rejected marks. */
    private static final double IMAGINED_SHARE = 1.4;

    private static final int MOST_IMAGINED = 300;
    private static final double OTHER_FIELD_COSINE = 0.5;
    private static final double ELSEWHERE_WEIGHT = 4;

    private record Point(Signature signature, double prior, boolean discharge, double weight) {}

    private SpikeRetraining() {}

    /** @param simulated true discharges of many shapes */
    static Corrections fit(SpikeClassifier prior, List<Example> examples, List<Example> simulated, Progress progress) {
        ToDoubleFunction<SpikeEvidence> networks = prior.evidenceScorer();
        OrdinaryPeaks ordinary = prior.ordinary();
        List<TaughtShape> shapes = ordinary == null
                ? List.of()
                : ShapeTeaching.of(
                        side(examples, true).stream()
                                .map(spike -> new ShapeTeaching.Confirmed(
                                        spike.inputs(Features.COUNT),
                                        Signature.of(spike),
                                        networks.applyAsDouble(spike)))
                                .toList(),
                        ordinary);
        Corrections taught = new Corrections(List.of(), shapes, examples.size());
        Function<Boolean, Function<SpikeEvidence, Point>> point = discharge -> spike -> new Point(
                Signature.of(spike),
                Corrections.tempered(taught.lifted(networks.applyAsDouble(spike), spike)),
                discharge,
                DECISION_WEIGHT);
        List<Point> rejected =
                side(examples, false).stream().map(point.apply(false)).toList();
        if (rejected.isEmpty()) {
            return taught;
        }
        List<Point> confirmed =
                side(examples, true).stream().map(point.apply(true)).toList();
        List<Point> points = new ArrayList<>(confirmed);
        points.addAll(rejected);
        List<Point> rehearsed =
                side(simulated, true).stream().map(point.apply(true)).toList();
        points.addAll(imagined(rejected, confirmed, rehearsed));
        points.addAll(elsewhere(rejected, rehearsed));
        double[] weights = solve(points, progress);
        return new Corrections(
                IntStream.range(0, weights.length)
                        .filter(i -> Math.abs(weights[i]) >= LEAST_WEIGHT)
                        .mapToObj(i -> new Corrections.Correction(points.get(i).signature(), (float) weights[i]))
                        .toList(),
                shapes,
                examples.size());
    }

    /** One side's examples; of very many, an even sample. */
    private static List<SpikeEvidence> side(List<Example> examples, boolean confirmed) {
        return TestSets.some(
                examples.stream()
                        .filter(example -> example.confirmed() == confirmed)
                        .flatMap(example -> SpikeEvidence.of(example.evidence()).stream())
                        .toList(),
                MOST_A_SIDE);
    }

    /**
     * True discharges are simulated at each rejected place. Without them the easiest lesson would be to ignore that electrode,
     * whatever appears there.
     */
    private static List<Point> imagined(List<Point> rejected, List<Point> confirmed, List<Point> simulated) {
        List<Point> imagined = new ArrayList<>();
        double weight = IMAGINED_SHARE * DECISION_WEIGHT * rejected.size() / MOST_IMAGINED;
        for (int i = 0; i < MOST_IMAGINED && !rejected.isEmpty(); i++) {
            Point shape = i % 3 == 0 && !confirmed.isEmpty()
                    ? confirmed.get(i / 3 % confirmed.size())
                    : simulated.get((i - i / 3) % simulated.size());
            Signature moved = new Signature(
                    shape.signature().shape(),
                    rejected.get(i % rejected.size()).signature().field());
            imagined.add(new Point(moved, Math.max(1, shape.prior()), true, weight));
        }
        return imagined;
    }

    /**
     * Many rejections add up to a little even far from their place, which would cost the doubtful discharges there. So the simulated
     * discharges with other fields take part too, each as a doubtful one.
     */
    private static List<Point> elsewhere(List<Point> rejected, List<Point> simulated) {
        return simulated.stream()
                .filter(one -> rejected.stream()
                        .allMatch(other -> Stats.dot(
                                        one.signature().field(),
                                        other.signature().field())
                                < OTHER_FIELD_COSINE))
                .map(one -> new Point(one.signature(), 0, true, ELSEWHERE_WEIGHT))
                .toList();
    }

    private static double[] solve(List<Point> points, Progress progress) {
        double[][] kernel = points.stream()
                .map(one -> points.stream()
                        .mapToDouble(other -> one.signature().likeness(other.signature()))
                        .toArray())
                .toArray(double[][]::new);
        double[] weights = new double[points.size()];
        double[] logOdds = points.stream().mapToDouble(Point::prior).toArray();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            progress.report((double) sweep / SWEEPS);
            for (int i = 0; i < weights.length; i++) {
                double change = balanced(points.get(i), logOdds[i] - weights[i]) - weights[i];
                weights[i] += change;
                for (int other = 0; other < weights.length; other++) {
                    logOdds[other] += change * kernel[i][other];
                }
            }
        }
        return weights;
    }

    /** The bump's height that equals the point's weighted error once the bump is added to the others' log-odds. */
    private static double balanced(Point point, double others) {
        double low = -point.weight();
        double high = point.weight();
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            if (middle < point.weight() * ((point.discharge() ? 1 : 0) - Stats.logistic(others + middle))) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
