package org.nasion.analysis.schizophrenia.paper;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.schizophrenia.PaperSeries;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.mark.Evidence;

/**
 * The screen of Lee, Kim, Cho and Kim 2004: for each of the four series, two discrete HMMs over the size of its change
 * from interval to interval, and a vote.
 *
 * @param voters in the order of {@link PaperSeries}
 */
public record VotingScreen(int version, AgeRange ages, List<Voter> voters) implements Screen {
    private static final int SYMBOLS = 8;

    /** A change is the symbol of how many of the edges it exceeds. */
    record Voter(double[] edges, HmmPair hmms) {}

    public VotingScreen {
        Objects.requireNonNull(ages);
        if (voters.size() != PaperSeries.values().length) {
            throw new IllegalArgumentException("The published screen has four series");
        }
    }

    public static VotingScreen fit(List<Minute> controls, List<Minute> patients, AgeRange ages) {
        return new VotingScreen(
                VERSION,
                ages,
                Arrays.stream(PaperSeries.values())
                        .map(series -> voter(series, controls, patients))
                        .toList());
    }

    /** Three or four series, or exactly variance and alpha. */
    public static boolean vote(Set<PaperSeries> sayingPatient) {
        return sayingPatient.size() >= 3 || sayingPatient.equals(Set.of(PaperSeries.VARIANCE, PaperSeries.ALPHA));
    }

    @Override
    public Verdict judge(Minute minute) {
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
                working = working.with(Verdict.PATH, Vectors.floats(voter.hmms().path(symbols)));
            }
        }
        boolean patient = vote(sayingPatient);
        double share = (double) sayingPatient.size() / voters.size();
        Verdict verdict =
                Verdict.of(patient, patient ? share : 1 - share, working.with(Verdict.VOTES, Vectors.floats(ratios)));
        return ages.objection(minute.ageYears())
                .map(reason -> Verdict.indeterminate(reason, verdict.working()))
                .orElse(verdict);
    }

    private static Voter voter(PaperSeries series, List<Minute> controls, List<Minute> patients) {
        double[] sorted = Stream.concat(controls.stream(), patients.stream())
                .flatMapToDouble(minute -> Arrays.stream(changes(minute, series)))
                .sorted()
                .toArray();
        double[] edges = IntStream.range(1, SYMBOLS)
                .mapToDouble(edge -> sorted[edge * sorted.length / SYMBOLS])
                .toArray();
        Function<List<Minute>, List<double[][]>> sequences = minutes ->
                minutes.stream().map(minute -> symbols(minute, series, edges)).toList();
        return new Voter(edges, HmmPair.separate(sequences.apply(controls), sequences.apply(patients), SYMBOLS));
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
