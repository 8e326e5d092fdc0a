package org.nasion.ui.artifacts;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nasion.analysis.artifact.reduce.ReducedRecording;
import org.nasion.display.reduction.Reduction;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.PageViewModel;

/** The choices of artifact reduction. The kinds and the view are remembered; that it is on never is. */
final class ReductionViewModel {
    private static final String KINDS = "reduction.kinds", BENEATH = "reduction.originalBeneath";

    private final PageViewModel page;
    private final Preferences preferences;
    private final Consumer<String> say;

    ReductionViewModel(PageViewModel page, Preferences preferences, Consumer<String> say) {
        this.page = page;
        this.preferences = preferences;
        this.say = say;
    }

    boolean isOn() {
        return now().applies();
    }

    boolean isChosen(Reduction.Kind kind) {
        return chosen().contains(kind);
    }

    boolean shows(Reduction.View view) {
        return isOn() && now().view() == view;
    }

    void toggle() {
        set(isOn() ? Reduction.OFF : new Reduction(chosen(), view()));
    }

    /** Choosing a kind switches the reduction on, and taking away the last one switches it off. */
    void toggle(Reduction.Kind kind) {
        Set<Reduction.Kind> kinds = EnumSet.copyOf(chosen());
        if (!kinds.remove(kind)) {
            kinds.add(kind);
        }
        preferences.put(KINDS, kinds.stream().map(Reduction.Kind::word).collect(Collectors.joining(",")));
        set(kinds.isEmpty() ? Reduction.OFF : new Reduction(kinds, view()));
    }

    void show(Reduction.View view) {
        if (view != Reduction.View.REMOVED) {
            preferences.put(BENEATH, view == Reduction.View.OVER_ORIGINAL);
        }
        set(new Reduction(chosen(), view));
    }

    void showNextView() {
        show(
                switch (isOn() ? now().view() : Reduction.View.REDUCED) {
                    case REDUCED -> Reduction.View.OVER_ORIGINAL;
                    case OVER_ORIGINAL -> Reduction.View.REMOVED;
                    case REMOVED -> Reduction.View.REDUCED;
                });
    }

    private Reduction now() {
        return page.settings().reduction();
    }

    private Set<Reduction.Kind> chosen() {
        return isOn()
                ? now().kinds()
                : Reduction.parse(preferences.text(KINDS, "all"))
                        .orElse(Reduction.ALL)
                        .kinds();
    }

    private Reduction.View view() {
        if (isOn()) {
            return now().view();
        }
        return preferences.text(BENEATH, "").equals("true") ? Reduction.View.OVER_ORIGINAL : Reduction.View.REDUCED;
    }

    private void set(Reduction reduction) {
        page.change(settings -> settings.withReduction(reduction));
        say.accept(String.join(" ", ReducedRecording.notices(page.info().channels(), reduction)));
    }
}
