package org.nasion.analysis.change;

import java.util.List;
import org.nasion.analysis.Method;
import org.nasion.analysis.change.paper.EigenCurves;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;

/** The released view of the default method's NMED and PMEV curves, which the window draws. */
@Deprecated
public final class ChangeCurves {
    private final EigenCurves curves;

    private ChangeCurves(EigenCurves curves) {
        this.curves = curves;
    }

    public static List<ChangeCurves> of(ScalpReader reader, Span page) {
        return EigenCurves.of(Method.DEFAULT, reader, page).stream()
                .map(ChangeCurves::new)
                .toList();
    }

    public int steps() {
        return curves.steps();
    }

    public long microsOf(int step) {
        return curves.microsOf(step);
    }

    public double nmed(int step) {
        return curves.nmed(step);
    }

    public double pmev(int step) {
        return curves.pmev(step);
    }
}
