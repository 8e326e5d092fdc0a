package org.nasion.ui.background;

import static org.nasion.ui.background.BackgroundViewModel.TEXT;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.background.reading.Entry;
import org.nasion.background.reading.HandMarks;
import org.nasion.background.reading.Verdict;
import org.nasion.ui.Forms;
import org.nasion.ui.Names;

/** The statements, one under another. Only the chosen one shows its buttons. */
final class BackgroundPanel extends ScrollPane {
    private final BackgroundViewModel model;
    private final BackgroundDialogs dialogs;
    private final VBox column = new VBox(2);

    BackgroundPanel(BackgroundViewModel model, BackgroundDialogs dialogs) {
        this.model = model;
        this.dialogs = dialogs;
        column.setPadding(new Insets(6));
        column.setStyle("-fx-font-size: 12px");
        setContent(column);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        model.state.addListener((property, before, now) -> {
            if (!now.equals(before)) {
                fill();
            }
        });
        model.chosen.addListener((property, before, now) -> {
            fill();
            revealChosen();
        });
        fill();
    }

    private void fill() {
        column.getChildren().setAll(padded(Forms.hint(TEXT.get(model.state.get().isPresent() ? "how" : "measuring"))));
        model.entries().forEach(entry -> column.getChildren().add(card(entry)));
        VBox marked = padded(Forms.heading(TEXT.get("byHand")));
        for (HandMarks alike :
                model.state.get().map(BackgroundViewModel.State::marked).orElse(List.of())) {
            Hyperlink link = new Hyperlink(alike.title() + " (" + alike.marks().size() + ")");
            link.setWrapText(true);
            link.setMinHeight(USE_PREF_SIZE);
            link.setFocusTraversable(false);
            link.setOnAction(event -> model.show(alike));
            marked.getChildren().add(link);
        }
        marked.getChildren().add(button("mark.button", dialogs::mark));
        column.getChildren().add(marked);
    }

    private Node card(Entry entry) {
        Verdict verdict = entry.verdict();
        boolean dropped = verdict != null && verdict.isDropped();
        Label title = new Label(entry.aspect().title());
        title.setStyle("-fx-font-weight: bold");
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        Label status = new Label(
                verdict == null
                        ? (entry.isOpen() ? TEXT.get("proposed") : "")
                        : TEXT.get(dropped ? "dropped" : verdict.isEdited() ? "edited" : "accepted"));
        status.getStyleClass().add(verdict == null || dropped ? "text-muted" : "success");
        Label words = entry.isEdited()
                ? new Label(entry.words())
                : Names.on(new Label(dropped ? entry.proposal().words() : entry.words()));
        words.setWrapText(true);
        words.setMinHeight(USE_PREF_SIZE);
        words.setOpacity(dropped ? 0.45 : 1);
        VBox card = padded(new HBox(title, status), words);
        card.setId("statement-" + entry.aspect().name());
        card.setCursor(Cursor.HAND);
        card.setOnMouseClicked(event -> model.show(entry));
        // The panel's menu acts on the chosen statement, which must be the one under the pointer.
        card.setOnContextMenuRequested(event -> model.show(entry));
        if (entry.isBehind() && !dropped) {
            card.getChildren()
                    .add(Names.on(Forms.hint(TEXT.get("behind", entry.proposal().words()))));
        }
        if (model.chosen.get().equals(Optional.of(entry.aspect()))) {
            card.setStyle("-fx-background-color: -color-accent-subtle; -fx-background-radius: 4");
            card.getChildren()
                    .add(new HBox(
                            4,
                            verdict == null
                                    ? button("accept", () -> model.accept(entry))
                                    : button("withdraw", () -> model.withdraw(entry)),
                            button("edit", () -> dialogs.edit(entry)),
                            button("drop", () -> model.decide(entry, ""))));
        }
        return card;
    }

    private void revealChosen() {
        applyCss();
        layout();
        model.chosen
                .get()
                .map(aspect -> column.lookup("#statement-" + aspect.name()))
                .ifPresent(card -> {
                    double hidden = column.getHeight() - getViewportBounds().getHeight();
                    if (hidden > 0) {
                        double lowest = card.getBoundsInParent().getMaxY()
                                - getViewportBounds().getHeight();
                        setVvalue(Math.min(card.getBoundsInParent().getMinY(), Math.max(lowest, getVvalue() * hidden))
                                / hidden);
                    }
                });
    }

    private static VBox padded(Node... children) {
        VBox box = new VBox(3, children);
        box.setPadding(new Insets(4, 6, 4, 6));
        return box;
    }

    private static Button button(String key, Runnable command) {
        Button button = new Button(TEXT.get(key));
        button.getStyleClass().add("small");
        button.setFocusTraversable(false);
        button.setOnAction(event -> command.run());
        button.setOnMouseClicked(MouseEvent::consume);
        return button;
    }
}
