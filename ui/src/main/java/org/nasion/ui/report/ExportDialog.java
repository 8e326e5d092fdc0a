package org.nasion.ui.report;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Separator;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.Window;
import org.nasion.report.Report;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;

/** The one dialog for every export: what, with which options, and where. */
final class ExportDialog {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final String FOLDER = "export.folder";
    private static final String KEY_FILE = "export.keyFile";
    private static final double WIDTH = 680;

    private final WindowContext window;
    private final ExportViewModel model;
    private final Label problem = Forms.hint("");
    private final List<RadioButton> formats;
    private final Dialog<ButtonType> dialog;

    private ExportDialog(WindowContext window, ExportViewModel model, Map<String, Report> signed) {
        this.window = window;
        this.model = model;
        formats = Fields.choices("format", model.format);
        ButtonType export = new ButtonType(TEXT.get("export.confirm"), ButtonBar.ButtonData.OK_DONE);
        problem.getStyleClass().setAll("label", "danger");
        problem.managedProperty().bind(problem.textProperty().isNotEmpty());
        dialog = Forms.dialog(window.stage(), TEXT.get("export.title"), content(signed), export, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(export).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            problem.setText("");
            model.plan(this::confirm, this::refuse);
        });
        // Radio buttons and ticks would keep Enter for themselves.
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof Button)) {
                event.consume();
                ((Button) dialog.getDialogPane().lookupButton(export)).fire();
            }
        });
    }

    static void show(WindowContext window, ExportViewModel model, ExportFormat format, Map<String, Report> signed) {
        model.keyFile.set(window.preferences().text(KEY_FILE, ""));
        model.format.set(format);
        model.folder.set(window.preferences().text(FOLDER, System.getProperty("user.home")));
        ExportDialog made = new ExportDialog(window, model, signed);
        made.dialog.show();
        made.formats.stream().filter(RadioButton::isSelected).forEach(Node::requestFocus);
    }

    private Node content(Map<String, Report> signed) {
        VBox list = new VBox(10, formats.toArray(Node[]::new));
        list.setMinWidth(Region.USE_PREF_SIZE);
        Label about = Forms.hint("");
        about.textProperty()
                .bind(model.format.map(
                        format -> TEXT.get("format." + format.name().toLowerCase(Locale.ROOT) + ".about")));
        VBox options = new VBox(
                12,
                about,
                shownFor(Fields.paper(model.paper), format -> format.isReport() || format == ExportFormat.PAGE_PDF),
                shownFor(versions(signed), format -> format.isReport() && !signed.isEmpty()),
                shownFor(new KeyFields(model), format -> format.isReport() && !signed.isEmpty()),
                shownFor(Fields.tick("export.fit", model.fitPage), format -> format == ExportFormat.PAGE_PDF),
                shownFor(extent(), ExportFormat::holdsSignals));
        HBox.setHgrow(options, Priority.ALWAYS);
        // The list sets the height, so the dialog keeps its size from one format to the next.
        options.setMinHeight(0);
        options.setPrefHeight(0);
        TextField folder = Fields.text(model.folder, 20);
        folder.setId("export-folder-path");
        HBox.setHgrow(folder, Priority.ALWAYS);
        Button browse = new Button(TEXT.get("export.browse"));
        browse.setOnAction(event -> browse());
        return Forms.column(
                WIDTH,
                new HBox(8, list, new Separator(Orientation.VERTICAL), options),
                new Separator(),
                Fields.tick("export.deidentify", model.deidentify),
                Fields.labelled("export.name", Fields.text(model.name, 20)),
                Fields.labelled("export.folder", Fields.row(folder, browse)),
                problem);
    }

    private Node versions(Map<String, Report> signed) {
        Map<String, String> titles = new LinkedHashMap<>(Map.of("", TEXT.get("versions.current")));
        signed.forEach((label, report) -> titles.put(label, ReportView.signedBy(label, report)));
        ChoiceBox<String> box =
                Fields.choiceBox(List.copyOf(titles.keySet()), label -> titles.getOrDefault(label, label));
        box.setId("export-version");
        box.setAccessibleText(TEXT.get("versions"));
        box.valueProperty().bindBidirectional(model.version);
        return box;
    }

    private Node extent() {
        List<RadioButton> choices = Fields.choices("extent", model.extent);
        TextField from = Fields.text(model.from, 6);
        TextField to = Fields.text(model.to, 6);
        TextField margin = Fields.text(model.marginSeconds, 3);
        Label size = new Label();
        size.textProperty().bind(model.clipSize);
        from.disableProperty().bind(model.extent.isNotEqualTo(ExportViewModel.Extent.RANGE));
        to.disableProperty().bind(from.disableProperty());
        margin.disableProperty().bind(model.extent.isNotEqualTo(ExportViewModel.Extent.AROUND_MARKS));
        return new VBox(
                8,
                choices.get(0),
                Fields.row(choices.get(1), from, new Label(TEXT.get("extent.to")), to),
                Fields.row(choices.get(2), margin, new Label(TEXT.get("extent.margin"))),
                Fields.row(choices.get(3), size),
                Fields.tick("export.confirmedOnly", model.confirmedOnly),
                Fields.tick("export.reduce", model.reduce));
    }

    private Node shownFor(Node node, Predicate<ExportFormat> applies) {
        node.visibleProperty().bind(model.format.map(applies::test));
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    private void browse() {
        DirectoryChooser chooser = Forms.folderChooser();
        File current = new File(model.folder.get());
        chooser.setInitialDirectory(current.isDirectory() ? current : null);
        File chosen = chooser.showDialog(ownWindow());
        if (chosen != null) {
            model.folder.set(chosen.getPath());
        }
    }

    private void refuse(String reason) {
        problem.setText(reason);
        ownWindow().sizeToScene();
    }

    /** A second press while the first is being checked finds the dialog closed or covered, and is dropped. */
    private void confirm(ExportViewModel.Plan plan) {
        if (!dialog.isShowing() || dialog.getDialogPane().isDisabled()) {
            return;
        }
        if (!plan.replaces() && plan.texts().isEmpty()) {
            write(plan, Map.of());
            return;
        }
        dialog.getDialogPane().setDisable(true);
        ExportCheck.show(ownWindow(), plan, approved -> {
            dialog.getDialogPane().setDisable(false);
            approved.ifPresent(texts -> write(plan, texts));
        });
    }

    private void write(ExportViewModel.Plan plan, Map<String, String> approved) {
        dialog.close();
        window.preferences().put(FOLDER, model.folder.get().strip());
        window.preferences().put(KEY_FILE, model.keyFile.get().strip());
        model.write(plan, approved, notices -> {
            if (!notices.isEmpty()) {
                Notices.show(window, TEXT.get("export.title"), TEXT.get("export.done", plan.target()), notices);
            }
        });
    }

    private Window ownWindow() {
        return dialog.getDialogPane().getScene().getWindow();
    }
}
