package org.nasion.ui.trend;

import static org.nasion.ui.trend.TrendsViewModel.TEXT;

import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.nasion.format.source.Once;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** The trend panel's commands. The panel and its numbers are made when it is first shown. */
public final class TrendsFeature implements Feature {
    @Override
    public void addTo(StudyContext study) {
        BooleanProperty shown = new SimpleBooleanProperty();
        Supplier<TrendsViewModel> model = new Once<>(() -> new TrendsViewModel(
                study.study(), study.marks(), study.analyses(), study.window().preferences(), study.tasks()));
        Supplier<TrendPanel> panel = new Once<>(() -> new TrendPanel(study, model.get(), () -> shown.set(false)));
        shown.addListener((property, before, now) -> {
            model.get().setShown(now);
            study.replaceOverview(now ? panel.get() : null, panel.get().shareProperty());
        });
        study.onClose(() -> shown.set(false));
        Stream.of(
                        Action.toggle(MenuName.VIEW, TEXT.get("show"), shown).keys("Ctrl+T"),
                        Action.of(MenuName.VIEW, TEXT.get("fill"), () -> {
                                    shown.set(true);
                                    panel.get().toggleFilling();
                                })
                                .keys("Ctrl+Shift+T"),
                        Action.of(
                                        MenuName.VIEW,
                                        TEXT.get("zoomIn"),
                                        () -> panel.get().zoom(0.5, study.page()))
                                .keys("Ctrl+=", "Ctrl+Plus")
                                .enabledWhen(shown::get),
                        Action.of(
                                        MenuName.VIEW,
                                        TEXT.get("zoomOut"),
                                        () -> panel.get().zoom(2, study.page()))
                                .keys("Ctrl+-")
                                .enabledWhen(shown::get))
                .forEach(action -> study.add(action.in(TEXT.get("title"))));
    }
}
