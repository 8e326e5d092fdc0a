package org.nasion.ui.report;

import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Spinner;
import javafx.scene.layout.VBox;
import javax.print.PrintService;
import org.nasion.report.pdf.Printers;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;

/** Asks for the printer and the number of copies, and prints the report as the preview shows it. */
final class PrintDialog {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final String PRINTER = "report.printer";
    private static final double WIDTH = 420;
    private static final int MOST_COPIES = 20;

    private PrintDialog() {}

    static void show(ReportViewModel model, WindowContext window) {
        window.tasks().start(TEXT.get("print.looking"), progress -> Printers.installed(), printers -> {
            if (printers.isEmpty()) {
                Notices.show(window, TEXT.get("print.title"), TEXT.get("print.none"), List.of());
            } else {
                ask(model, window, printers);
            }
        });
    }

    private static void ask(ReportViewModel model, WindowContext window, List<PrintService> printers) {
        String last = window.preferences().text(PRINTER, "");
        ChoiceBox<PrintService> printer = Fields.choiceBox(printers, PrintService::getName);
        printer.setValue(printers.stream()
                .filter(known -> known.getName().equals(last))
                .findFirst()
                .orElse(printers.get(0)));
        Spinner<Integer> copies = new Spinner<>(1, MOST_COPIES, 1);
        ButtonType print = new ButtonType(TEXT.get("print.confirm"), ButtonBar.ButtonData.OK_DONE);
        VBox content = Forms.column(
                WIDTH,
                Forms.hint(TEXT.get("print.hint")),
                Fields.labelled("print.printer", printer),
                Fields.labelled("print.copies", copies));
        Dialog<ButtonType> dialog =
                Forms.dialog(window.stage(), TEXT.get("print.title"), content, print, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(print).addEventHandler(ActionEvent.ACTION, event -> {
            window.preferences().put(PRINTER, printer.getValue().getName());
            model.print(printer.getValue(), copies.getValue());
        });
        dialog.show();
    }
}
