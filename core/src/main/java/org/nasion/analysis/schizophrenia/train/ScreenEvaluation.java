package org.nasion.analysis.schizophrenia.train;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** The screen's answers beside the truth, counted by subject. */
final class ScreenEvaluation {
    static final List<String> COLUMNS = List.of(
            "Subjects",
            "Indeterminate",
            "Sensitivity",
            "Specificity",
            "Balanced accuracy",
            "Counting indeterminate as wrong");
    static final String NOTE =
            "By subject, with 95% intervals. Sensitivity, specificity and balanced accuracy are of those answered.";

    private static final double Z_95 = 1.959964;

    private record Person(String subject, boolean patient) {}

    /** For each person, the verdicts of schizophrenia less those of normal. */
    private final Map<Person, Integer> leads = new HashMap<>();

    /** Trains without each fold's subjects and answers for them. */
    static ScreenEvaluation crossValidated(
            List<LabelledMinute> cases,
            int folds,
            Function<List<LabelledMinute>, Function<Minute, String>> train,
            Progress progress) {
        ScreenEvaluation answers = new ScreenEvaluation();
        List<SubjectFolds.Fold<LabelledMinute>> turns = LabelledMinute.folds(cases, folds);
        for (int turn = 0; turn < turns.size(); turn++) {
            progress.report((double) turn / turns.size());
            answers.add(turns.get(turn).test(), train.apply(turns.get(turn).training()));
        }
        return answers;
    }

    static Function<Minute, String> answering(Method method, Screen screen) {
        return minute -> minute.serves(method) ? screen.judge(minute).subtype() : Verdict.INDETERMINATE;
    }

    /** A subject with several recordings gets the answer of most. */
    ScreenEvaluation add(List<LabelledMinute> cases, Function<Minute, String> answer) {
        for (LabelledMinute one : cases) {
            String subtype = answer.apply(one.minute());
            int lead = subtype.equals(Verdict.SCHIZOPHRENIA) ? 1 : subtype.equals(Verdict.NORMAL) ? -1 : 0;
            leads.merge(new Person(one.subject(), one.patient()), lead, Integer::sum);
        }
        return this;
    }

    /** How many of a class were called schizophrenia (1), normal (-1) or indeterminate (0). */
    long count(boolean patient, int answer) {
        return leads.entrySet().stream()
                .filter(entry -> entry.getKey().patient() == patient && Integer.signum(entry.getValue()) == answer)
                .count();
    }

    long indeterminate() {
        return count(true, 0) + count(false, 0);
    }

    double balancedAccuracy() {
        return ((double) count(true, 1) / (double) answered(true)
                        + (double) count(false, -1) / (double) answered(false))
                / 2;
    }

    String sensitivity() {
        return Scores.share(count(true, 1), answered(true));
    }

    String specificity() {
        return Scores.share(count(false, -1), answered(false));
    }

    /** The interval is Agresti and Caffo's for two proportions: one success and one failure are added to each. */
    String balancedAccuracyText() {
        if (Double.isNaN(balancedAccuracy())) {
            return "n/a";
        }
        double centre = 0;
        double variance = 0;
        for (boolean patient : new boolean[] {true, false}) {
            double size = (double) answered(patient) + 2;
            double share = ((double) count(patient, patient ? 1 : -1) + 1) / size;
            centre += share / 2;
            variance += share * (1 - share) / size / 4;
        }
        double half = Z_95 * Math.sqrt(variance);
        return String.format(
                Locale.ROOT,
                "%.2f (%.2f-%.2f)",
                balancedAccuracy(),
                Math.max(0, centre - half),
                Math.min(1, centre + half));
    }

    List<String> row(String name) {
        double strict = ((double) count(true, 1) / (double) (answered(true) + count(true, 0))
                        + (double) count(false, -1) / (double) (answered(false) + count(false, 0)))
                / 2;
        return List.of(
                name,
                Integer.toString(leads.size()),
                Long.toString(indeterminate()),
                sensitivity(),
                specificity(),
                balancedAccuracyText(),
                Table.number(strict, 2));
    }

    static Table table(String title, List<List<String>> rows, String... notes) {
        return new Table(
                title,
                Stream.concat(Stream.of("Model"), COLUMNS.stream()).toList(),
                rows,
                Stream.concat(Stream.of(NOTE), Stream.of(notes)).toList());
    }

    private long answered(boolean patient) {
        return count(patient, 1) + count(patient, -1);
    }
}
