package org.nasion.ui.groups;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.nasion.group.SpikeGroup;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.review.ConfidenceLimit;

/** Group review: the groups on the left, the current one's members on the right, and one keyboard for both. */
final class GroupsView {
    private static final double LIST_WIDTH = 350;
    private static final double LIST_SHARE = 0.21;

    private final GroupsViewModel groups;
    private final ListView<SpikeGroup> list = new ListView<>();
    private final Label empty = Forms.hint("");
    private final GroupHeader header;
    private final MemberStrip strip;
    private final GroupCommands commands;
    private final BorderPane detail = new BorderPane();
    private final BorderPane root = new BorderPane();
    private List<SpikeGroup> listed = List.of();
    private List<String> ticked = List.of();

    GroupsView(StudyContext context, GroupsViewModel groups) {
        this.groups = groups;
        header = new GroupHeader(context, groups);
        strip = new MemberStrip(context, groups);
        commands = new GroupCommands(context, groups, strip, root::requestFocus);
        list.setCellFactory(unused -> cell(context));
        list.setFocusTraversable(false);
        list.getStyleClass().add("edge-to-edge");
        list.setAccessibleText(Texts.get("title"));
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox limit = ConfidenceLimit.slider(context.marks().leastConfidenceProperty());
        limit.setPadding(new Insets(6, 10, 6, 10));
        VBox left = new VBox(limit, list);
        left.prefWidthProperty()
                .bind(Bindings.max(LIST_WIDTH, root.widthProperty().multiply(LIST_SHARE)));
        left.setStyle("-fx-border-color: -color-border-muted; -fx-border-width: 0 1 0 0;");
        detail.setTop(header.node());
        detail.setCenter(strip.surface());
        root.setId("groups");
        root.setLeft(left);
        root.setCenter(new StackPane(empty, detail));
        root.setBottom(commands.node());
        root.addEventFilter(KeyEvent.KEY_PRESSED, commands::press);
        Menus.offerOn(root, commands::actions);
        strip.surface().setOnMousePressed(this::pressMember);
        strip.surface()
                .setOnScroll(scroll -> groups.move(at ->
                        at.goToMember(at.memberIndex() - (int) Math.signum(scroll.getDeltaY() + scroll.getDeltaX()))));
        groups.changes().addListener(observable -> update());
        root.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                groups.close();
            } else {
                groups.open();
            }
        });
    }

    Node node() {
        return root;
    }

    private GroupCell cell(StudyContext context) {
        GroupCell cell = new GroupCell(context, groups.cursor());
        cell.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> {
            press.consume();
            root.requestFocus();
            if (!cell.isEmpty()) {
                int index = cell.getIndex();
                groups.move(at -> {
                    if (press.isShortcutDown()
                            && at.group().filter(at::isTicked).isEmpty()) {
                        at.toggleTick();
                    }
                    at.goToGroup(index);
                });
            }
        });
        return cell;
    }

    private void pressMember(MouseEvent press) {
        int index = strip.memberAt(press.getX());
        root.requestFocus();
        if (index < 0) {
            return;
        }
        groups.move(at -> {
            if (press.isShiftDown()) {
                at.pickTo(index);
                return;
            }
            at.goToMember(index);
            if (press.isPrimaryButtonDown() && (press.isShortcutDown() || MemberStrip.isOnHeading(press.getY()))) {
                at.togglePick();
            }
        });
        if (press.getClickCount() == 2 && !MemberStrip.isOnHeading(press.getY())) {
            commands.showInContext();
        }
    }

    @SuppressWarnings("ReferenceEquality") // equal lists would be compared member by member at every key press
    private void update() {
        GroupCursor cursor = groups.cursor();
        List<String> nowTicked = cursor.groups().stream()
                .filter(cursor::isTicked)
                .map(SpikeGroup::name)
                .toList();
        if (cursor.groups() != listed || !nowTicked.equals(ticked)) {
            listed = cursor.groups();
            ticked = nowTicked;
            list.getItems().setAll(listed);
            list.refresh();
        }
        list.getSelectionModel().select(cursor.groupIndex());
        if (!listed.isEmpty() && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(cursor.groupIndex());
        }
        detail.setVisible(!listed.isEmpty());
        empty.setVisible(listed.isEmpty());
        empty.setText(Texts.get(groups.isGrouping() ? "grouping" : "none"));
        header.update();
        commands.update();
        strip.surface().repaint();
    }
}
