package org.nasion.ui.window;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;

/**
 * The window's outline: top bar, content and status line. At first the bars are only reserved, so that the first page can show
 * before any control has loaded.
 */
final class Frame extends BorderPane {
    private static final double TOP_HEIGHT = 30;
    private static final double STATUS_HEIGHT = 24;

    /** The controls around the content. */
    record Chrome(TopBar top, StatusLine status, Banner failure) {}

    private final StackPane topSlot = slot(TOP_HEIGHT);
    private final StackPane statusSlot = slot(STATUS_HEIGHT);
    private final VBox head = new VBox(topSlot);
    private final StackPane stack = new StackPane(new Region());
    private final BooleanProperty viewShown = new SimpleBooleanProperty();
    private @Nullable Node view;

    Frame() {
        stack.setMinSize(0, 0);
        getStyleClass().add("frame");
        setCenter(stack);
        setTop(head);
        setBottom(statusSlot);
    }

    private static StackPane slot(double height) {
        StackPane slot = new StackPane();
        slot.setMinSize(0, height);
        slot.setPrefHeight(height);
        slot.setMaxHeight(height);
        return slot;
    }

    void dress(Chrome chrome) {
        topSlot.getChildren().add(chrome.top());
        statusSlot.getChildren().add(chrome.status());
        chrome.status().restButtonsWhile(viewShown);
        head.getChildren().add(chrome.failure());
    }

    /** The start screen or a recording. */
    void setContent(Node content) {
        closeView();
        stack.getChildren().setAll(content);
    }

    boolean showsView() {
        return view != null;
    }

    void showView(String title, Node content, Runnable back) {
        closeView();
        HBox bar = new HBox(
                Icons.button(Feather.ARROW_LEFT, Messages.VIEWER.get("view.back"), back),
                Forms.heading(title),
                Forms.hint(Messages.VIEWER.get("view.hint")));
        bar.getStyleClass().add("view-bar");
        BorderPane shown = new BorderPane(content);
        shown.setTop(bar);
        shown.setMinSize(0, 0);
        view = shown;
        viewShown.set(true);
        stack.getChildren().get(0).setVisible(false);
        stack.getChildren().add(shown);
        content.requestFocus();
    }

    void closeView() {
        if (view instanceof BorderPane shown) {
            view = null;
            viewShown.set(false);
            stack.getChildren().remove(shown);
            shown.setCenter(null);
            stack.getChildren().get(0).setVisible(true);
        }
    }
}
