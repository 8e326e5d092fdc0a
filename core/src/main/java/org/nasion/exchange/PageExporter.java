package org.nasion.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nasion.base.AtomicFile;
import org.nasion.base.Progress;
import org.nasion.report.ChosenPage;
import org.nasion.report.Heading;
import org.nasion.report.Paper;
import org.nasion.report.Reports;
import org.nasion.report.pdf.Pdf;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.study.Study;

/**
 * One page of EEG with its marks, as a PDF or, for a name that ends in .png, as a picture of one sheet.
 *
 * @param fit whether a PDF's paper speed is slowed to keep the page on one sheet
 */
public record PageExporter(ChosenPage page, Paper paper, boolean fit) implements Exporter {
    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        Reports reports = new Reports(study);
        boolean picture = FileNames.extension(target).equals("png");
        Heading heading = deidentification.isOn() ? reports.heading().withoutIdentity() : reports.heading();
        Pdf pdf =
                ReportPdf.ofPage(heading, reports.read(page).rewritten(deidentification::text), paper, fit || picture);
        progress.report(0.5);
        AtomicFile.write(target, picture ? pdf::writePng : out -> out.write(pdf.bytes()));
        return pdf.warnings();
    }

    @Override
    public List<String> freeTexts(Study study) {
        List<String> texts = new ArrayList<>();
        new Reports(study).read(page).rewritten(text -> {
            texts.add(text);
            return text;
        });
        return texts;
    }
}
