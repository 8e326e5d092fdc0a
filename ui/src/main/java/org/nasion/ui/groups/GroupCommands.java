package org.nasion.ui.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.ui.Forms;
import org.nasion.ui.Names;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.review.ConfidenceLimit;

/** The group view's commands: buttons for the commonest, and one list of all that answers the keyboard and fills the menus. */
final class GroupCommands {

    private final StudyContext context;
    private final GroupsViewModel groups;
    private final List<Action> actions = new ArrayList<>();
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
        command("reason", "Shift+R", reasons::show);
        Button show = button("show", "Enter", this::showInContext);
        Button acceptGroup = button("acceptGroup", "Ctrl+Shift+A", () -> groups.decideGroup(true));
        actions.get(actions.size() - 1).openingGroup();
        Button rejectGroup = button("rejectGroup", "Ctrl+Shift+R", () -> groups.decideGroup(false));
        command("undo", "U", () -> groups.reverse(Review::undo));
        command("redo", "Shift+U", () -> groups.reverse(Review::redo));
        addPicking();
        split = button("split", "S", groups::split);
        MenuButton more = Menus.nestedButton(this::actions);
        more.setId("group-more");
        more.setText(Texts.get("more"));
        more.setPopupSide(Side.TOP);
        more.setFocusTraversable(false);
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
                show,
                split,
                button("merge", "M", groups::merge),
                button("rename", "F2", this::rename),
                more);
        command("undoEdit", "Z", groups::undoEdit);
        addMovement(strip);
        actions.add(new Copying(context.window())
                .picture(strip.surface())
                .keys("Ctrl+C")
                .openingGroup());
        command("leave", "G", context::focusTraces);
        Label hint = Forms.hint(Texts.get("keys"));
        hint.getStyleClass().add("fine");
        root = new VBox(6, buttons, hint);
        root.setPadding(new Insets(8, 10, 6, 10));
        root.setStyle("-fx-border-color: -color-border-muted; -fx-border-width: 1 0 0 0;");
    }

    Node node() {
        return root;
    }

    List<Action> actions() {
        return actions;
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
            Menus.press(event, actions);
        }
    }

    private void addPicking() {
        move("pick", "Space", GroupCursor::togglePick).openingGroup();
        move("pickAll", "Ctrl+A", GroupCursor::pickAll).in(Texts.get("picking"));
        move("pickPrevious", "Shift+Left", at -> at.pickTo(at.memberIndex() - 1))
                .in(Texts.get("picking"));
        move("pickNext", "Shift+Right", at -> at.pickTo(at.memberIndex() + 1)).in(Texts.get("picking"));
        move("pickToFirst", "Shift+Home", at -> at.pickTo(0)).in(Texts.get("picking"));
        move("pickToLast", "Shift+End", at -> at.pickTo(at.members().size())).in(Texts.get("picking"));
        move("unpick", "Backspace", GroupCursor::clearPicks).in(Texts.get("picking"));
        move("tick", "X", GroupCursor::toggleTick);
    }

    private void addMovement(MemberStrip strip) {
        DoubleProperty limit = context.marks().leastConfidenceProperty();
        Stream.of(
                        move("previousGroup", "Up", at -> at.goToGroup(at.groupIndex() - 1)),
                        move("nextGroup", "Down", at -> at.goToGroup(at.groupIndex() + 1)),
                        move("previous", "Left", at -> at.goToMember(at.memberIndex() - 1))
                                .openingGroup(),
                        move("next", "Right", at -> at.goToMember(at.memberIndex() + 1)),
                        move("previousPage", "Page Up", at -> at.goToMember(at.memberIndex() - strip.columns())),
                        move("nextPage", "Page Down", at -> at.goToMember(at.memberIndex() + strip.columns())),
                        move("first", "Home", at -> at.goToMember(0)),
                        move("last", "End", at -> at.goToMember(at.members().size())))
                .forEach(action -> action.in(Texts.get("going")));
        Stream.of(
                        command("larger", "=", () -> strip.zoom(1)),
                        command("smaller", "-", () -> strip.zoom(-1)),
                        command("lessCertain", "]", () -> ConfidenceLimit.step(limit, -1))
                                .openingGroup(),
                        command("surer", "[", () -> ConfidenceLimit.step(limit, 1)))
                .forEach(action -> action.in(Texts.get("viewing")));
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
            TextField name = new TextField(Names.ofGroup(group.name()));
            Dialog<ButtonType> dialog = Forms.dialog(
                    context.window().stage(),
                    Texts.get("rename.title"),
                    Forms.column(320, name, Forms.hint(Texts.get("rename.hint"))),
                    ButtonType.OK,
                    ButtonType.CANCEL);
            dialog.setOnShown(event -> Platform.runLater(name::requestFocus));
            dialog.resultProperty().addListener((property, before, result) -> {
                if (ButtonType.OK.equals(result) && !name.getText().equals(Names.ofGroup(group.name()))) {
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
        command(message, key, command);
        return button;
    }

    private Action move(String message, String key, Consumer<GroupCursor> movement) {
        return command(message, key, () -> groups.move(movement));
    }

    private Action command(String message, String key, Runnable command) {
        Action action = Action.of(MenuName.REVIEW, Texts.get("menu." + message), command)
                .keys(key);
        actions.add(action);
        return action;
    }
}
