package org.nasion.ui.report;

import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.Progress;
import org.nasion.report.Report;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.pdf.Pdf;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.ui.feature.Tasks;

/** The report as it would print now. It is made again a moment after a change, one at a time, and only while it is looked at. */
final class PreviewViewModel {
    /** A printed report; {@code outdated} when it is signed and decisions have changed since. */
    record Preview(Report report, Pdf pdf, boolean outdated) {}

    private final Reports reports;
    private final Stationery stationery;
    private final Tasks tasks;
    private final Executor afterPause;
    private final ReadOnlyObjectWrapper<Optional<Preview>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty failure = new SimpleStringProperty("");
    private final BooleanProperty visible = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Report>> earlier = new SimpleObjectProperty<>(Optional.empty());
    private boolean stale = true;
    private boolean working;

    /** {@code afterPause} runs the last thing it was given a moment later, on the window's thread. */
    PreviewViewModel(Reports reports, Stationery stationery, Tasks tasks, Executor afterPause) {
        this.reports = reports;
        this.stationery = stationery;
        this.tasks = tasks;
        this.afterPause = afterPause;
        visible.addListener((property, was, now) -> renew());
        earlier.addListener((property, was, now) -> renew());
    }

    ReadOnlyObjectProperty<Optional<Preview>> previewProperty() {
        return preview.getReadOnlyProperty();
    }

    /** Why there is no preview; empty when there is one. */
    StringProperty failureProperty() {
        return failure;
    }

    BooleanProperty visibleProperty() {
        return visible;
    }

    /** A signed version to show in place of the current one. */
    ObjectProperty<Optional<Report>> earlierProperty() {
        return earlier;
    }

    void invalidate() {
        stale = true;
        afterPause.execute(this::makeIfStale);
    }

    private void renew() {
        stale = true;
        makeIfStale();
    }

    private void makeIfStale() {
        if (working || !stale || !visible.get()) {
            return;
        }
        working = true;
        stale = false;
        Optional<Report> chosen = earlier.get();
        tasks.run(
                () -> make(chosen),
                made -> finish(Optional.of(made), ""),
                problem -> finish(Optional.empty(), Tasks.inWords(problem)));
    }

    private Preview make(Optional<Report> chosen) {
        Report report = chosen.orElseGet(() -> reports.current(Progress.NONE));
        return new Preview(
                report,
                ReportPdf.of(report, stationery.department().paper()),
                chosen.isEmpty() && !report.draft() && reports.isOutdated(report));
    }

    private void finish(Optional<Preview> made, String problem) {
        working = false;
        preview.set(made);
        failure.set(problem);
        if (stale) {
            afterPause.execute(this::makeIfStale);
        }
    }
}
