package org.nasion.report.pdf;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;
import org.nasion.report.Paper;

/** A PDF in the making. Its sheets stay open to the end, when their number is known. */
final class Booklet implements Closeable {
    private final PDDocument document = new PDDocument();
    private final List<Sheet> sheets = new ArrayList<>();
    private final Paper paper;
    private final Fonts fonts;

    Booklet(Paper paper, InstalledFonts installed) throws IOException {
        this.paper = paper;
        fonts = new Fonts(document, installed);
    }

    Paper paper() {
        return paper;
    }

    Sheet addUpright() throws IOException {
        return add(paper.shortMillimetres(), paper.longMillimetres());
    }

    Sheet addSideways() throws IOException {
        return add(paper.longMillimetres(), paper.shortMillimetres());
    }

    List<Sheet> sheets() {
        return sheets;
    }

    /** Asks viewers to print at actual size, because the traces are true to scale. */
    Pdf finish(String title) throws IOException {
        for (Sheet sheet : sheets) {
            sheet.finish();
        }
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Nasion");
        PDViewerPreferences preferences = new PDViewerPreferences(new org.apache.pdfbox.cos.COSDictionary());
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(preferences);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return new Pdf(bytes.toByteArray(), sheets.size(), fonts.warnings());
    }

    private Sheet add(double width, double height) throws IOException {
        Sheet sheet = new Sheet(document, fonts, width, height);
        sheets.add(sheet);
        return sheet;
    }

    @Override
    public void close() throws IOException {
        try (document) {
            fonts.close();
        }
    }
}
