package org.nasion.ui.window;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Recording;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;
import org.nasion.ui.feature.WindowContext;
import org.nasion.ui.overview.Overview;
import org.nasion.ui.traces.DisplayActions;
import org.nasion.ui.traces.DisplayMemory;
import org.nasion.ui.traces.Navigation;
import org.nasion.ui.traces.TraceView;

/** A recording on screen. It can be paged before its study is open, and without one when the workspace cannot be used. */
final class Reading extends BorderPane {
    private static final double LEAST_TRACES_HEIGHT = 2;

    private final Recording recording;
    private final ObservableValue<Palette> palette;
    private final Tasks tasks;
    private final PageViewModel page;
    private final TraceView traces;
    private final DisplayActions display;
    private final Navigation navigation;
    private final List<Action> moves;
    private final SidePanel panel;
    private final BooleanProperty overviewShown;
    private final ObjectProperty<@Nullable Region> replacement = new SimpleObjectProperty<>();
    private final BorderPane left = new BorderPane();
    private final StackPane overviewSlot = new StackPane();
    private final VBox below = new VBox(overviewSlot);

    Reading(Recording recording, DisplayMemory memory, WindowContext window) {
        this.recording = recording;
        palette = window.palette();
        tasks = window.tasks();
        page = new PageViewModel(recording, memory.settings(), window.tasks());
        page.settingsProperty().addListener((property, before, now) -> memory.remember(now));
        traces = new TraceView(page, palette, memory.pixelsPerMmProperty(), window.tasks());
        display = new DisplayActions(page, memory, window.tasks(), window.stage());
        navigation = new Navigation(page, memory, window.tasks(), window.stage());
        moves = navigation.actions();
        panel = new SidePanel(window.preferences());
        overviewShown = window.preferences().flag("overview.shown", true);
        overviewSlot.visibleProperty().bind(overviewShown.and(replacement.isNull()));
        overviewSlot.managedProperty().bind(overviewSlot.visibleProperty());
        overviewSlot.setPrefSize(0, Overview.HEIGHT);
        overviewSlot.setMinSize(0, Overview.HEIGHT);
        left.setCenter(traces);
        left.setBottom(below);
        left.setMinSize(0, 0);
        setCenter(left);
        setRight(panel);
        setMinSize(0, 0);
    }

    Recording recording() {
        return recording;
    }

    ObservableValue<Palette> palette() {
        return palette;
    }

    PageViewModel page() {
        return page;
    }

    TraceView traces() {
        return traces;
    }

    DisplayActions display() {
        return display;
    }

    SidePanel panel() {
        return panel;
    }

    void setNotices(Node notices) {
        left.setTop(notices);
    }

    void setOverview(Node overview) {
        overviewSlot.getChildren().setAll(overview);
    }

    void hideOverview() {
        overviewShown.set(false);
    }

    void addBelowTraces(Node content) {
        below.getChildren().add(0, content);
    }

    void replaceOverview(@Nullable Region content, ObservableValue<Number> share) {
        below.getChildren().remove(replacement.get());
        replacement.set(content);
        if (content != null) {
            content.prefHeightProperty()
                    .bind(Bindings.createDoubleBinding(
                            () -> share.getValue().doubleValue()
                                    * (left.getHeight()
                                            - traces.getLayoutY()
                                            - content.getLayoutY()
                                            - LEAST_TRACES_HEIGHT),
                            share,
                            left.heightProperty(),
                            traces.layoutYProperty(),
                            content.layoutYProperty()));
            below.getChildren().add(content);
        }
    }

    void stopPaging() {
        navigation.stop();
    }

    /** The part of {@link #actions()} that has to be quickest to find. */
    List<Action> moves() {
        return moves;
    }

    List<Action> actions() {
        Messages text = Messages.VIEWER;
        List<Action> actions = new ArrayList<>(moves);
        actions.addAll(display.all());
        actions.add(Action.of(MenuName.VIEW, text.get("page.copy"), this::copyPage)
                .keys("Ctrl+C")
                .atPointer()
                .openingGroup()
                .enabledWhen(this::isVisible));
        actions.add(Action.toggle(MenuName.VIEW, text.get("overview.toggle"), overviewShown)
                .keys("W")
                .openingGroup());
        actions.add(Action.of(MenuName.VIEW, text.get("panel.toggle"), this::togglePanel)
                .checkedWhen(panel.shownProperty()::get)
                .keys("Ctrl+B"));
        actions.add(Action.of(MenuName.VIEW, text.get("panel.next"), panel::showNext)
                .keys("Ctrl+Tab", "F7"));
        actions.add(Action.of(MenuName.VIEW, text.get("panel.focus"), this::switchFocus)
                .keys("F6"));
        return actions;
    }

    private void copyPage() {
        PagePicture.copy(this);
        tasks.say(Messages.VIEWER.get("page.copied"));
    }

    private void togglePanel() {
        panel.shownProperty().set(!panel.shownProperty().get());
        traces.requestFocus();
    }

    private void switchFocus() {
        if (panel.isFocusWithin()) {
            traces.requestFocus();
        } else {
            panel.takeFocus();
        }
    }
}
