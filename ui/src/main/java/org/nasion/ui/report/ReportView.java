package org.nasion.ui.report;

import java.util.List;
import java.util.Objects;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.report.Report;
import org.nasion.report.Signature;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.StudyContext;

/** The editor: state and commands above, the form on the left, the preview on the right. */
final class ReportView extends BorderPane {
    private static final Messages TEXT = ReportFeature.TEXT;

    private final ReportViewModel model;
    private final ReportDialogs dialogs;
    private final Label state = new Label();
    private final Label remark = new Label();
    private final Button sign;
    private final Button amend;
    private final Button discard;
    private final MenuButton versions = new MenuButton(TEXT.get("versions"));
    private final Label warning = Forms.hint("");

    ReportView(ReportViewModel model, StudyContext study, Runnable export) {
        this.model = model;
        dialogs = new ReportDialogs(model, study.window());
        sign = Fields.button("sign", Feather.EDIT_3, () -> SignDialog.show(model, study.window()));
        amend = Fields.button("amend", Feather.EDIT, dialogs::amend);
        discard = Fields.button("discard", Feather.X, dialogs::discardAmendment);
        getStylesheets()
                .add(Objects.requireNonNull(ReportView.class.getResource("/org/nasion/theme/report.css"))
                        .toExternalForm());
        warning.getStyleClass().setAll("label", "report-warning");
        warning.setMaxWidth(Double.MAX_VALUE);
        setTop(new VBox(bar(export, () -> PrintDialog.show(model, study.window())), warning));
        ReportForm form = new ReportForm(model, study);
        setLeft(form);
        setCenter(new PreviewPane(model.preview(), study.tasks()));
        model.storedProperty().addListener((property, was, now) -> {
            update();
            if (was.locked() && !now.locked()) {
                form.focus();
            }
        });
        model.savingProperty().addListener((property, was, now) -> update());
        model.preview().previewProperty().addListener((property, was, now) -> update());
        sceneProperty().addListener((property, was, scene) -> {
            model.preview().visibleProperty().set(scene != null);
            if (scene != null) {
                Platform.runLater(() -> {
                    // The scroll pane's content joins the scene only with its skin.
                    applyCss();
                    form.focus();
                });
            }
        });
        update();
    }

    private Node bar(Runnable export, Runnable print) {
        Button patient = Fields.button("patient", Feather.USER, dialogs::patient);
        patient.disableProperty().bind(model.storedProperty().map(ReportViewModel.Stored::locked));
        sign.getStyleClass().add("accent");
        state.setMinWidth(USE_PREF_SIZE);
        versions.setMinWidth(USE_PREF_SIZE);
        remark.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(remark, Priority.ALWAYS);
        Button department = Fields.button("department", Feather.HOME, dialogs::department);
        Button exporting = Fields.button("export", Feather.DOWNLOAD, export);
        HBox bar = new HBox(
                8,
                state,
                remark,
                versions,
                patient,
                department,
                Fields.button("print", Feather.PRINTER, print),
                exporting,
                discard,
                amend,
                sign);
        bar.getStyleClass().add("report-bar");
        return bar;
    }

    private void update() {
        ReportViewModel.Stored stored = model.stored();
        boolean signed = stored.standing().isPresent();
        state.setText(
                TEXT.get(signed ? "state.signed" : stored.draft().version() > 1 ? "state.amending" : "state.draft"));
        state.getStyleClass().setAll("label", "report-state", signed ? "signed" : "draft");
        boolean failed = model.savingProperty().get() instanceof Autosave.Failed;
        remark.getStyleClass().setAll("label", failed ? "danger" : "text-muted");
        remark.setText(stored.standing()
                .filter(report -> !failed)
                .map(report -> signedBy(String.valueOf(report.version()), report))
                .orElseGet(this::saving));
        show(sign, !signed);
        sign.setDisable(stored.locked());
        show(amend, signed);
        show(discard, !stored.locked() && stored.draft().version() > 1);
        updateVersions(stored, signed);
        warning.setText(String.join(
                "\n",
                model.preview()
                        .previewProperty()
                        .get()
                        .map(PreviewViewModel.Preview::warnings)
                        .orElse(List.of())));
        show(warning, !warning.getText().isEmpty());
    }

    private void updateVersions(ReportViewModel.Stored stored, boolean signed) {
        show(versions, stored.signed().size() > (signed ? 1 : 0));
        if (versions.getItems().size() != stored.signed().size() + 1) {
            versions.getItems().setAll(version(TEXT.get("versions.current"), ""));
            stored.signed()
                    .forEach((label, report) -> versions.getItems().add(version(signedBy(label, report), label)));
        }
    }

    private MenuItem version(String title, String label) {
        MenuItem item = new MenuItem(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> model.preview().earlierProperty().set(label));
        return item;
    }

    private String saving() {
        Autosave.State saving = model.savingProperty().get();
        if (saving instanceof Autosave.Failed failed) {
            return TEXT.get("save.failed", failed.reason());
        }
        return TEXT.get(saving instanceof Autosave.Saving ? "save.saving" : "save.saved");
    }

    static String signedBy(String label, Report report) {
        Signature signature = report.lastSignature();
        return TEXT.get(
                "state.signedBy",
                label,
                signature.reader(),
                signature.time() == null ? "" : signature.time().toLocalDate().toString());
    }

    private static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }
}
