package org.nasion.report.pdf;

import java.io.IOException;
import org.nasion.base.ProblemException;
import org.nasion.report.EegPage;
import org.nasion.report.Heading;
import org.nasion.report.Paper;
import org.nasion.report.Report;

/** Prints reports and single EEG pages as PDF. It needs no display. */
@Deprecated
public final class ReportPdf {
    static {
        // PDFBox draws with AWT, which would otherwise connect to a display, or vie with JavaFX for it.
        System.setProperty("java.awt.headless", "true");
    }

    private ReportPdf() {}

    public static Pdf of(Report report, Paper paper) {
        return of(report, paper, InstalledFonts.SYSTEM);
    }

    static Pdf of(Report report, Paper paper, InstalledFonts fonts) {
        String amendment = "amendment " + (report.version() - 1);
        String state = (report.draft() ? "DRAFT" : "Signed") + (report.version() > 1 ? " " + amendment : "");
        Style style = Style.TABLE.inBold().in(report.draft() ? Style.ALERT : Style.INK);
        try (Booklet booklet = new Booklet(paper, fonts)) {
            Flow flow = new Flow(booklet);
            Letterhead.draw(flow, report.heading(), state, style);
            new ReportBody(flow, report).draw();
            for (EegPage page : report.pages()) {
                EegSheets.draw(booklet, report.heading(), page, report.fitPages());
            }
            PageFrame.draw(booklet.sheets(), report.heading(), "EEG report · " + state, style, true);
            return booklet.finish("EEG report");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** One EEG page on its own; with {@code fit}, slowed if need be to fit one sheet. */
    public static Pdf ofPage(Heading heading, EegPage page, Paper paper, boolean fit) {
        try (Booklet booklet = new Booklet(paper, InstalledFonts.SYSTEM)) {
            EegSheets.draw(booklet, heading, page, fit);
            PageFrame.draw(booklet.sheets(), heading, "Not a report", Style.LABEL, false);
            return booklet.finish("EEG page");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static ProblemException failure(IOException cause) {
        return new ProblemException("The PDF could not be made: " + cause.getMessage(), cause);
    }
}
