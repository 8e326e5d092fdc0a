package org.nasion.ui.report;

import java.io.File;
import java.util.List;
import javafx.stage.FileChooser;
import javafx.stage.FileChooser.ExtensionFilter;
import org.nasion.exchange.Imports;
import org.nasion.review.Reviewer;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.StudyContext;

/** Asks for a review file, a table or an annotated recording, and imports its marks as the current reviewer. */
final class ImportDialog {
    private static final Messages TEXT = ReportFeature.TEXT;

    private static final List<String> PATTERNS = List.of(
            "*.nasion",
            "*.tsv",
            "*.csv",
            "*.txt",
            "*.csv_bi",
            "*.tse",
            "*.tse_bi",
            "*.lay",
            "*.edf",
            "*.bdf",
            "*.EDF",
            "*.BDF");

    private ImportDialog() {}

    static void show(StudyContext study, Runnable imported) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(TEXT.get("import.title"));
        chooser.getExtensionFilters()
                .addAll(
                        new ExtensionFilter(TEXT.get("import.filter"), PATTERNS),
                        new ExtensionFilter(TEXT.get("import.filter.all"), "*"));
        File chosen = chooser.showOpenDialog(study.window().stage());
        if (chosen == null) {
            return;
        }
        Reviewer reviewer = study.study().workspace().reviewers().current();
        study.tasks().say(TEXT.get("import.working", chosen.getName()));
        study.tasks().write(() -> Imports.apply(study.study(), chosen.toPath(), reviewer, false), result -> {
            study.tasks().say(result.summary());
            imported.run();
            if (!study.study()
                    .badElectrodes()
                    .equals(study.page().badElectrodesProperty().get())) {
                study.setBadElectrodes(study.study().badElectrodes());
            }
            if (!result.notices().isEmpty()) {
                Notices.show(study.window(), TEXT.get("import.title"), result.summary(), result.notices());
            }
        });
    }
}
