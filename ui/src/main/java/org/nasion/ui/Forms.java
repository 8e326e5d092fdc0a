package org.nasion.ui;

import java.util.List;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DragEvent;
import javafx.scene.input.GestureEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.Modality;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;

/** The few parts that the window's small dialogs share. */
@Deprecated
public final class Forms {
    private static final double SPACING = 10;
    private static final double INSET = 24;
    private static final String ASIDE = "nasion.aside";

    private Forms() {}

    /** A dialog in the owner's theme. */
    public static Dialog<ButtonType> dialog(Window owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        own(dialog, owner);
        dialog.setTitle(title);
        // GTK can open a dialog of fixed size at the wrong width.
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        ControlKeys.mend(dialog.getDialogPane());
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    /**
     * Gives a dialog its owner, which takes no input until the dialog closes. JavaFX's own modality fixes the owner's size
     * meanwhile, and some window managers then end its maximised state.
     */
    public static void own(Dialog<?> dialog, Window owner) {
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        closeAfterTheEvent(dialog);
        EventHandler<Event> block = event -> {
            event.consume();
            dialog.getDialogPane().getScene().getWindow().requestFocus();
        };
        List<EventType<?>> blocked = List.of(
                KeyEvent.KEY_PRESSED,
                KeyEvent.KEY_TYPED,
                MouseEvent.MOUSE_PRESSED,
                MouseEvent.MOUSE_DRAGGED,
                MouseEvent.MOUSE_CLICKED,
                GestureEvent.ANY,
                DragEvent.ANY,
                ContextMenuEvent.ANY,
                WindowEvent.WINDOW_CLOSE_REQUEST);
        dialog.showingProperty().addListener((property, before, showing) -> {
            // A text field that kept the focus would go on blinking unseen, and so keep the pulse from resting.
            if (!showing) {
                dialog.getDialogPane().requestFocus();
            }
        });
        dialog.showingProperty()
                .addListener((property, before, showing) -> blocked.forEach(type -> {
                    if (showing) {
                        owner.addEventFilter(type, block);
                    } else {
                        owner.removeEventFilter(type, block);
                    }
                }));
    }

    /** Under GTK, JavaFX can crash when a key that was typed into a text field destroys the field's window at once. */
    private static void closeAfterTheEvent(Dialog<?> dialog) {
        dialog.setOnCloseRequest(request -> {
            request.consume();
            dialog.getDialogPane().setDisable(true);
            Platform.runLater(() -> {
                dialog.setOnCloseRequest(null);
                dialog.getDialogPane().setDisable(false);
                if (dialog.isShowing()) {
                    dialog.close();
                }
                closeAfterTheEvent(dialog);
            });
        });
    }

    /** Opens the dialog over the side panel, so that the page stays in sight. */
    public static void placeAside(Dialog<?> dialog, double width) {
        Window owner = dialog.getOwner();
        dialog.getDialogPane().getProperties().put(ASIDE, true);
        dialog.setX(Math.max(owner.getX(), owner.getX() + owner.getWidth() - width - INSET));
        dialog.setY(owner.getY() + 2 * INSET);
    }

    /** Where the dialog belongs on the screen: aside if that was asked for, else in the middle of its owner. */
    public static Point2D placeOf(Window dialog, Window owner) {
        double roomX = owner.getWidth() - dialog.getWidth();
        double roomY = Math.max(0, owner.getHeight() - dialog.getHeight());
        return dialog.getScene().getRoot().getProperties().containsKey(ASIDE)
                ? new Point2D(owner.getX() + Math.max(0, roomX), owner.getY() + Math.min(roomY, 2 * INSET))
                : new Point2D(owner.getX() + roomX / 2, owner.getY() + roomY / 2);
    }

    public static VBox column(double width, Node... children) {
        VBox column = new VBox(SPACING, children);
        column.setPrefWidth(width);
        return column;
    }

    /** Quiet text that wraps. */
    public static Label hint(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("text-muted");
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static DirectoryChooser folderChooser() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(Messages.VIEWER.get("chooseFolder"));
        return chooser;
    }

    public static Label heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("heading");
        return label;
    }

    /** Names the values of a choice. */
    public static <T> StringConverter<T> naming(Function<T, String> name) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : name.apply(value);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("A choice is not typed");
            }
        };
    }

    /** Runs the command on a button. If that refuses the input, the dialog stays open and the label says why. */
    public static void onPress(Dialog<?> dialog, ButtonType button, Label problem, Runnable command) {
        dialog.getDialogPane().lookupButton(button).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                command.run();
            } catch (ProblemException refusal) {
                problem.setText(refusal.getMessage());
                problem.getStyleClass().setAll("label", "danger");
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                event.consume();
            }
        });
    }
}
