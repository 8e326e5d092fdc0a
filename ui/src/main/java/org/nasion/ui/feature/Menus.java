package org.nasion.ui.feature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.nasion.ui.Messages;

/** Fills menus from actions each time they open. Keys are handled by the window, so a closed menu keeps no accelerators. */
public final class Menus {
    private Menus() {}

    public static Menu menu(String title, Supplier<List<Action>> actions) {
        Menu menu = new Menu(title, null, new MenuItem());
        menu.setOnShowing(event -> fill(menu.getItems(), actions.get(), true));
        menu.setOnHidden(event -> disarm(menu.getItems()));
        return menu;
    }

    public static MenuButton button(Supplier<List<Action>> actions) {
        return button(actions, false);
    }

    /** With submenus. */
    public static MenuButton nestedButton(Supplier<List<Action>> actions) {
        return button(actions, true);
    }

    private static MenuButton button(Supplier<List<Action>> actions, boolean nested) {
        MenuButton button = new MenuButton();
        button.setMnemonicParsing(false);
        button.setOnShowing(event -> fill(button.getItems(), actions.get(), nested));
        button.setOnHidden(event -> disarm(button.getItems()));
        return button;
    }

    /** Opens a menu of the actions at a right click, or at the keyboard's menu key. */
    public static void offerOn(Node node, Supplier<List<Action>> actions) {
        node.setOnContextMenuRequested(request -> {
            ContextMenu menu = new ContextMenu();
            // Near the screen's edge the menu opens under the pointer, and letting go of the button must not choose.
            menu.addEventFilter(MouseEvent.MOUSE_RELEASED, release -> {
                if (release.getButton() == MouseButton.SECONDARY) {
                    release.consume();
                }
            });
            fill(menu.getItems(), actions.get(), true);
            menu.setOnHidden(event -> disarm(menu.getItems()));
            menu.show(node.getScene().getWindow(), request.getScreenX(), request.getScreenY());
            request.consume();
        });
    }

    /** Lets the actions' keys act while the focus is within the node, unless a control there has a use for them. */
    public static void answerKeysOn(Node node, Supplier<List<Action>> actions) {
        node.addEventHandler(KeyEvent.KEY_PRESSED, event -> press(event, actions.get()));
    }

    /** Runs the first of the actions that has this key. */
    public static void press(KeyEvent event, List<Action> actions) {
        actions.stream()
                .filter(action -> action.combinations().values().stream().anyMatch(keys -> keys.match(event)))
                .findFirst()
                .ifPresent(action -> {
                    event.consume();
                    action.run();
                });
    }

    private static void fill(ObservableList<MenuItem> into, List<Action> actions, boolean nested) {
        List<MenuItem> top = new ArrayList<>();
        Map<String, Menu> submenus = new HashMap<>();
        for (Action action : actions) {
            List<MenuItem> items = top;
            if (nested && !action.submenu().isEmpty()) {
                items = submenus.computeIfAbsent(action.submenu(), title -> {
                            Menu submenu = new Menu(title);
                            top.add(submenu);
                            return submenu;
                        })
                        .getItems();
            }
            if (action.opensGroup() && !items.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            items.add(item(action));
        }
        if (top.isEmpty()) {
            top.add(item(Action.of(MenuName.HELP, Messages.VIEWER.get("menu.empty"), () -> {})
                    .enabledWhen(() -> false)));
        }
        into.setAll(top);
    }

    private static MenuItem item(Action action) {
        MenuItem item = action.isChecked()
                .<MenuItem>map(checked -> {
                    CheckMenuItem tick = new CheckMenuItem();
                    tick.setSelected(checked);
                    return tick;
                })
                .orElseGet(MenuItem::new);
        item.setMnemonicParsing(false);
        item.setText(action.text());
        item.setDisable(!action.isEnabled());
        item.setOnAction(event -> Platform.runLater(action::run));
        action.combinations().values().stream().findFirst().ifPresent(item::setAccelerator);
        return item;
    }

    private static void disarm(List<MenuItem> items) {
        for (MenuItem item : items) {
            item.setAccelerator(null);
            if (item instanceof Menu submenu) {
                disarm(submenu.getItems());
            }
        }
    }
}
