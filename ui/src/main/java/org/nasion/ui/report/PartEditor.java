package org.nasion.ui.report;

import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.report.Part;
import org.nasion.report.Stationery;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;

/** One of the report's five parts, with its reusable phrases. Tab moves on to the next. */
final class PartEditor extends VBox {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final int LONGEST_MENU_TEXT = 70;

    private final ReportViewModel model;
    private final Part part;
    private final TextArea area = new TextArea();
    private final MenuButton phrases = new MenuButton(TEXT.get("phrases"));

    PartEditor(ReportViewModel model, Part part) {
        super(2);
        this.model = model;
        this.part = part;
        String key = "part." + part.name().toLowerCase(Locale.ROOT);
        area.setId("report-" + part.name().toLowerCase(Locale.ROOT));
        area.setAccessibleText(TEXT.get(key));
        area.setPromptText(TEXT.get(key + ".prompt"));
        area.setWrapText(true);
        area.setPrefRowCount(part == Part.HISTORY || part == Part.IMPRESSION ? 3 : 2);
        area.textProperty().bindBidirectional(model.text(part));
        area.editableProperty().bind(model.storedProperty().map(stored -> !stored.locked()));
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        phrases.getStyleClass().addAll("flat", "small");
        phrases.setFocusTraversable(false);
        phrases.setTooltip(new Tooltip(TEXT.get("phrases.tip")));
        phrases.disableProperty().bind(area.editableProperty().not());
        phrases.setOnShowing(event -> fillMenu());
        Label title = Forms.heading(TEXT.get(key));
        title.setLabelFor(area);
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        getChildren().addAll(Fields.row(title, phrases), area);
    }

    void focus() {
        area.requestFocus();
    }

    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
            // A text area moves the focus on Ctrl+Tab.
            event.consume();
            area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
        } else if (event.getCode() == KeyCode.SPACE && event.isControlDown() && area.isEditable()) {
            event.consume();
            phrases.show();
        }
    }

    private void fillMenu() {
        Menu remove = new Menu(TEXT.get("phrases.remove"));
        phrases.getItems().clear();
        for (Stationery.Phrase phrase : model.phrases().filtered(phrase -> phrase.part() == part)) {
            phrases.getItems().add(item(phrase.text(), () -> insert(phrase.text())));
            remove.getItems().add(item(phrase.text(), () -> model.dropPhrase(phrase)));
        }
        boolean selected = !area.getSelectedText().isBlank();
        String words = (selected ? area.getSelectedText() : area.getText()).strip();
        MenuItem keep = item(
                TEXT.get(selected ? "phrases.keepSelection" : "phrases.keepAll"),
                () -> model.keepPhrase(new Stationery.Phrase(part, words)));
        keep.setDisable(words.isEmpty());
        remove.setDisable(remove.getItems().isEmpty());
        phrases.getItems().addAll(new SeparatorMenuItem(), keep, remove);
    }

    private void insert(String phrase) {
        int start = area.getSelection().getStart();
        boolean afterWord = start > 0 && !Character.isWhitespace(area.getText().charAt(start - 1));
        area.replaceSelection((afterWord ? " " : "") + phrase);
        focus();
    }

    private static MenuItem item(String text, Runnable command) {
        String line = text.replaceAll("\\s+", " ");
        MenuItem item =
                new MenuItem(line.length() > LONGEST_MENU_TEXT ? line.substring(0, LONGEST_MENU_TEXT) + "…" : line);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> command.run());
        return item;
    }
}
