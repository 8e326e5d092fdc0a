package org.nasion.ui.report;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.recording.Patient;
import org.nasion.report.Department;
import org.nasion.report.Paper;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;

/** The editor's small questions: patient, department and amending. */
final class ReportDialogs {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final double WIDTH = 440;

    private final ReportViewModel model;
    private final WindowContext window;

    ReportDialogs(ReportViewModel model, WindowContext window) {
        this.model = model;
        this.window = window;
    }

    void patient() {
        Patient old = model.stored().patient();
        TextField name = new TextField(old.name());
        TextField id = new TextField(old.id());
        TextField born =
                new TextField(old.birthDate() == null ? "" : old.birthDate().toString());
        born.setPromptText(TEXT.get("patient.born.form"));
        TextField sex = new TextField(old.sex());
        ask(
                "patient",
                name,
                () -> model.setPatient(new Patient(
                        id.getText().strip(),
                        name.getText().strip(),
                        sex.getText().strip(),
                        date(born.getText()))),
                Fields.labelled("patient.name", name),
                Fields.labelled("patient.id", id),
                Fields.labelled("patient.born", born),
                Fields.labelled("patient.sex", sex));
    }

    void department() {
        model.withDepartment((old, onlyNeurologists) -> {
            BooleanProperty required = new SimpleBooleanProperty(onlyNeurologists);
            TextField name = new TextField(old.name());
            TextArea address = new TextArea(old.address());
            address.setPrefRowCount(3);
            ObjectProperty<Paper> paper = new SimpleObjectProperty<>(old.paper());
            ask(
                    "department",
                    name,
                    () -> model.setDepartment(
                            new Department(
                                    name.getText().strip(), address.getText().strip(), paper.get()),
                            required.get()),
                    Fields.labelled("department.name", name),
                    Fields.labelled("department.address", address),
                    Fields.paper(paper),
                    Fields.tick("department.onlyNeurologists", required));
        });
    }

    void amend() {
        TextField reason = new TextField();
        ask(
                "amend",
                reason,
                () -> model.amend(required(reason, "amend.noReason")),
                Fields.labelled("amend.reason", reason));
    }

    void discardAmendment() {
        ask("discard", null, model::discardAmendment);
    }

    private void ask(String key, @Nullable Node first, Runnable command, Node... fields) {
        Label problem = Forms.hint("");
        problem.managedProperty().bind(problem.textProperty().isNotEmpty());
        VBox content = Forms.column(WIDTH, Forms.hint(TEXT.get(key + ".hint")));
        content.getChildren().addAll(fields);
        content.getChildren().add(problem);
        ButtonType confirm = new ButtonType(TEXT.get(key + ".confirm"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                Forms.dialog(window.stage(), TEXT.get(key + ".title"), content, confirm, ButtonType.CANCEL);
        Forms.onPress(dialog, confirm, problem, command);
        dialog.show();
        if (first != null) {
            first.requestFocus();
        }
    }

    private static String required(TextInputControl field, String complaint) {
        if (field.getText().isBlank()) {
            throw new ProblemException(TEXT.get(complaint));
        }
        return field.getText().strip();
    }

    private static @Nullable LocalDate date(String typed) {
        try {
            return typed.isBlank() ? null : LocalDate.parse(typed.strip());
        } catch (DateTimeParseException e) {
            throw new ProblemException(TEXT.get("patient.born.wrong", typed), e);
        }
    }
}
