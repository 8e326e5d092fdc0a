package org.nasion.analysis.schizophrenia;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.nasion.mark.Evidence;

/**
 * The screen of Lee, Kim, Cho and Kim 2004: for each of the four series, two discrete HMMs over the size of its change
 * from interval to interval, and a vote.
 *
 * @param voters in the order of {@link PaperSeries}
 */
record PaperScreen(int version, Ages ages, List<Voter> voters) implements Screen {
    private static final int SYMBOLS = 8;

    /** A change is the symbol of how many of the edges it exceeds. */
    record Voter(double[] edges, HmmPair hmms) {}

    PaperScreen {
        Objects.requireNonNull(ages);
        if (voters.size() != PaperSeries.values().length) {
            throw new IllegalArgumentException("The published screen has four series");
        }
    }

    static PaperScreen fit(List<Case> cases, Ages ages) {
        return new PaperScreen(
                VERSION,
                ages,
                Arrays.stream(PaperSeries.values())
                        .map(series -> voter(series, cases))
                        .toList());
    }

    /** Three or four series, or exactly variance and alpha. */
    static boolean vote(Set<PaperSeries> sayingPatient) {
        return sayingPatient.size() >= 3 || sayingPatient.equals(Set.of(PaperSeries.VARIANCE, PaperSeries.ALPHA));
    }

    @Override
    public Verdict judge(Minute minute) {
        Optional<String> objection = ages.objection(minute.ageYears());
        if (objection.isPresent()) {
            return Verdict.indeterminate(objection.get(), Evidence.NONE);
        }
        double[] ratios = new double[voters.size()];
        Set<PaperSeries> sayingPatient = EnumSet.noneOf(PaperSeries.class);
        Evidence working = Evidence.NONE;
        for (PaperSeries series : PaperSeries.values()) {
            Voter voter = voters.get(series.column());
            double[][] symbols = symbols(minute, series, voter.edges());
            ratios[series.column()] = voter.hmms().ratio(symbols);
            if (ratios[series.column()] > 0) {
                sayingPatient.add(series);
            }
            if (series == PaperSeries.VARIANCE) {
                working = working.with(
                        ScreenExplanation.PATH, Vectors.floats(voter.hmms().path(symbols)));
            }
        }
        boolean patient = vote(sayingPatient);
        double share = (double) sayingPatient.size() / voters.size();
        return Verdict.of(
                patient, patient ? share : 1 - share, working.with(ScreenExplanation.VOTES, Vectors.floats(ratios)));
    }

    private static Voter voter(PaperSeries series, List<Case> cases) {
        double[] sorted = cases.stream()
                .flatMapToDouble(one -> Arrays.stream(changes(one.minute(), series)))
                .sorted()
                .toArray();
        double[] edges = IntStream.range(1, SYMBOLS)
                .mapToDouble(edge -> sorted[edge * sorted.length / SYMBOLS])
                .toArray();
        Function<Boolean, List<double[][]>> sequences = patient -> cases.stream()
                .filter(one -> one.patient() == patient)
                .map(one -> symbols(one.minute(), series, edges))
                .toList();
        return new Voter(edges, HmmPair.separate(sequences.apply(false), sequences.apply(true), SYMBOLS));
    }

    private static double[][] symbols(Minute minute, PaperSeries series, double[] edges) {
        return Arrays.stream(changes(minute, series))
                .mapToObj(change -> new double[] {
                    (double) Arrays.stream(edges).filter(edge -> change > edge).count()
                })
                .toArray(double[][]::new);
    }

    private static double[] changes(Minute minute, PaperSeries series) {
        double[] values = minute.series(series);
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .toArray();
    }
}
