package org.nasion.ui.window;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;

/** A message across the window that stays until it is dismissed. It takes no room while it has nothing to say. */
final class Banner extends HBox {
    private final Label words = new Label();

    /** {@code style} is {@code failure} or {@code notice}. A failure wraps; a notice keeps to its lines. */
    Banner(String style, Node... extras) {
        words.setId(style);
        words.setWrapText(style.equals("failure"));
        words.setMinHeight(USE_PREF_SIZE);
        words.setMaxWidth(Double.MAX_VALUE);
        words.setMinWidth(0);
        setHgrow(words, Priority.ALWAYS);
        getChildren().addAll(Icons.of(Feather.ALERT_TRIANGLE), words);
        getChildren().addAll(extras);
        getChildren().add(Icons.button(Feather.X, Messages.VIEWER.get("banner.dismiss"), () -> say("")));
        getStyleClass().addAll("banner", style);
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    /** Empty text hides it. */
    void say(String text) {
        words.setText(text);
        setVisible(!text.isEmpty());
    }
}
