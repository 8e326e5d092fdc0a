package org.nasion.analysis.schizophrenia;

import java.util.List;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;

/** A trained screen of either method; also the parameters of its model. */
sealed interface Screen permits PaperScreen, PatternScreen {
    /** Of the features and of the parameters' layout. */
    int VERSION = 1;

    int FEWEST_OF_A_CLASS = 4;

    int version();

    /** For a minute that {@link Minute#serves} this screen's method. */
    Verdict judge(Minute minute);

    static Screen of(Model model) {
        Screen screen = model.method() == Method.PUBLISHED
                ? model.parametersAs(PaperScreen.class)
                : model.parametersAs(PatternScreen.class);
        if (screen.version() != VERSION) {
            throw new ProblemException("The model " + model.id() + " needs features that this version of Nasion lacks");
        }
        return screen;
    }

    /** Trains on those of the cases that serve the method. */
    static Screen fit(Method method, List<Case> all, Ages ages) {
        List<Case> cases =
                all.stream().filter(one -> one.minute().serves(method)).toList();
        long controls = Case.subjects(cases, false);
        long patients = Case.subjects(cases, true);
        if (Math.min(controls, patients) < FEWEST_OF_A_CLASS) {
            throw new ProblemException("Training the screen needs " + FEWEST_OF_A_CLASS
                    + " normal and as many schizophrenia subjects, each with "
                    + Fourier.SECONDS * Minute.FEWEST_INTERVALS + " clean seconds of "
                    + String.join(", ", ScreenAnalysis.needed(method)) + "; the training recordings have " + controls
                    + " and " + patients);
        }
        return method == Method.PUBLISHED ? PaperScreen.fit(cases, ages) : PatternScreen.fit(cases, ages);
    }
}
