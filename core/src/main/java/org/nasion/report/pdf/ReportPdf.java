package org.nasion.report.pdf;

import java.io.IOException;
import org.nasion.base.ProblemException;
import org.nasion.report.EegPage;
import org.nasion.report.Heading;
import org.nasion.report.Paper;
import org.nasion.report.Report;
import org.nasion.report.form.Content;
import org.nasion.report.form.ReportClock;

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
        Content content = report.content();
        try (Booklet booklet = new Booklet(paper, fonts)) {
            if (content == null) {
                new FirstFormBody(begin(booklet, report), report).draw();
            } else {
                ReportBody body = new ReportBody(
                        begin(booklet, report), report, content, layoutOf(report, content, paper, fonts));
                body.drawText();
                body.drawDetails();
            }
            PageForm form = content == null ? PageForm.ofFirstForm(report.heading()) : PageForm.by(content.clock());
            for (EegPage page : report.pages()) {
                EegSheets.draw(booklet, form, page, report.fitPages());
            }
            PageFrame.draw(
                    booklet.sheets(), report.heading(), "EEG report · " + stateOf(report), styleOf(report), true);
            return booklet.finish("EEG report");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** The type is set closer if that saves a sheet, and the seizures move up if they would miss the first. */
    private static ReportBody.Layout layoutOf(Report report, Content content, Paper paper, InstalledFonts fonts)
            throws IOException {
        ReportBody.Fit usual = tried(report, content, ReportBody.Layout.USUAL, paper, fonts);
        if (usual.text()) {
            return ReportBody.Layout.USUAL;
        }
        ReportBody.Fit close = tried(report, content, ReportBody.Layout.CLOSE, paper, fonts);
        if (!close.seizures()) {
            return ReportBody.Layout.SEIZURES_EARLY;
        }
        return usual.seizures() && !close.text() ? ReportBody.Layout.USUAL : ReportBody.Layout.CLOSE;
    }

    private static ReportBody.Fit tried(
            Report report, Content content, ReportBody.Layout layout, Paper paper, InstalledFonts fonts)
            throws IOException {
        try (Booklet trial = new Booklet(paper, fonts)) {
            return new ReportBody(begin(trial, report), report, content, layout).drawText();
        }
    }

    private static Flow begin(Booklet booklet, Report report) throws IOException {
        Flow flow = new Flow(booklet);
        Letterhead.draw(flow, report.heading(), stateOf(report), styleOf(report));
        return flow;
    }

    private static String stateOf(Report report) {
        return (report.draft() ? "DRAFT" : "Signed")
                + (report.version() > 1 ? " amendment " + (report.version() - 1) : "");
    }

    private static Style styleOf(Report report) {
        return Style.TABLE.inBold().in(report.draft() ? Style.ALERT : Style.INK);
    }

    /** One EEG page on its own; with {@code fit}, slowed if need be to fit one sheet. */
    public static Pdf ofPage(Heading heading, EegPage page, Paper paper, boolean fit) {
        try (Booklet booklet = new Booklet(paper, InstalledFonts.SYSTEM)) {
            EegSheets.draw(
                    booklet,
                    PageForm.by(ReportClock.here(heading.start(), page.span().endMicros())),
                    page,
                    fit);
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
