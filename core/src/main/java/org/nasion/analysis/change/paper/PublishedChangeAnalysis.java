package org.nasion.analysis.change.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.change.common.Candidate;
import org.nasion.analysis.change.common.ChangeAnalysis;
import org.nasion.analysis.change.common.ChangeDescription;
import org.nasion.analysis.change.common.ChangeRows;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;

/** The method as Kim, Yoo, Kim, Song and Kim give it: the peaks of NMED and the dips of PMEV, over all bipolar channels. */
public final class PublishedChangeAnalysis extends ChangeAnalysis {
    private static final int STEP_SAMPLES = Block.SLOW_HZ / 2;
    private static final int REACH_STEPS = 4;

    private final Thresholds thresholds;

    public PublishedChangeAnalysis(Model model, Thresholds thresholds) {
        super(model, thresholds);
        this.thresholds = thresholds;
    }

    /** The thresholds choose no candidate; they only name what changed. */
    public static List<Candidate> find(Block block, Span span, Thresholds thresholds) {
        Span wide = span.widened(Times.micros((double) REACH_STEPS * STEP_SAMPLES / Block.SLOW_HZ));
        EigenCurves curves = new EigenCurves(Method.PUBLISHED, block.slowBipolar(), wide, STEP_SAMPLES, 0);
        ChangeRows rows = ChangeRows.of(block);
        return IntStream.range(0, curves.steps())
                .filter(step -> span.contains(curves.microsOf(step)))
                .filter(step -> peaks(curves, step, curves::nmed) || peaks(curves, step, at -> -curves.pmev(at)))
                .mapToObj(step -> candidate(rows, curves, step, thresholds))
                .toList();
    }

    @Override
    protected List<Candidate> candidates(Block block, Span span) {
        return find(block, span, thresholds);
    }

    @Override
    protected Optional<Candidate> candidateAt(Block block, long micros) {
        EigenCurves curves = new EigenCurves(Method.PUBLISHED, block.slowBipolar(), new Span(micros, micros), 1, 0);
        return curves.steps() == 0
                ? Optional.empty()
                : Optional.of(candidate(ChangeRows.of(block), curves, 0, thresholds));
    }

    private static boolean peaks(EigenCurves curves, int step, IntToDoubleFunction curve) {
        return IntStream.range(Math.max(0, step - REACH_STEPS), Math.min(curves.steps(), step + REACH_STEPS + 1))
                .allMatch(other -> curve.applyAsDouble(other) <= curve.applyAsDouble(step));
    }

    private static Candidate candidate(ChangeRows rows, EigenCurves curves, int step, Thresholds thresholds) {
        double nmed = curves.nmed(step);
        double pmev = curves.pmev(step);
        float[] features = {(float) nmed, (float) pmev};
        return new Candidate(curves.microsOf(step), features, () -> {
            List<EigenContrast> byRow = curves.byRow(step);
            float[] strengths = new float[byRow.size()];
            for (int row = 0; row < strengths.length; row++) {
                strengths[row] = (float)
                        (nmed > 1 - pmev
                                ? byRow.get(row).nmed()
                                : 1 - byRow.get(row).pmev());
            }
            int[] chosen = Arrays.copyOf(ChangeRows.rank(strengths), (strengths.length + 2) / 3);
            int border = (int) Math.round((double) curves.borderOf(step) / Block.SLOW_HZ);
            return ChangeDescription.measure(
                    rows, chosen, border, thresholds.typeOf(features), rows.sensorsOf(strengths), nmed, pmev);
        });
    }
}
