package org.nasion.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.report.Paper;
import org.nasion.report.Report;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.pdf.Pdf;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.study.Study;

/**
 * The report as a PDF.
 *
 * @param paper null for the department's
 * @param version a signed version's number; 0 for the signed one that stands, else the draft
 */
public record ReportExporter(@Nullable Paper paper, int version) implements Exporter {
    /** The current report on the department's paper. */
    public static final ReportExporter CURRENT = new ReportExporter(null, 0);

    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        Reports reports = new Reports(study);
        Report report = chosen(reports, progress.part(0, 0.7));
        Pdf pdf = ReportPdf.of(
                deidentification.isOn() ? report.deidentified(deidentification::text) : report,
                paper == null ? new Stationery(study.workspace()).department().paper() : paper);
        progress.report(1);
        AtomicFile.write(target, out -> out.write(pdf.bytes()));
        List<String> notices = new ArrayList<>(pdf.warnings());
        if (version == 0 && !report.draft() && reports.isOutdated(report)) {
            notices.add(
                    "Decisions have changed since the report was signed. It is written as signed; amend it to include them.");
        }
        if (report.draft() && report.version() > 1) {
            notices.add("An amendment is being written, so this is its draft and not signed version "
                    + (report.version() - 1) + ".");
        }
        if (version > 0 && reports.signed().stream().anyMatch(other -> other.version() > version)) {
            notices.add("Version " + version + " has been replaced by an amendment.");
        }
        return notices;
    }

    @Override
    public List<String> freeTexts(Study study) {
        List<String> texts = new ArrayList<>();
        chosen(new Reports(study), Progress.NONE).deidentified(text -> {
            texts.add(text);
            return text;
        });
        return texts;
    }

    private Report chosen(Reports reports, Progress progress) {
        if (version == 0) {
            return reports.current(progress);
        }
        return reports.signed().stream()
                .filter(report -> report.version() == version)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new ProblemException("The report has no signed version " + version));
    }
}
