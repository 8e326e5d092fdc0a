package org.nasion.ui.window;

import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.stage.Screen;
import org.jspecify.annotations.Nullable;
import org.nasion.ui.Preferences;

/** The tabs to the right of the traces. Its room is reserved from the start, and its left edge can be dragged. */
final class SidePanel extends BorderPane {
    private static final String WIDTH = "panel.width";
    private static final double USUAL_WIDTH = 300;
    private static final double WIDE_SCREEN = 1800;
    private static final double WIDTH_ON_WIDE_SCREEN = 350;
    private static final double LEAST_WIDTH = 240;
    private static final double MOST_WIDTH = 700;

    private final BooleanProperty shown;
    private final BorderPane column = new BorderPane();
    private @Nullable TabPane tabs;

    SidePanel(Preferences preferences) {
        shown = preferences.flag("panel.shown", true);
        visibleProperty().bind(shown);
        managedProperty().bind(shown);
        setMinSize(0, 0);
        setPrefSize(
                preferences.number(
                        WIDTH,
                        Screen.getPrimary().getBounds().getWidth() < WIDE_SCREEN ? USUAL_WIDTH : WIDTH_ON_WIDE_SCREEN,
                        LEAST_WIDTH,
                        MOST_WIDTH),
                0);
        Region edge = new Region();
        edge.getStyleClass().add("panel-edge");
        edge.setCursor(Cursor.H_RESIZE);
        edge.setOnMouseDragged(event -> setPrefWidth(
                Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, getScene().getWidth() - event.getSceneX()))));
        edge.setOnMouseReleased(event -> preferences.put(WIDTH, getPrefWidth()));
        setLeft(edge);
        column.setMinSize(0, 0);
        setCenter(column);
        getStyleClass().add("side-panel");
    }

    BooleanProperty shownProperty() {
        return shown;
    }

    void add(String title, Supplier<Node> content) {
        if (tabs == null) {
            tabs = new TabPane();
            tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
            tabs.getStyleClass().add("dense");
            column.setCenter(tabs);
        }
        Tab tab = new Tab(title);
        tab.selectedProperty().addListener((property, before, selected) -> {
            if (selected && tab.getContent() == null) {
                tab.setContent(content.get());
            }
        });
        tabs.getTabs().add(tab);
        if (tabs.getTabs().size() == 1) {
            tabs.getSelectionModel().select(tab);
        }
    }

    void dock(@Nullable Node content) {
        column.setTop(content);
        shown.set(shown.get() || content != null);
    }

    void show(String title) {
        shown.set(true);
        if (tabs != null) {
            tabs.getTabs().stream()
                    .filter(tab -> tab.getText().equals(title))
                    .findFirst()
                    .ifPresent(tabs.getSelectionModel()::select);
        }
    }

    Optional<Tab> front() {
        return Optional.ofNullable(tabs).map(all -> all.getSelectionModel().getSelectedItem());
    }

    void showNext() {
        if (tabs != null) {
            show(tabs.getTabs()
                    .get((tabs.getSelectionModel().getSelectedIndex() + 1)
                            % tabs.getTabs().size())
                    .getText());
        }
    }

    void takeFocus() {
        shown.set(true);
        if (tabs != null) {
            tabs.requestFocus();
        }
    }
}
