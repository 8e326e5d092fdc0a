package org.nasion.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.review.Change;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/** Small studies for the reports' tests. */
public final class Studies {
    public static final Patient PATIENT = new Patient("MRN-4471", "Marta Quill", "F", LocalDate.of(1984, 3, 9));
    static final double RATE_HZ = 256;

    private Studies() {}

    /** The 10-20 electrodes of a named patient, each with the signal that the function gives for its name. */
    public static Recording recording(Function<String, float[]> signal) {
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        float[][] rows = names.stream().map(signal).toArray(float[][]::new);
        RecordingInfo plain = MemoryRecording.of(names, RATE_HZ, rows).info();
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(),
                        plain.format(),
                        LocalDateTime.of(2031, 5, 17, 23, 59, 30),
                        PATIENT,
                        plain.channels(),
                        plain.segments(),
                        List.of(),
                        List.of(),
                        false),
                rows);
    }

    public static Study flat(Workspace workspace, double seconds) {
        return Study.of(workspace, recording(name -> new float[(int) (seconds * RATE_HZ)]));
    }

    public static Change discharge(double seconds, String electrode) {
        return Change.add(new Finding(MarkKind.SPIKE, "", Span.ofSeconds(seconds, 0.06), List.of(electrode)));
    }

    /** The text of each page, with all white space as single spaces. */
    public static List<String> pagesOf(byte[] pdf) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDFTextStripper stripper = new PDFTextStripper();
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                pages.add(stripper.getText(document).replaceAll("\\s+", " "));
            }
            return pages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String textOf(Report report) {
        return String.join(" ", pagesOf(ReportPdf.of(report, Paper.A4).bytes()));
    }
}
