package org.nasion.background;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.analysis.Series;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Continuity and heart rate, over the whole recording, from the stored trends. */
public final class TrendStatements {
    private static final long MINUTE_MICROS = 60 * Times.SECOND;
    private static final int PADDING_STEPS = 2;

    /** A step of a trend, with one of its values. */
    private record Step(Span span, double value) {}

    private TrendStatements() {}

    public static Statement notYet() {
        return Statement.unmeasured(Aspect.CONTINUITY, "Continuity", "the recording's analysis is not complete");
    }

    /** By the share of the time in suppression, with the limits of the ACNS conventions. */
    public static Statement continuity(List<Series> suppression) {
        List<Step> all = steps(suppression, 0);
        // A file often ends in a few seconds of padding.
        List<Step> steps = all.size() > 10 * PADDING_STEPS ? all.subList(0, all.size() - PADDING_STEPS) : all;
        if (steps.isEmpty()) {
            return Statement.unmeasured(Aspect.CONTINUITY, "Continuity", "there is too little signal");
        }
        double share = steps.stream().mapToDouble(Step::value).average().orElseThrow();
        if (share < 0.01) {
            return new Statement(
                    Aspect.CONTINUITY,
                    "The background is continuous.",
                    steps.get(steps.size() / 2).span());
        }
        String kind = share < 0.1
                ? "is nearly continuous"
                : share < 0.5 ? "is discontinuous" : share <= 0.99 ? "shows burst suppression" : "is suppressed";
        int page = Math.min(5, steps.size());
        // A page of bursts and suppression says more than a flat one.
        double wanted = page * (share > 0.99 ? 1 : Math.max(0.5, share));
        int best = IntStream.rangeClosed(0, steps.size() - page)
                .boxed()
                .min(Comparator.comparingDouble(from -> Math.abs(wanted
                        - steps.subList(from, from + page).stream()
                                .mapToDouble(Step::value)
                                .sum())))
                .orElseThrow();
        return new Statement(
                Aspect.CONTINUITY,
                "The background " + kind + ": under 10 µV for " + (int) (100 * share) + "% of the time.",
                steps.get(best + page / 2).span());
    }

    /** Empty without an ECG. The page is the longest pause, else the highest rate. */
    public static Optional<Statement> heart(List<Series> heart, List<Span> confirmedSeizures) {
        List<Step> rates = steps(heart, 0);
        if (rates.isEmpty()) {
            return Optional.empty();
        }
        double[] values = rates.stream().mapToDouble(Step::value).toArray();
        Step highest = Collections.max(rates, Comparator.comparingDouble(Step::value));
        List<Step> paused =
                steps(heart, 1).stream().filter(step -> step.value() > 0).toList();
        Optional<Step> longest = paused.stream().max(Comparator.comparingDouble(Step::value));
        int pauses = Span.union(paused.stream().map(Step::span).toList()).size();
        return Optional.of(new Statement(
                        Aspect.HEART_RATE,
                        "Heart rate about " + Math.round(Stats.median(values)) + " a minute, from "
                                + Math.round(Stats.quantile(values, 0)) + " to " + Math.round(highest.value()) + ".",
                        longest.orElse(highest).span())
                .followedBy(ictal(rates, confirmedSeizures))
                .followedBy(longest.map(pause -> String.format(
                                Locale.ROOT,
                                "%s %.1f s; a loose lead looks the same.",
                                pauses == 1 ? "One pause of" : pauses + " pauses of up to",
                                pause.value()))
                        .orElse("No pause of 3 s or more was measured.")));
    }

    /** The greatest change from the minute before a seizure. */
    private static String ictal(List<Step> rates, List<Span> seizures) {
        double from = 0;
        double to = 0;
        for (Span seizure : seizures) {
            double[] before = within(rates, new Span(seizure.startMicros() - MINUTE_MICROS, seizure.startMicros()));
            double usual = before.length == 0 ? Double.NaN : Stats.median(before);
            for (double rate : within(rates, seizure)) {
                if (Math.abs(rate - usual) > Math.abs(to - from)) {
                    from = usual;
                    to = rate;
                }
            }
        }
        return Math.abs(to - from) < 10
                ? ""
                : "In a confirmed seizure it " + (to > from ? "rose" : "fell") + " from " + Math.round(from) + " to "
                        + Math.round(to) + ".";
    }

    private static double[] within(List<Step> steps, Span span) {
        return steps.stream()
                .filter(step -> span.contains(step.span().middleMicros()))
                .mapToDouble(Step::value)
                .toArray();
    }

    private static List<Step> steps(List<Series> trend, int column) {
        return trend.stream()
                .flatMap(series -> IntStream.range(0, series.steps())
                        .filter(step -> Float.isFinite(series.at(step, column)))
                        .mapToObj(step -> new Step(series.spanOf(step), series.at(step, column))))
                .toList();
    }
}
