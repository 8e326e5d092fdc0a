package org.nasion.report.pdf;

import java.awt.print.Book;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import javax.print.attribute.HashPrintRequestAttributeSet;
import javax.print.attribute.standard.JobSheets;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.printing.PDFPageable;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;

/** Sends a PDF to a printer, as vectors and at actual size. These calls wait for the system's print service. */
public final class Printers {
    private Printers() {}

    /** The default one first. */
    public static List<PrintService> installed() {
        return Stream.concat(
                        Stream.ofNullable(PrintServiceLookup.lookupDefaultPrintService()),
                        Stream.of(PrinterJob.lookupPrintServices()))
                .distinct()
                .toList();
    }

    public static void print(Pdf pdf, PrintService printer, int copies, Progress progress) {
        try (PDDocument document = Loader.loadPDF(pdf.bytes())) {
            PDFPageable pages = new PDFPageable(document);
            Book sheets = new Book();
            for (int page = 0; page < pdf.pages(); page++) {
                Printable drawing = pages.getPrintable(page);
                sheets.append(
                        (graphics, format, index) -> {
                            progress.report((double) index / pdf.pages());
                            return drawing.print(graphics, format, index);
                        },
                        pages.getPageFormat(page));
            }
            PrinterJob job = PrinterJob.getPrinterJob();
            job.setPrintService(printer);
            job.setJobName("EEG report");
            job.setCopies(copies);
            job.setPageable(sheets);
            // Java would otherwise ask CUPS for a banner sheet.
            job.print(new HashPrintRequestAttributeSet(JobSheets.NONE));
        } catch (IOException | PrinterException e) {
            String cause = Objects.toString(
                    e.getMessage(),
                    Objects.toString(e.getCause() == null ? null : e.getCause().getMessage(), "no reason was given"));
            throw new ProblemException(printer.getName() + " did not print: " + cause.replaceAll("\\s+", " "), e);
        }
    }
}
