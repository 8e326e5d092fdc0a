package org.nasion.ui.report;

import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.report.Signature;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.WindowContext;

/** Shows who would sign and what is still open. Only the current reviewer can sign, and only as a neurologist. */
final class SignDialog {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final double WIDTH = 560;
    private static final double LIST_HEIGHT = 340;
    private static final int CHARACTERS_A_ROW = 70;
    private static final int MOST_ROWS = 14;

    private SignDialog() {}

    static void show(ReportViewModel model, WindowContext window) {
        model.preview().earlierProperty().set("");
        model.signing().check(check -> show(model, window, check));
    }

    private static void show(ReportViewModel model, WindowContext window, SigningViewModel.Signing check) {
        Label who = Forms.hint(
                check.refusal().isEmpty()
                        ? TEXT.get("sign.as", check.signer().name(), Signature.loginAccount())
                        : check.refusal());
        who.setId("sign-who");
        who.getStyleClass().setAll(check.refusal().isEmpty() ? List.of("label") : List.of("label", "danger"));
        VBox content = Forms.column(WIDTH, who);
        content.getChildren()
                .addAll(
                        check.open().isEmpty()
                                ? List.of(Forms.hint(TEXT.get("sign.nothingOpen")))
                                : List.of(Forms.heading(TEXT.get("sign.open")), list(check.open())));
        content.getChildren().add(Forms.hint(TEXT.get("sign.hint")));
        content.setMinHeight(Region.USE_PREF_SIZE);
        ButtonType confirm = new ButtonType(
                TEXT.get(check.open().isEmpty() ? "sign.confirm" : "sign.anyway"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog =
                Forms.dialog(window.stage(), TEXT.get("sign.title"), content, confirm, ButtonType.CANCEL);
        Button sign = (Button) dialog.getDialogPane().lookupButton(confirm);
        sign.setId("sign-confirm");
        sign.setDisable(!check.refusal().isEmpty());
        sign.addEventHandler(ActionEvent.ACTION, event -> model.signing().sign(check));
        // Enter alone must not sign past what is open.
        boolean clear = check.open().isEmpty() && check.refusal().isEmpty();
        sign.setDefaultButton(clear);
        dialog.show();
        dialog.getDialogPane().getScene().getWindow().sizeToScene();
        (clear ? sign : dialog.getDialogPane().lookupButton(ButtonType.CANCEL)).requestFocus();
    }

    private static Node list(List<String> open) {
        VBox items = new VBox(6);
        items.setId("sign-open");
        for (String sentence : open) {
            Label item = Forms.hint(sentence);
            item.getStyleClass().setAll("label");
            item.setGraphic(Icons.of(Feather.ALERT_TRIANGLE));
            item.setGraphicTextGap(8);
            items.getChildren().add(item);
        }
        if (open.stream()
                        .mapToInt(sentence -> 1 + sentence.length() / CHARACTERS_A_ROW)
                        .sum()
                <= MOST_ROWS) {
            return items;
        }
        ScrollPane scroll = new ScrollPane(items);
        scroll.setFitToWidth(true);
        scroll.setMinHeight(LIST_HEIGHT);
        scroll.setPrefHeight(LIST_HEIGHT);
        return scroll;
    }
}
