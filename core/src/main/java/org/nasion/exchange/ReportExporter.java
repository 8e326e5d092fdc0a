package org.nasion.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.nasion.base.AtomicFile;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.report.Paper;
import org.nasion.report.Report;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.hospital.DicomPdf;
import org.nasion.report.hospital.FhirBundle;
import org.nasion.report.pdf.Pdf;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.report.pdf.SigningKey;
import org.nasion.study.Study;

/**
 * The report as a PDF. For a name that ends in .fhir.json or .dcm, that PDF is wrapped as a FHIR Bundle or a DICOM file.
 *
 * @param paper null for the department's
 * @param version a signed version's number; 0 for the signed one that stands, else the draft
 * @param letter what follows the number of a version that was signed beside another; else empty
 * @param key gives the PDF a digital signature
 */
public record ReportExporter(
        @Nullable Paper paper,
        int version,
        @Internal String letter,
        @Internal @Nullable SigningKey key) implements Exporter {
    /** The current report on the department's paper. */
    public static final ReportExporter CURRENT = new ReportExporter(null, 0);

    @Internal
    public ReportExporter {}

    public ReportExporter(@Nullable Paper paper, int version) {
        this(paper, version, "", null);
    }

    /** Of the version with that label, such as "1" or "1b"; with an empty one, of the current report. */
    @Internal
    public static ReportExporter of(@Nullable Paper paper, String label, @Nullable SigningKey key) {
        String number = label.replaceFirst("[a-z]$", "");
        return new ReportExporter(
                paper, number.isEmpty() ? 0 : Integer.parseInt(number), label.substring(number.length()), key);
    }

    /** The exports with this one for each form of the report. */
    @Internal
    public Exports addedTo(Exports exports) {
        return exports.with("pdf", this).with("fhir.json", this).with("dcm", this);
    }

    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        Reports reports = new Reports(study);
        Report stored = chosen(reports, progress.part(0, 0.7));
        Report report = deidentification.isOn() ? stored.deidentified(deidentification::text) : stored;
        Pdf pdf = ReportPdf.of(
                report,
                paper == null ? new Stationery(study.workspace()).department().paper() : paper);
        List<String> notices = new ArrayList<>(pdf.warnings());
        byte[] printed = (key == null ? pdf : signed(pdf, report, key, notices)).bytes();
        String recording = deidentification.isOn()
                ? UUID.randomUUID().toString()
                : study.review().fingerprint();
        byte[] bytes =
                switch (FileNames.extension(target)) {
                    case "json" -> FhirBundle.of(report, printed, recording);
                    case "dcm" -> DicomPdf.of(report, printed, recording, notices::add);
                    default -> printed;
                };
        progress.report(1);
        AtomicFile.write(target, out -> out.write(bytes));
        notices.addAll(standingOf(stored, reports));
        return notices;
    }

    private static Pdf signed(Pdf pdf, Report report, SigningKey key, List<String> notices) {
        if (report.heading().deidentified()) {
            throw new ProblemException(
                    "A de-identified report takes no digital signature, whose certificate would name the reader");
        }
        if (report.draft()) {
            throw new ProblemException("A draft takes no digital signature. Sign the report first");
        }
        String reader = report.lastSignature().reader();
        if (!key.seemsToBelongTo(reader)) {
            notices.add("The key is that of " + key.owner() + ", but " + reader
                    + " signed the report. The PDF shows both names.");
        }
        return key.sign(pdf, "EEG report, version " + report.version() + ", signed by " + reader);
    }

    private List<String> standingOf(Report report, Reports reports) {
        List<String> notices = new ArrayList<>(reports.conflicts());
        if (version == 0 && !report.draft() && reports.isOutdated(report)) {
            notices.add(
                    "Decisions have changed since the report was signed. It is written as signed; amend it to include them.");
        }
        if (report.draft() && report.version() > 1) {
            notices.add("An amendment is being written, so this is its draft and not signed version "
                    + (report.version() - 1) + ".");
        }
        if (version > 0 && reports.isReplaced(report)) {
            notices.add("Version " + version + letter + " has been replaced by an amendment.");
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
        Map<String, Report> signed = reports.signedByLabel();
        Report report = signed.get(version + letter);
        if (report == null) {
            throw new ProblemException("The report has no signed version " + version + letter
                    + (signed.isEmpty() ? "" : "; it has " + String.join(", ", signed.keySet())));
        }
        return report;
    }
}
