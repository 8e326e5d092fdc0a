package org.nasion.ui.groups;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.review.ConfidenceLimit;

/** The buttons under the group view. Each shows its key, and the same table answers the keyboard. */
final class GroupCommands {

    private final StudyContext context;
    private final GroupsViewModel groups;
    private final Map<KeyCombination, Runnable> keys = new LinkedHashMap<>();
    private final ComboBox<String> reasons = new ComboBox<>();
    private final Button accept;
    private final Button reject;
    private final Button split;
    private final VBox root;

    GroupCommands(StudyContext context, GroupsViewModel groups, MemberStrip strip, Runnable takeFocus) {
        this.context = context;
        this.groups = groups;
        accept = button("accept", "A", () -> groups.decideChosen(true));
        reject = button("reject", "R", () -> groups.decideChosen(false));
        split = button("split", "S", groups::split);
        Button acceptGroup = button("acceptGroup", "Ctrl+Shift+A", () -> groups.decideGroup(true));
        Button rejectGroup = button("rejectGroup", "Ctrl+Shift+R", () -> groups.decideGroup(false));
        acceptGroup.getStyleClass().addAll("success", "button-outlined");
        rejectGroup.getStyleClass().addAll("danger", "button-outlined");
        FlowPane buttons = new FlowPane(
                6,
                6,
                acceptGroup,
                rejectGroup,
                accept,
                reject,
                reasons(takeFocus),
                new Separator(Orientation.VERTICAL),
                button("show", "Enter", this::showInContext),
                split,
                button("merge", "M", groups::merge),
                button("rename", "F2", this::rename),
                button("undoEdit", "Z", groups::undoEdit));
        addMovement(strip);
        Label hint = Forms.hint(Texts.get("keys"));
        hint.getStyleClass().add("fine");
        root = new VBox(6, buttons, hint);
        root.setPadding(new Insets(8, 10, 6, 10));
        root.setStyle("-fx-border-color: -color-border-muted; -fx-border-width: 1 0 0 0;");
    }

    Node node() {
        return root;
    }

    void update() {
        int picked = groups.cursor().pickedCount();
        accept.setText(Texts.get("accept", picked));
        reject.setText(Texts.get("reject", picked));
        split.setText(Texts.get("split", picked));
        root.setDisable(groups.cursor().groups().isEmpty());
    }

    void press(KeyEvent event) {
        if (!reasons.isShowing()) {
            keys.entrySet().stream()
                    .filter(entry -> entry.getKey().match(event))
                    .findFirst()
                    .ifPresent(entry -> {
                        event.consume();
                        entry.getValue().run();
                    });
        }
    }

    private void addMovement(MemberStrip strip) {
        for (int direction : new int[] {-1, 1}) {
            boolean back = direction < 0;
            move(back ? "Up" : "Down", at -> at.goToGroup(at.groupIndex() + direction));
            move(back ? "Left" : "Right", at -> at.goToMember(at.memberIndex() + direction));
            move(back ? "Shift+Left" : "Shift+Right", at -> at.pickTo(at.memberIndex() + direction));
            move(back ? "Page Up" : "Page Down", at -> at.goToMember(at.memberIndex() + direction * strip.columns()));
            move(
                    back ? "Home" : "End",
                    at -> at.goToMember(direction * at.members().size()));
            move(
                    back ? "Shift+Home" : "Shift+End",
                    at -> at.pickTo(direction * at.members().size()));
            key(back ? "-" : "=", () -> strip.zoom(direction));
            key(back ? "[" : "]", () -> ConfidenceLimit.step(context.marks().leastConfidenceProperty(), -direction));
        }
        move("Space", GroupCursor::togglePick);
        move("Ctrl+A", GroupCursor::pickAll);
        move("Backspace", GroupCursor::clearPicks);
        move("X", GroupCursor::toggleTick);
        key("Shift+R", reasons::show);
        key("U", () -> groups.reverse(Review::undo));
        key("Shift+U", () -> groups.reverse(Review::redo));
        key("G", context::focusTraces);
    }

    private Node reasons(Runnable takeFocus) {
        reasons.getItems().add("");
        reasons.getItems().addAll(Change.REJECT_REASONS);
        reasons.valueProperty().bindBidirectional(groups.reasonProperty());
        reasons.setConverter(Forms.naming(reason -> reason.isEmpty() ? Texts.get("noReason") : reason));
        reasons.setTooltip(new Tooltip(Texts.get("reason.tip")));
        reasons.setOnShown(event -> reasons.requestFocus());
        reasons.setOnHidden(event -> takeFocus.run());
        return reasons;
    }

    void showInContext() {
        groups.cursor().member().ifPresent(mark -> {
            context.focusTraces();
            context.marks().goTo(mark);
        });
    }

    private void rename() {
        groups.cursor().group().ifPresent(group -> {
            TextField name = new TextField(group.name());
            Dialog<ButtonType> dialog = Forms.dialog(
                    context.window().stage(),
                    Texts.get("rename.title"),
                    Forms.column(320, name, Forms.hint(Texts.get("rename.hint"))),
                    ButtonType.OK,
                    ButtonType.CANCEL);
            dialog.setOnShown(event -> Platform.runLater(name::requestFocus));
            dialog.resultProperty().addListener((property, before, result) -> {
                if (ButtonType.OK.equals(result)) {
                    groups.rename(name.getText());
                }
            });
            dialog.show();
        });
    }

    private Button button(String message, String key, Runnable command) {
        Label cap = new Label(key);
        cap.getStyleClass().add("key");
        cap.setStyle("-fx-text-fill: -color-fg-muted; -fx-font-size: 10px; -fx-padding: 0 4;");
        Button button = new Button(Texts.get(message, 0), cap);
        button.setContentDisplay(ContentDisplay.RIGHT);
        button.setStyle("-fx-padding: 6 7 6 9;");
        button.setTooltip(new Tooltip(Texts.get(message + ".tip")));
        button.setFocusTraversable(false);
        button.setOnAction(event -> command.run());
        key(key, command);
        return button;
    }

    private void move(String key, Consumer<GroupCursor> movement) {
        key(key, () -> groups.move(movement));
    }

    private void key(String key, Runnable command) {
        Action.of(MenuName.REVIEW, "", command)
                .keys(key)
                .combinations()
                .values()
                .forEach(combination -> keys.put(combination, command));
    }
}
