package org.nasion.ui.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.report.Report;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.form.Line;
import org.nasion.report.pdf.Pdf;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.ui.feature.Tasks;

/** The report as it would print now. It is made again after a change, one at a time, and only while it is looked at. */
final class PreviewViewModel {
    private static final long PAUSE_MILLIS = 800;
    private static final double COMPOSING_SHARE = 0.9;

    /** A printed report, with what the reader should know of it. */
    record Preview(Report report, Pdf pdf, List<String> warnings) {}

    private final Reports reports;
    private final Stationery stationery;
    private final Tasks tasks;
    private final Runnable makeSoon;
    private final ReadOnlyObjectWrapper<Optional<Preview>> preview = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<List<Line>> lines = new ReadOnlyObjectWrapper<>(List.of());
    private final StringProperty failure = new SimpleStringProperty("");
    private final DoubleProperty progress = new SimpleDoubleProperty(1);
    private final BooleanProperty visible = new SimpleBooleanProperty();
    private final StringProperty earlier = new SimpleStringProperty("");
    private boolean linesAreSigned;
    private volatile String chosen = "";
    private volatile boolean wanted;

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

    /** Those of the current report as Nasion fills them in, whichever version is shown. */
    ReadOnlyObjectProperty<List<Line>> linesProperty() {
        return lines.getReadOnlyProperty();
    }

    /** True also for a moment after an amendment is begun, until its own lines are there. */
    boolean linesAreSigned() {
        return linesAreSigned;
    }

    /** Why there is no preview; empty when there is one. */
    StringProperty failureProperty() {
        return failure;
    }

    /** Of the preview being made, from 0; 1 when none is. */
    ReadOnlyDoubleProperty progressProperty() {
        return progress;
    }

    BooleanProperty visibleProperty() {
        return visible;
    }

    /** The label of a signed version to show in place of the current one; empty for none. */
    StringProperty earlierProperty() {
        return earlier;
    }

    void invalidate() {
        chosen = earlier.get();
        wanted = visible.get();
        if (wanted) {
            makeSoon.run();
        }
    }

    /** Of the signed version with that label, or of the current report. It uses the disk. */
    Pdf pdfOf(String label, Progress told) {
        Report signed = reports.signedByLabel().get(label);
        return ReportPdf.of(
                signed == null ? reports.current(told) : signed,
                stationery.department().paper());
    }

    private void make() {
        String label = chosen;
        try {
            report(0);
            Reports.Proof proof = reports.proof(fraction -> report(COMPOSING_SHARE * fraction));
            Report report = reports.signedByLabel().getOrDefault(label, proof.report());
            Pdf pdf = ReportPdf.of(report, stationery.department().paper());
            List<String> warnings = new ArrayList<>(reports.conflicts());
            warnings.addAll(pdf.warnings());
            if (!label.isEmpty()) {
                warnings.add(ReportFeature.TEXT.get("versions.showing", label));
            } else if (!report.draft() && reports.isOutdated(report)) {
                warnings.add(ReportFeature.TEXT.get("state.outdated"));
            }
            tasks.foreground().execute(() -> {
                linesAreSigned = !proof.report().draft();
                lines.set(proof.lines());
                show(Optional.of(new Preview(report, pdf, warnings)), "");
            });
        } catch (ProblemException problem) {
            tasks.foreground().execute(() -> show(Optional.empty(), Tasks.inWords(problem)));
        } finally {
            tasks.foreground().execute(() -> progress.set(1));
        }
    }

    /** Leaving the editor stops the work. */
    private void report(double fraction) {
        if (!wanted) {
            throw new CancellationException();
        }
        tasks.foreground().execute(() -> progress.set(fraction));
    }

    private void show(Optional<Preview> made, String problem) {
        preview.set(made);
        failure.set(problem);
    }
}
