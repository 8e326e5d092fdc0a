package org.nasion.ui.follow;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.base.ProblemException;
import org.nasion.department.HandOver;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Tasks;
import org.nasion.ui.feature.WindowContext;

/** The workspace's housekeeping: the department folder, the exchange with it while the window is open, and old results. */
public final class DepartmentFeature implements Feature {
    private static final Messages TEXT = FollowFeature.TEXT;
    private static final long PERIOD_MILLIS = 5000;
    private static final double WIDTH = 480;

    private final Button trouble = new Button(TEXT.get("department.trouble"), Icons.of(Feather.ALERT_TRIANGLE));
    private String problems = "";

    @Override
    public void addTo(WindowContext window) {
        HandOver handOver = new HandOver(window.workspace());
        Runnable choose = () -> window.tasks().run(handOver::folder, folder -> ask(window, handOver, folder));
        window.add(Action.of(MenuName.TOOLS, TEXT.get("department.menu"), choose));
        window.add(Action.of(MenuName.TOOLS, TEXT.get("clear.menu"), () -> ClearDialog.show(window)));
        trouble.getStyleClass().addAll("flat", "small", "danger");
        trouble.setFocusTraversable(false);
        trouble.managedProperty().bind(trouble.visibleProperty());
        trouble.setVisible(false);
        trouble.setOnAction(event -> choose.run());
        window.addStatus(trouble);
        window.workspace().beforeClosing(handOver::exchange);
        exchange(window, handOver);
    }

    private void exchange(WindowContext window, HandOver handOver) {
        Consumer<String> next = text -> {
            problems = text;
            trouble.setVisible(!text.isEmpty());
            window.tasks().after(PERIOD_MILLIS, () -> {
                if (window.stage().isShowing()) {
                    exchange(window, handOver);
                }
            });
        };
        window.tasks()
                .run(
                        handOver::exchangeLightly,
                        round -> next.accept(round.problems().stream().limit(3).collect(Collectors.joining("\n"))),
                        failure -> next.accept(Tasks.inWords(failure)));
    }

    private void ask(WindowContext window, HandOver handOver, Optional<Path> current) {
        TextField folder = new TextField(current.map(Path::toString).orElse(""));
        folder.setAccessibleText(TEXT.get("department.title"));
        HBox.setHgrow(folder, Priority.ALWAYS);
        Button browse = new Button(TEXT.get("department.browse"));
        browse.setOnAction(event -> Optional.ofNullable(
                        Forms.folderChooser().showDialog(browse.getScene().getWindow()))
                .ifPresent(chosen -> folder.setText(chosen.getPath())));
        Label problem = Forms.hint(problems);
        Dialog<ButtonType> dialog = Forms.dialog(
                window.stage(),
                TEXT.get("department.title"),
                Forms.column(WIDTH, Forms.hint(TEXT.get("department.hint")), new HBox(8, folder, browse), problem),
                ButtonType.OK,
                ButtonType.CANCEL);
        Forms.onPress(dialog, ButtonType.OK, problem, () -> {
            String typed = folder.getText().strip();
            // Not among the writes, which must never wait for a network drive.
            window.tasks().run(() -> set(handOver, typed), window.tasks()::say);
        });
        dialog.setOnShown(event -> Platform.runLater(folder::requestFocus));
        dialog.show();
    }

    private static String set(HandOver handOver, String typed) {
        if (typed.isEmpty()) {
            handOver.leave();
            return TEXT.get("department.left");
        }
        try {
            handOver.join(Path.of(typed));
        } catch (java.nio.file.InvalidPathException e) {
            throw new ProblemException(typed + ": this is no folder's name", e);
        }
        return TEXT.get("department.joined", typed);
    }
}
