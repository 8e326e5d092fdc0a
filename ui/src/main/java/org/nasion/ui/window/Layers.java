package org.nasion.ui.window;

import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.nasion.ui.Messages;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Lane;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.traces.TraceView;

/** A study's layers and strips, with their remembered switches and one switch that hides them all. */
final class Layers {
    private final TraceView traces;
    private final Preferences preferences;
    private final Consumer<Action> actions;
    private final BooleanProperty any = new SimpleBooleanProperty(true);

    Layers(TraceView traces, Preferences preferences, Consumer<Action> actions) {
        this.traces = traces;
        this.preferences = preferences;
        this.actions = actions;
        any.addListener((property, before, now) -> traces.repaint());
        actions.accept(Action.toggle(MenuName.VIEW, Messages.VIEWER.get("layers.any"), any)
                .keys("X")
                .in(Messages.VIEWER.get("layers")));
    }

    /** False while the reader wants the bare traces. */
    ObservableValue<Boolean> any() {
        return any;
    }

    BooleanProperty addSwitch(String key, String title, boolean shownAtFirst) {
        BooleanProperty stored = preferences.flag("layer." + key, shownAtFirst);
        BooleanProperty shown = new SimpleBooleanProperty(stored.get());
        shown.addListener((property, before, now) -> {
            stored.set(now);
            traces.requestLayout();
            traces.repaint();
        });
        actions.accept(Action.toggle(MenuName.VIEW, title, shown).in(Messages.VIEWER.get("layers")));
        return shown;
    }

    BooleanProperty addLayer(String key, String title, boolean shownAtFirst, Overlay overlay) {
        BooleanProperty shown = addSwitch(key, title, shownAtFirst);
        traces.addOverlay(overlay, shown.and(any));
        return shown;
    }

    BooleanProperty addStrip(String key, String title, double height, boolean shownAtFirst, Lane lane) {
        BooleanProperty shown = addSwitch(key, title, shownAtFirst);
        traces.addStrip(title, height, lane, shown);
        return shown;
    }
}
