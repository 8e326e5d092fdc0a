package org.nasion.report.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/**
 * A finished PDF.
 *
 * @param warnings what could not be printed as written, in plain words
 */
@Deprecated
public record Pdf(byte[] bytes, int pages, List<String> warnings) {
    private static final int PNG_WIDTH_PIXELS = 2400;

    /** Draws a page, counted from 0, as it will print. */
    public BufferedImage image(int page, int widthPixels) {
        try (PDDocument document = Loader.loadPDF(bytes)) {
            return new PDFRenderer(document)
                    .renderImage(
                            page,
                            (widthPixels + 0.5f)
                                    / document.getPage(page).getMediaBox().getWidth());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the first page as a PNG. */
    public void writePng(OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image(0, PNG_WIDTH_PIXELS), "png", stream);
        }
    }
}
