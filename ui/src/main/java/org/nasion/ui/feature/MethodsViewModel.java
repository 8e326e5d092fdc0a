package org.nasion.ui.feature;

import java.util.EnumSet;
import java.util.Map;
import java.util.function.BooleanSupplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.study.Study;

/** Which method each analysis shows for this recording: the default, or the one that its paper published. */
public final class MethodsViewModel {
    private static final long PAUSE_MILLIS = 300;

    private final Study study;
    private final Tasks tasks;
    private final AnalysisViewModel analyses;
    private final ObjectProperty<Map<AnalysisKind, Method>> chosen = new SimpleObjectProperty<>(Map.of());
    private final ObservableSet<AnalysisKind> compared =
            FXCollections.observableSet(EnumSet.noneOf(AnalysisKind.class));
    private final Latest choices = new Latest();
    private final Runnable follow;

    MethodsViewModel(Study study, Tasks tasks, AnalysisViewModel analyses) {
        this.study = study;
        this.tasks = tasks;
        this.analyses = analyses;
        follow = tasks.coalescing(PAUSE_MILLIS, () -> {
            Latest.Request request = choices.current();
            Map<AnalysisKind, Method> stored = study.methods();
            tasks.foreground().execute(() -> request.ifWanted(this::show).accept(stored));
        });
        study.review().addListener(follow);
        follow.run();
    }

    private void show(Map<AnalysisKind, Method> methods) {
        if (!methods.equals(chosen.get())) {
            chosen.set(methods);
        }
    }

    /** It follows other processes too. An analysis that has not been asked for is absent. */
    public ReadOnlyObjectProperty<Map<AnalysisKind, Method>> chosenProperty() {
        return chosen;
    }

    public Method of(AnalysisKind kind) {
        return chosen.get().getOrDefault(kind, Method.DEFAULT);
    }

    /** The analyses whose other method is laid over the traces. */
    public ObservableSet<AnalysisKind> compared() {
        return compared;
    }

    /** Whether the paper's marks are on the page, as the chosen ones or laid over them. */
    public boolean showsPublished(AnalysisKind kind) {
        return of(kind) == Method.PUBLISHED || compared.contains(kind);
    }

    /** Keeps a layer's switch on for as long as the condition, which rests on these choices, holds in this study. */
    public void showWhile(BooleanProperty shown, BooleanSupplier condition) {
        BooleanProperty holds = new SimpleBooleanProperty();
        holds.addListener((property, before, now) -> shown.set(now));
        chosen.addListener((property, before, now) -> holds.set(condition.getAsBoolean()));
        compared.addListener((InvalidationListener) changed -> holds.set(condition.getAsBoolean()));
    }

    /** Switches, and runs what is not stored yet. Decisions stay as they are. */
    public void choose(AnalysisKind kind, Method method) {
        tasks.write(
                () -> {
                    study.choose(kind, method);
                    return study.methods();
                },
                methods -> {
                    choices.drop();
                    show(methods);
                    analyses.run();
                });
    }

    /** Ends the comparisons, and switches off what {@link #showWhile} switched on. */
    void close() {
        study.review().removeListener(follow);
        choices.drop();
        compared.clear();
        show(Map.of());
    }
}
