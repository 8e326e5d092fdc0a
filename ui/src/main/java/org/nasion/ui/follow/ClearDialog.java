package org.nasion.ui.follow;

import java.time.Duration;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;
import org.nasion.worklist.Worklist;

/** Asks how old the analysis results to be cleared are. */
final class ClearDialog {
    private static final Messages TEXT = FollowFeature.TEXT;
    private static final double WIDTH = 420;

    private ClearDialog() {}

    static void show(WindowContext window) {
        ChoiceBox<Integer> days = new ChoiceBox<>(FXCollections.observableArrayList(7, 30, 90, 365));
        days.setValue(30);
        Label label = new Label(TEXT.get("clear.days"));
        label.setLabelFor(days);
        HBox row = new HBox(8, label, days);
        row.setAlignment(Pos.CENTER_LEFT);
        Dialog<ButtonType> dialog = Forms.dialog(
                window.stage(),
                TEXT.get("clear.title"),
                Forms.column(WIDTH, Forms.hint(TEXT.get("clear.hint")), row),
                ButtonType.OK,
                ButtonType.CANCEL);
        dialog.resultProperty().addListener((property, before, now) -> {
            if (ButtonType.OK.equals(now)) {
                Duration age = Duration.ofDays(days.getValue());
                window.tasks()
                        .start(
                                TEXT.get("clear.title"),
                                progress -> {
                                    // The list keeps its counts, once it has them.
                                    var unused = new Worklist(window.workspace()).rows();
                                    return window.workspace().clearResults(age);
                                },
                                done -> window.tasks().say(done.summary()));
            }
        });
        dialog.show();
    }
}
