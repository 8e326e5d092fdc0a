package org.nasion.ui.report;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.report.Report;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.pdf.Pdf;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.ui.feature.Tasks;

/** The report as it would print now. It is made again a moment after a change, one at a time, and only while it is looked at. */
final class PreviewViewModel {
    private static final long PAUSE_MILLIS = 800;

    /** A printed report; {@code outdated} when it is signed and decisions have changed since. */
    record Preview(Report report, Pdf pdf, boolean outdated) {}

    private final Reports reports;
    private final Stationery stationery;
    private final Tasks tasks;
    private final Runnable makeSoon;
    private final ReadOnlyObjectWrapper<Optional<Preview>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final StringProperty failure = new SimpleStringProperty("");
    private final BooleanProperty visible = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Report>> earlier = new SimpleObjectProperty<>(Optional.empty());
    private volatile Optional<Report> chosen = Optional.empty();

    PreviewViewModel(Reports reports, Stationery stationery, Tasks tasks) {
        this.reports = reports;
        this.stationery = stationery;
        this.tasks = tasks;
        makeSoon = tasks.coalescing(PAUSE_MILLIS, this::make);
        visible.addListener((property, was, now) -> invalidate());
        earlier.addListener((property, was, now) -> invalidate());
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
        chosen = earlier.get();
        if (visible.get()) {
            makeSoon.run();
        }
    }

    private void make() {
        Optional<Report> version = chosen;
        try {
            Report report = version.orElseGet(() -> reports.current(Progress.NONE));
            Pdf pdf = ReportPdf.of(report, stationery.department().paper());
            boolean outdated = version.isEmpty() && !report.draft() && reports.isOutdated(report);
            show(Optional.of(new Preview(report, pdf, outdated)), "");
        } catch (ProblemException problem) {
            show(Optional.empty(), Tasks.inWords(problem));
        }
    }

    private void show(Optional<Preview> made, String problem) {
        tasks.foreground().execute(() -> {
            preview.set(made);
            failure.set(problem);
        });
    }
}
