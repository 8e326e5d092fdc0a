package org.nasion.analysis.change;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;

/**
 * The method as Kim, Yoo, Kim, Song and Kim give it: a change is where NMED peaks above its threshold or PMEV dips below
 * its own. They give no thresholds, so these are fitted.
 */
record PublishedDetector(double nmedAbove, double pmevBelow) implements Detector {
    private static final int STEP_SAMPLES = Block.SLOW_HZ / 2;
    private static final int REACH_STEPS = 4;

    /** Log-odds for each unit beyond a threshold. It only spreads the confidences. */
    private static final double SLOPE = 25;

    static List<Candidate> find(Block block, Span span) {
        Span wide = span.widened(Times.micros((double) REACH_STEPS * STEP_SAMPLES / Block.SLOW_HZ));
        ChangeCurves curves = new ChangeCurves(Method.PUBLISHED, block.slowBipolar(), wide, STEP_SAMPLES, 0);
        ChangeRows rows = ChangeRows.of(block);
        return IntStream.range(0, curves.steps())
                .filter(step -> span.contains(curves.microsOf(step)))
                .filter(step -> peaks(curves, step, curves::nmed) || peaks(curves, step, at -> -curves.pmev(at)))
                .mapToObj(step -> candidate(rows, curves, step))
                .toList();
    }

    @Override
    public List<Candidate> candidates(Block block, Span span) {
        return find(block, span).stream().map(this::typed).toList();
    }

    @Override
    public Optional<Candidate> candidateAt(Block block, long micros) {
        ChangeCurves curves = new ChangeCurves(Method.PUBLISHED, block.slowBipolar(), new Span(micros, micros), 1, 0);
        return curves.steps() == 0 ? Optional.empty() : Optional.of(typed(candidate(ChangeRows.of(block), curves, 0)));
    }

    @Override
    public double logOdds(float[] features) {
        return SLOPE * Math.max(features[0] - nmedAbove, pmevBelow - features[1]);
    }

    @Override
    public String featuresName() {
        return "published.1";
    }

    /** Says what changed by which thresholds were crossed or, with neither, by the nearer. */
    private Candidate typed(Candidate found) {
        double amplitude = found.features()[0] - nmedAbove;
        double frequency = pmevBelow - found.features()[1];
        ChangeType type = ChangeType.of(amplitude >= 0, frequency >= 0 || frequency > amplitude);
        return new Candidate(found.micros(), found.features(), () -> {
            Change change = found.describer().get();
            return new Change(type, change.sensors(), change.widespread(), change.evidence());
        });
    }

    private static boolean peaks(ChangeCurves curves, int step, java.util.function.IntToDoubleFunction curve) {
        return IntStream.range(Math.max(0, step - REACH_STEPS), Math.min(curves.steps(), step + REACH_STEPS + 1))
                .allMatch(other -> curve.applyAsDouble(other) <= curve.applyAsDouble(step));
    }

    private static Candidate candidate(ChangeRows rows, ChangeCurves curves, int step) {
        double nmed = curves.nmed(step);
        double pmev = curves.pmev(step);
        return new Candidate(curves.microsOf(step), new float[] {(float) nmed, (float) pmev}, () -> {
            List<EigenContrast> byRow = curves.byRow(step);
            float[] strengths = new float[byRow.size()];
            for (int row = 0; row < strengths.length; row++) {
                strengths[row] = (float)
                        (nmed > 1 - pmev
                                ? byRow.get(row).nmed()
                                : 1 - byRow.get(row).pmev());
            }
            int[] chosen = Arrays.copyOf(StepMeasure.rank(strengths), (strengths.length + 2) / 3);
            int border = (int) Math.round((double) curves.borderOf(step) / Block.SLOW_HZ);
            return Change.measure(rows, chosen, border, ChangeType.BOTH, rows.sensorsOf(strengths), nmed, pmev);
        });
    }
}
