package org.nasion.ui.technician;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.nasion.clip.Clip;
import org.nasion.clip.ClipList;
import org.nasion.clip.ClipRule;
import org.nasion.report.Wording;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.report.ClipExport;

/** The clip list with its rule and its size. */
final class ClipsDialog {
    private static final Messages TEXT = TechnicianFeature.TEXT;
    private static final double WIDTH = 600;
    private static final int MOST = 3600;

    private final StudyContext study;
    private final ClipList clips;
    private final ListView<Clip> view;
    private final Label size = Forms.hint("");

    private ClipsDialog(StudyContext study) {
        this.study = study;
        clips = new ClipList(study.study());
        RecordingClock clock = study.page().clock();
        view = Lists.of(
                study.window(),
                "clips",
                List.of(),
                clip -> TEXT.get(
                        "clips.row",
                        clock.time(clip.span().startMicros()),
                        Wording.duration(clip.span().durationSeconds()),
                        clip.reason().isEmpty() ? TEXT.get("clips.byHand") : Names.in(clip.reason())),
                TEXT.get("clips.none"));
    }

    static void show(StudyContext study) {
        ClipsDialog dialog = new ClipsDialog(study);
        study.tasks().write(dialog.clips::rule, dialog::open);
    }

    private void open(ClipRule rule) {
        List<Spinner<Integer>> numbers = Stream.of(
                        rule.seizureMarginSeconds(), rule.ofEachGroup(), rule.sampleSeconds())
                .map(ClipsDialog::spinner)
                .toList();
        numbers.forEach(number -> number.valueProperty().addListener((property, was, now) -> {
            ClipRule changed = new ClipRule(valueOf(numbers.get(0)), valueOf(numbers.get(1)), valueOf(numbers.get(2)));
            change(() -> clips.setRule(changed));
        }));
        Button remove = new Button(TEXT.get("clips.remove"));
        remove.setId("clips-remove");
        remove.setOnAction(event -> selected().ifPresent(clip -> change(() -> clips.remove(clip))));
        remove.setMinWidth(Region.USE_PREF_SIZE);
        view.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DELETE) {
                remove.fire();
            }
        });
        size.setId("clips-size");
        size.getStyleClass().setAll("label");
        size.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(size, Priority.ALWAYS);
        VBox content = Forms.column(
                WIDTH,
                view,
                row(size, remove),
                Forms.heading(TEXT.get("clips.rule")),
                labelled(numbers.get(0), "clips.margin"),
                labelled(numbers.get(1), "clips.each"),
                labelled(numbers.get(2), "clips.sample"));
        ButtonType export = new ButtonType(TEXT.get("clips.export"), ButtonBar.ButtonData.LEFT);
        ButtonType go = new ButtonType(TEXT.get("go"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                Forms.dialog(study.window().stage(), TEXT.get("clips.title"), content, export, go, ButtonType.CLOSE);
        Lists.confirmWith(view, dialog, go);
        dialog.setOnHidden(event -> {
            if (go.equals(dialog.getResult())) {
                selected().ifPresent(clip -> study.page().startAt(clip.span().startMicros()));
            } else if (export.equals(dialog.getResult())) {
                Platform.runLater(() -> ClipExport.show(study));
            }
        });
        dialog.show();
        view.requestFocus();
        change(() -> {});
    }

    private Optional<Clip> selected() {
        return Optional.ofNullable(view.getSelectionModel().getSelectedItem());
    }

    private void change(Runnable work) {
        study.tasks()
                .write(
                        () -> {
                            work.run();
                            return clips.summary();
                        },
                        summary -> {
                            int row = Math.max(0, view.getSelectionModel().getSelectedIndex());
                            view.getItems().setAll(summary.clips());
                            view.getSelectionModel()
                                    .select(Math.min(row, summary.clips().size() - 1));
                            size.setText(ClipExport.sizeOf(summary, study.page().info(), false));
                        });
    }

    private static Spinner<Integer> spinner(int value) {
        Spinner<Integer> spinner = new Spinner<>(0, MOST, value);
        spinner.setEditable(true);
        spinner.setPrefWidth(100);
        spinner.getEditor()
                .setTextFormatter(new TextFormatter<String>(
                        typed -> typed.getControlNewText().matches("\\d{0,4}") ? typed : null));
        return spinner;
    }

    private static int valueOf(Spinner<Integer> spinner) {
        return Math.min(MOST, Objects.requireNonNullElse(spinner.getValue(), 0));
    }

    private static Node labelled(Node field, String key) {
        Label label = new Label(TEXT.get(key));
        label.setLabelFor(field);
        return row(field, label);
    }

    private static Node row(Node... nodes) {
        HBox row = new HBox(8, nodes);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
