package org.nasion.ui.report;

import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.nasion.report.Stationery;
import org.nasion.report.form.Template;
import org.nasion.ui.Messages;

/** The phrases for one text area: it inserts them, keeps new ones and removes old ones. It also gives the area its keys. */
final class PhraseMenu extends MenuButton {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final int LONGEST_MENU_TEXT = 80;

    private final ReportViewModel model;
    private final TextArea area;
    private final Function<String, Stationery.Phrase> phraseOf;

    /** {@code phraseOf} makes a phrase for the area's part or topic. */
    PhraseMenu(ReportViewModel model, TextArea area, Function<String, Stationery.Phrase> phraseOf) {
        this.model = model;
        this.area = area;
        this.phraseOf = phraseOf;
        getStyleClass().addAll("flat", "small");
        setMinWidth(USE_PREF_SIZE);
        setFocusTraversable(false);
        setAccessibleText(TEXT.get("phrases"));
        setTooltip(new Tooltip(TEXT.get("phrases.tip")));
        disableProperty().bind(area.editableProperty().not());
        setOnShowing(event -> fill());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
    }

    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
            // A text area moves the focus on Ctrl+Tab.
            event.consume();
            area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
        } else if (event.getCode() == KeyCode.SPACE && event.isControlDown() && area.isEditable()) {
            event.consume();
            show();
        }
    }

    private void fill() {
        Menu remove = new Menu(TEXT.get("phrases.remove"));
        getItems().clear();
        for (Stationery.Phrase phrase :
                model.phrases().filtered(phrase -> phrase.equals(phraseOf.apply(phrase.text())))) {
            getItems().add(item(phrase.text(), () -> insert(phrase.text())));
            remove.getItems().add(item(phrase.text(), () -> model.dropPhrase(phrase)));
        }
        boolean selected = !area.getSelectedText().isBlank();
        String words = (selected ? area.getSelectedText() : area.getText()).strip();
        MenuItem keep = item(
                TEXT.get(selected ? "phrases.keepSelection" : "phrases.keepAll"),
                () -> model.keepPhrase(phraseOf.apply(words)));
        keep.setDisable(words.isEmpty());
        remove.setDisable(remove.getItems().isEmpty());
        getItems().addAll(new SeparatorMenuItem(), keep, remove);
    }

    /** The phrase's first blank is selected, so that typing fills it. */
    private void insert(String phrase) {
        int start = area.getSelection().getStart();
        boolean afterWord = start > 0 && !Character.isWhitespace(area.getText().charAt(start - 1));
        area.replaceSelection((afterWord ? " " : "") + phrase);
        area.requestFocus();
        if (phrase.contains(Template.BLANK)) {
            int blank = area.getText().indexOf(Template.BLANK, start);
            area.selectRange(blank, blank + Template.BLANK.length());
        }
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
