package org.nasion.retraining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nasion.learning.stats.EventTally;
import org.nasion.training.Table;

/** The old and the new version's scores on each kind of test, as a table and in words. */
final class Comparison {
    /** What both versions are run on, with the words for its events. */
    enum Test {
        LEFT_OUT("Decisions left out", "confirmed"),
        ESTIMATED("Decisions left out, estimated", "confirmed"),
        AGAIN("The same recordings, analysed again", "confirmed"),
        BACKGROUND("Background EEG", ""),
        SIMULATED_BACKGROUND("Simulated background", ""),
        SIMULATED("Simulated set", "true");

        private final String title;
        private final String wanted;

        Test(String title, String wanted) {
            this.title = title;
            this.wanted = wanted;
        }
    }

    /** A rise by a quarter, and by more than chance gives a few marks, earns a caution. */
    private static final double MOST_RISE = 1.25;

    private static final int LEAST_MORE_MARKS = 3;

    private record Pair(Score before, Score after) {}

    private final Map<Test, Pair> scores = new EnumMap<>(Test.class);
    private final boolean counted;

    /** One verdict on a whole recording has no rate. */
    Comparison(boolean wholeRecording) {
        counted = !wholeRecording;
    }

    void add(Test test, Score before, Score after) {
        scores.merge(
                test,
                new Pair(before, after),
                (one, other) -> new Pair(one.before.plus(other.before), one.after.plus(other.after)));
    }

    boolean has(Test test) {
        return scores.containsKey(test);
    }

    List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>();
        scores.forEach((test, pair) -> {
            EventTally before = pair.before.wanted(), after = pair.after.wanted();
            if (before.events() > 0) {
                rows.add(List.of(test.title, test.wanted + " ones marked", "higher", share(before), share(after)));
            }
            if (pair.before.unwanted().events() > 0) {
                rows.add(List.of(
                        test.title,
                        "rejected ones marked",
                        "lower",
                        share(pair.before.unwanted()),
                        share(pair.after.unwanted())));
            }
            if (counted && before.minutes() > 0) {
                rows.add(List.of(
                        test.title,
                        test.wanted.isEmpty() ? "marks a minute" : "other marks a minute",
                        "lower",
                        rate(before),
                        rate(after)));
            }
        });
        return rows;
    }

    private static String share(EventTally tally) {
        return tally.found() + " of " + tally.events() + " (" + Math.round(100 * tally.sensitivity()) + "%)";
    }

    private static String rate(EventTally tally) {
        return Table.number(tally.falseAMinute(), 2);
    }

    /** What the table comes to, the cautions included. */
    List<String> inWords() {
        List<String> sentences = new ArrayList<>();
        scores.forEach((test, pair) -> {
            if (test == Test.LEFT_OUT || (test == Test.ESTIMATED && !has(Test.LEFT_OUT))) {
                change("the marks that you confirmed", "finds", pair.before.wanted(), pair.after.wanted())
                        .ifPresent(sentences::add);
                change("the marks that you rejected", "repeats", pair.before.unwanted(), pair.after.unwanted())
                        .ifPresent(sentences::add);
            } else if (test == Test.SIMULATED
                    && pair.after.wanted().found()
                            < 0.9 * (double) pair.before.wanted().found()) {
                sentences.add(
                        "Caution: the new version misses simulated events that the old one found, so it has forgotten something.");
            } else if (test.wanted.isEmpty() && counted) {
                long before = pair.before.wanted().falseMarks(),
                        after = pair.after.wanted().falseMarks();
                boolean rises = (double) after > MOST_RISE * (double) before && after - before >= LEAST_MORE_MARKS;
                sentences.add((rises ? "Caution: expect more false marks. In " : "In ")
                        + Math.max(1, Math.round(pair.after.wanted().minutes())) + " min of "
                        + (test == Test.BACKGROUND ? "background EEG" : "simulated background")
                        + " the new version makes " + after
                        + (after == 1 ? " mark" : " marks") + ", and the old one " + before + ".");
            }
        });
        return sentences;
    }

    private static Optional<String> change(String what, String verb, EventTally before, EventTally after) {
        String how = after.found() == before.found() ? "as many" : after.found() > before.found() ? "more" : "fewer";
        return Optional.of("Of " + what + ", the new version " + verb + " " + how + " without having seen them: "
                        + after.found() + " of " + after.events() + ", against " + before.found() + ".")
                .filter(sentence -> before.events() > 0);
    }
}
