package org.nasion.background;

import java.util.ArrayList;
import java.util.List;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;

/** The posterior rhythm and its response to eye opening, in words. */
final class RhythmStatements {
    private static final String SUBJECT = "The posterior rhythm";
    private static final double LEAST_ATTENUATION = 0.25;

    private RhythmStatements() {}

    /** Of waking epochs with the eyes noted closed, noted open, and of any eye state. */
    static List<Statement> of(Head head, List<Epoch> allClosed, List<Epoch> allOpen, List<Epoch> any) {
        if (head.posterior.isEmpty()) {
            return List.of(Statement.unmeasured(
                    Aspect.POSTERIOR_RHYTHM, SUBJECT, "the posterior electrodes of both sides are not available"));
        }
        List<Epoch> closed = clean(head, allClosed);
        List<Epoch> open = clean(head, allOpen);
        boolean known = closed.size() >= PosteriorRhythm.LEAST_EPOCHS;
        List<Epoch> epochs = known ? closed : clean(head, any);
        if (epochs.size() < PosteriorRhythm.LEAST_EPOCHS) {
            return List.of(Statement.unmeasured(
                    Aspect.POSTERIOR_RHYTHM, SUBJECT, "there is too little waking signal free of artifact"));
        }
        PosteriorRhythm rhythm = PosteriorRhythm.of(head, epochs);
        Statement statement = new Statement(Aspect.POSTERIOR_RHYTHM, describe(rhythm), rhythm.page())
                .followedBy(known ? "Measured with the eyes closed." : "No usable stretch is noted as eyes closed.");
        if (!rhythm.present()) {
            return List.of(statement);
        }
        return List.of(
                statement,
                known && !open.isEmpty()
                        ? reactivity(rhythm, closed, open)
                        : Statement.unmeasured(
                                Aspect.REACTIVITY, "Reactivity", "it needs notes of both eyes open and eyes closed"));
    }

    private static List<Epoch> clean(Head head, List<Epoch> epochs) {
        int[] used = Head.endsOf(head.posterior);
        return epochs.stream().filter(epoch -> epoch.isClean(used)).toList();
    }

    /** Its page is the change between the states, where the sample holds one. */
    private static Statement reactivity(PosteriorRhythm rhythm, List<Epoch> closed, List<Epoch> open) {
        double shut = upperQuartile(rhythm, closed);
        double opened = upperQuartile(rhythm, open);
        Span page = Epoch.typical(open, rhythm::microvoltsIn);
        double clearest = Double.NEGATIVE_INFINITY;
        for (Epoch before : closed) {
            for (Epoch after : open) {
                Span both = new Span(
                        Math.min(before.span().startMicros(), after.span().startMicros()),
                        Math.max(before.span().endMicros(), after.span().endMicros()));
                double fall = (rhythm.microvoltsIn(before) - rhythm.microvoltsIn(after)) / both.durationSeconds();
                if (both.durationSeconds() <= 3 * Epoch.SECONDS + 1 && fall > clearest) {
                    clearest = fall;
                    page = both;
                }
            }
        }
        String sizes = Math.round(shut) + " µV closed, " + Math.round(opened) + " µV open";
        return new Statement(
                Aspect.REACTIVITY,
                1 - opened / shut >= LEAST_ATTENUATION
                        ? "Eye opening attenuates the rhythm by " + Statement.percent(1 - opened / shut) + " (" + sizes
                                + ")."
                        : "Eye opening does not clearly attenuate the rhythm (" + sizes + ").",
                page);
    }

    /** The rhythm comes and goes, and the median would miss one that is there for less than half the time. */
    private static double upperQuartile(PosteriorRhythm rhythm, List<Epoch> epochs) {
        return Stats.quantile(epochs.stream().mapToDouble(rhythm::microvoltsIn).toArray(), 0.75);
    }

    private static String describe(PosteriorRhythm rhythm) {
        PosteriorRhythm.Side left = rhythm.left();
        PosteriorRhythm.Side right = rhythm.right();
        if (rhythm.central()) {
            return "No posterior rhythm was found. The peak at " + Statement.hertz(rhythm.frequencyHz())
                    + " is no larger at the back than at the vertex.";
        }
        if (!rhythm.present()) {
            return "No clear posterior rhythm between 4 and 13 Hz was measured on " + left.row() + " or " + right.row()
                    + ".";
        }
        return "Posterior rhythm: left " + describe(left) + ", right " + describe(right) + "; " + symmetry(left, right)
                + ".";
    }

    private static String describe(PosteriorRhythm.Side side) {
        return (side.present() ? Statement.hertz(side.frequencyHz()) : "no clear peak") + ", "
                + Math.round(side.microvolts()) + " µV (" + side.row() + ")";
    }

    /** Calls a side lower from half the other's amplitude, and slower from 1 Hz. */
    private static String symmetry(PosteriorRhythm.Side left, PosteriorRhythm.Side right) {
        List<String> differences = new ArrayList<>();
        double ratio =
                Math.min(left.microvolts(), right.microvolts()) / Math.max(left.microvolts(), right.microvolts());
        if (ratio <= 0.5) {
            differences.add(Statement.percent(1 - ratio) + " lower on the "
                    + Statement.sideOf(left.microvolts() < right.microvolts()));
        }
        double slowerHz = Math.abs(left.frequencyHz() - right.frequencyHz());
        if (slowerHz >= 1) {
            differences.add(Statement.hertz(slowerHz) + " slower on the "
                    + Statement.sideOf(left.frequencyHz() < right.frequencyHz()));
        }
        if (differences.isEmpty()) {
            return left.present() && right.present() ? "symmetric" : "symmetry uncertain";
        }
        return "asymmetric, " + String.join(" and ", differences);
    }
}
