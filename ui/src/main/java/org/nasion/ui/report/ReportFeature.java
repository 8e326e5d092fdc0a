package org.nasion.ui.report;

import javafx.beans.InvalidationListener;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Span;
import org.nasion.report.ChosenPage;
import org.nasion.report.PageSettings;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.StudyContext;

/** The report editor, and every way into and out of a study: Export and Import. */
@Deprecated
public final class ReportFeature implements Feature {
    static final Messages TEXT = Messages.of("report");

    @Override
    public void addTo(StudyContext study) {
        Opened opened = new Opened(study);
        study.add(Action.of(MenuName.FILE, TEXT.get("action.report"), opened::edit)
                .keys("Ctrl+R")
                .openingGroup());
        study.add(Action.of(
                        MenuName.FILE,
                        TEXT.get("action.addPage"),
                        () -> opened.model().addPage(currentPage(study)))
                .keys("Ctrl+P")
                .atPointer());
        study.add(Action.of(
                MenuName.FILE, TEXT.get("action.print"), () -> PrintDialog.show(opened.model(), study.window())));
        study.add(Action.of(MenuName.FILE, TEXT.get("action.export"), () -> opened.export(ExportFormat.REPORT))
                .keys("Ctrl+E")
                .openingGroup());
        study.add(Action.of(MenuName.FILE, TEXT.get("action.exportPage"), () -> opened.export(ExportFormat.PAGE_PNG))
                .keys("Ctrl+Shift+P"));
        study.add(Action.of(
                MenuName.FILE,
                TEXT.get("action.import"),
                () -> ImportDialog.show(study, () -> opened.model().reload())));
    }

    private static ChosenPage currentPage(StudyContext study) {
        return new ChosenPage(study.page().span(), PageSettings.of(study.page().settings()), "");
    }

    /** One study's editor, made when it is first needed so that it costs the first page nothing. */
    private static final class Opened {
        private final StudyContext study;
        private @Nullable ReportViewModel model;
        private @Nullable ReportView view;

        Opened(StudyContext study) {
            this.study = study;
        }

        ReportViewModel model() {
            if (model == null) {

                ReportViewModel made = new ReportViewModel(
                        study.study(),
                        study.tasks(),
                        () -> PageSettings.of(study.page().settings()));
                study.marks()
                        .allProperty()
                        .addListener((property, was, now) -> made.preview().invalidate());
                study.analyses()
                        .stateProperty()
                        .addListener((property, was, now) -> made.preview().invalidate());
                // The workspace is given the names by a write, which this one follows.
                InvalidationListener renamer = observable -> study.tasks()
                        .after(
                                0,
                                () -> study.tasks()
                                        .write(
                                                () -> true,
                                                done -> made.preview().invalidate()));
                Names.chosenProperty().addListener(renamer);
                study.onClose(() -> {
                    Names.chosenProperty().removeListener(renamer);
                    made.preview().visibleProperty().set(false);
                    made.whenSaved(() -> {});
                });
                model = made;
            }
            return model;
        }

        void edit() {
            if (view == null) {
                view = new ReportView(model(), study, () -> export(ExportFormat.REPORT));
            }
            model().open();
            study.window().showView(TEXT.get("title"), view);
        }

        void export(ExportFormat format) {
            ReportViewModel report = model();
            ChosenPage page = currentPage(study);
            Span range = study.page()
                    .selection()
                    .filter(Selection::isStretch)
                    .map(Selection::span)
                    .orElse(page.span());
            report.withDepartment((department, onlyNeurologists) -> report.withVersions(signed -> {
                ExportViewModel choices = new ExportViewModel(
                        study.study(), study.tasks(), report::whenSaved, page, range, department.paper());
                choices.version.set(
                        report.preview().visibleProperty().get()
                                ? report.preview().earlierProperty().get()
                                : "");
                ExportDialog.show(study.window(), choices, format, signed);
            }));
        }
    }
}
