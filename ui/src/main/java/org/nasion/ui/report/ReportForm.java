package org.nasion.ui.report;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.report.Part;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.form.Section;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.StudyContext;

/** The editor's fields, in the order in which they print. */
final class ReportForm extends ScrollPane {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final double WIDTH = 580;
    private static final double CHOICE_WIDTH = 160;

    private final ReportViewModel model;
    private final PartEditor impression;
    private final VBox orphans = new VBox(4);

    ReportForm(ReportViewModel model, StudyContext study) {
        this.model = model;
        LinesViewModel lines = model.lines();
        HBox verdict = Fields.row(
                new Label(TEXT.get("classification")),
                        choice("classification", Entries::classification, lines::classify),
                new Label(TEXT.get("template")), choice("template", Entries::template, lines::choose));
        verdict.getChildren()
                .forEach(child -> ((Region) child).setMinWidth(child instanceof Label ? USE_PREF_SIZE : 0));
        impression = new PartEditor(model, Part.IMPRESSION, verdict, new LineList(model, Section.IMPRESSION));
        VBox column = new VBox(
                8,
                impression,
                new PartEditor(model, Part.CORRELATION),
                new VBox(4, new PartEditor(model, Part.HISTORY), new LineList(model, Section.HISTORY)),
                new PartEditor(model, Part.DESCRIPTION, new LineList(model, Section.DESCRIPTION), orphans),
                new PartEditor(model, Part.TECHNICAL, new LineList(model, Section.TECHNICAL)),
                new PageList(model, study),
                folded("notes", Section.NOTES),
                folded("appendix", Section.APPENDIX));
        column.setPadding(new Insets(8, 16, 16, 16));
        setContent(column);
        setFitToWidth(true);
        setPrefWidth(WIDTH);
        model.preview().linesProperty().addListener((property, was, now) -> showOrphans());
        lines.entriesProperty().addListener((property, was, now) -> showOrphans());
    }

    void focus() {
        impression.focus();
    }

    private <T extends Enum<T>> Node choice(String name, Function<Entries, T> current, Consumer<T> choose) {
        LinesViewModel lines = model.lines();
        T first = current.apply(lines.entries());
        ChoiceBox<T> box = Fields.choiceBox(
                List.of(first.getDeclaringClass().getEnumConstants()),
                value -> TEXT.get(name + "." + value.name().toLowerCase(Locale.ROOT)));
        box.setId("report-" + name);
        box.setAccessibleText(TEXT.get(name));
        box.setValue(first);
        box.setPrefWidth(CHOICE_WIDTH);
        box.disableProperty().bind(model.storedProperty().map(ReportViewModel.Stored::locked));
        lines.entriesProperty().addListener((property, was, now) -> box.setValue(current.apply(now)));
        box.valueProperty().addListener((property, was, now) -> {
            if (!now.equals(current.apply(lines.entries()))) {
                choose.accept(now);
            }
        });
        return box;
    }

    /** Its editors are made when it is first opened. */
    private Node folded(String key, Section section) {
        TitledPane pane = new TitledPane(TEXT.get(key), null);
        pane.setExpanded(false);
        pane.setAnimated(false);
        pane.expandedProperty().addListener((property, was, now) -> {
            if (pane.getContent() == null) {
                pane.setContent(new LineList(model, section));
            }
        });
        return pane;
    }

    /** The reader's words for a finding that has since been renamed or rejected stay in view until they are discarded. */
    private void showOrphans() {
        List<Line> filled = model.preview().linesProperty().get();
        orphans.getChildren().clear();
        if (!filled.isEmpty() && !model.stored().locked() && !model.preview().linesAreSigned()) {
            model.lines().entries().orphans(filled).forEach((key, text) -> {
                TextField words = new TextField(text);
                words.setEditable(false);
                HBox.setHgrow(words, Priority.ALWAYS);
                Button discard = Icons.button(
                        Feather.TRASH_2,
                        TEXT.get("line.discard"),
                        () -> model.lines().reset(key));
                discard.setFocusTraversable(true);
                orphans.getChildren().addAll(Forms.hint(TEXT.get("line.orphan")), Fields.row(words, discard));
            });
        }
    }
}
