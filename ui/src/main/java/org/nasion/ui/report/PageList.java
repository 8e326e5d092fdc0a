package org.nasion.ui.report;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.display.Montage;
import org.nasion.report.ChosenPage;
import org.nasion.report.Draft;
import org.nasion.report.Wording;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.StudyContext;

/** The EEG pages that the reader has chosen, each with its caption. */
final class PageList extends VBox {
    private static final Messages TEXT = ReportFeature.TEXT;

    private final ReportViewModel model;
    private final StudyContext study;
    private final VBox rows = new VBox(6);
    private final CheckBox fit = new CheckBox(TEXT.get("pages.fit"));

    private final CheckBox examples = new CheckBox(TEXT.get("pages.examples"));

    PageList(ReportViewModel model, StudyContext study) {
        super(6);
        this.model = model;
        this.study = study;
        setPadding(new Insets(6, 0, 0, 0));
        fit.setOnAction(event -> model.setFitPages(fit.isSelected()));
        fit.managedProperty().bind(fit.visibleProperty());
        getChildren().addAll(Forms.heading(TEXT.get("pages")), rows, fit, examples);
        examples.setOnAction(event -> model.lines().attachExamples(examples.isSelected()));
        examples.managedProperty().bind(examples.visibleProperty());
        model.storedProperty().addListener((property, was, now) -> update());
        update();
    }

    private void update() {
        Draft draft = model.stored().draft();
        setDisable(model.stored().locked());
        fit.setSelected(draft.fitPages());
        examples.setSelected(model.lines().entries().examples());
        examples.setVisible(draft.pages().isEmpty());
        fit.setVisible(!draft.pages().isEmpty());
        rows.getChildren()
                .setAll(
                        draft.pages().isEmpty()
                                ? List.of(Forms.hint(TEXT.get("pages.none")))
                                : draft.pages().stream().map(this::row).toList());
    }

    private Node row(ChosenPage page) {
        Hyperlink time = new Hyperlink(study.page().clock().time(page.span().startMicros()));
        time.setMinWidth(USE_PREF_SIZE);
        time.setTooltip(new Tooltip(TEXT.get(
                "pages.show",
                Montage.titleOf(page.settings().montage()),
                Wording.duration(page.span().durationSeconds()))));
        time.setOnAction(event -> {
            study.page().startAt(page.span().startMicros());
            study.focusTraces();
        });
        TextField caption = new TextField(page.caption());
        caption.setPromptText(TEXT.get("pages.caption"));
        caption.textProperty().addListener((property, was, now) -> model.setCaption(page, now));
        HBox.setHgrow(caption, Priority.ALWAYS);
        Button remove = Icons.button(Feather.TRASH_2, TEXT.get("pages.remove"), () -> model.removePage(page));
        remove.setFocusTraversable(true);
        return Fields.row(time, caption, remove);
    }
}
