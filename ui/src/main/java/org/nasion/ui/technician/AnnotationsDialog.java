package org.nasion.ui.technician;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.nasion.recording.Annotation;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.StudyContext;

/** The file's own annotations, narrowed as one types. Choosing one goes to it. */
final class AnnotationsDialog {
    private static final Messages TEXT = TechnicianFeature.TEXT;
    private static final double WIDTH = 560;

    private final StudyContext study;
    private String query = "";

    AnnotationsDialog(StudyContext study) {
        this.study = study;
    }

    /** It opens with the last search, and at the first annotation after the page, so that it also steps through them. */
    void show() {
        PageViewModel page = study.page();
        List<Annotation> all = page.info().annotations();
        ListView<Annotation> view = Lists.of(
                study.window(),
                "annotations",
                List.of(),
                note -> (page.clock().date(note.span().startMicros()) + "  "
                                + page.clock().time(note.span().startMicros()) + "   " + note.text())
                        .strip(),
                TEXT.get(all.isEmpty() ? "annotations.none" : "annotations.noMatch"));
        TextField search = new TextField(query);
        search.setId("annotations-search");
        search.setPromptText(TEXT.get("annotations.search"));
        search.setAccessibleText(TEXT.get("annotations.search"));
        Label count = Forms.hint("");
        Runnable narrow = () -> {
            query = search.getText();
            List<Annotation> found = matching(all, query);
            view.getItems().setAll(found);
            int next = (int) found.stream()
                    .filter(note -> note.span().startMicros() < page.span().endMicros())
                    .count();
            select(view, next < found.size() ? next : 0);
            count.setText(TEXT.get("annotations.count", found.size(), all.size()));
        };
        search.textProperty().addListener((property, was, now) -> narrow.run());
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
                event.consume();
                select(
                        view,
                        Math.max(
                                0,
                                view.getSelectionModel().getSelectedIndex()
                                        + (event.getCode() == KeyCode.DOWN ? 1 : -1)));
            }
        });
        narrow.run();
        ButtonType go = new ButtonType(TEXT.get("go"), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = Forms.dialog(
                study.window().stage(),
                TEXT.get("annotations.title"),
                Forms.column(WIDTH, search, view, count),
                go,
                ButtonType.CANCEL);
        Lists.confirmWith(view, dialog, go);
        Forms.onPress(
                dialog,
                go,
                count,
                () -> Optional.ofNullable(view.getSelectionModel().getSelectedItem())
                        .ifPresent(note -> page.goTo(note.span().startMicros())));
        dialog.show();
        search.requestFocus();
    }

    private static void select(ListView<Annotation> view, int index) {
        view.getSelectionModel().select(index);
        view.scrollTo(Math.max(0, index - 2));
    }

    /** Those that hold every word, in any letter case and with or without accents, in order of time. */
    static List<Annotation> matching(List<Annotation> all, String query) {
        List<String> words = List.of(plain(query).strip().split("\\s+"));
        return all.stream()
                .filter(note -> query.isBlank() || words.stream().allMatch(plain(note.text())::contains))
                .sorted(Comparator.comparingLong(note -> note.span().startMicros()))
                .toList();
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
