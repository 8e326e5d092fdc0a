package org.nasion.report.pdf;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.IntToDoubleFunction;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;

/** One page to draw on, in millimetres from its top left. */
final class Sheet {
    static final double POINTS_PER_MILLIMETRE = 72 / 25.4;

    /** Bold is the regular face with a stroke around it, so it exists in every script. */
    private static final float BOLD_STROKE_EM = 0.035f;

    private static final double CURVE_TOLERANCE_POINTS = 0.01;

    private final PDDocument document;
    private final Fonts fonts;
    private final PDPageContentStream out;
    private final AffineTransform toPoints;
    private final Box bounds;

    Sheet(PDDocument document, Fonts fonts, double width, double height) throws IOException {
        this.document = document;
        this.fonts = fonts;
        bounds = new Box(0, 0, width, height);
        PDPage page = new PDPage(new PDRectangle(points(width), points(height)));
        document.addPage(page);
        out = new PDPageContentStream(document, page);
        out.setLineJoinStyle(1);
        toPoints = new AffineTransform(POINTS_PER_MILLIMETRE, 0, 0, -POINTS_PER_MILLIMETRE, 0, points(height));
    }

    Box bounds() {
        return bounds;
    }

    TextMeasure measure() {
        return new TextMeasure(fonts);
    }

    /** Draws one line from its baseline's left end. */
    void text(String line, double left, double baseline, Style style) throws IOException {
        out.setNonStrokingColor(new Color(style.colour()));
        out.setStrokingColor(new Color(style.colour()));
        out.setLineWidth(BOLD_STROKE_EM * style.points());
        double x = left;
        double scale = style.millimetres() / Face.EM;
        for (Fonts.Run run : fonts.runs(line)) {
            Shape outline = run.outline();
            if (outline != null) {
                trace(new AffineTransform(scale, 0, 0, scale, x, baseline).createTransformedShape(outline));
                if (style.bold()) {
                    out.fillAndStroke();
                } else {
                    out.fill();
                }
            }
            show(run, x, baseline, style);
            x += run.width() * scale;
        }
    }

    /** Ends the text with an ellipsis where it would pass the width. */
    void textWithin(double width, String text, double left, double baseline, Style style) throws IOException {
        text(measure().shortened(text, style, width), left, baseline, style);
    }

    void textRight(String line, double right, double baseline, Style style) throws IOException {
        text(line, right - measure().width(line, style), baseline, style);
    }

    void textCentred(String line, double centre, double baseline, Style style) throws IOException {
        text(line, centre - measure().width(line, style) / 2, baseline, style);
    }

    void line(double x1, double y1, double x2, double y2, Pen pen) throws IOException {
        stroke(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    /** Joins the values from the first index to the last, which lie {@code step} apart from {@code left} at index 0. */
    void curve(double left, double step, int first, int last, IntToDoubleFunction y, Pen pen) throws IOException {
        Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, last - first + 1);
        path.moveTo(left + first * step, y.applyAsDouble(first));
        for (int i = first + 1; i <= last; i++) {
            path.lineTo(left + i * step, y.applyAsDouble(i));
        }
        stroke(path, pen);
    }

    void stroke(Shape shape, Pen pen) throws IOException {
        out.setStrokingColor(new Color(pen.colour()));
        out.setLineWidth(points(pen.millimetres()));
        trace(shape);
        out.stroke();
    }

    void fill(Shape shape, int colour) throws IOException {
        out.setNonStrokingColor(new Color(colour));
        trace(shape);
        out.fill();
    }

    void fill(Box box, int colour) throws IOException {
        fill(rectangle(box), colour);
    }

    static Shape rectangle(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    /** Draws a square of ARGB pixels. */
    void image(int[] argb, int columns, Box box) throws IOException {
        BufferedImage pixels = new BufferedImage(columns, argb.length / columns, BufferedImage.TYPE_INT_ARGB);
        pixels.setRGB(0, 0, columns, argb.length / columns, argb, 0, columns);
        PDImageXObject image = LosslessFactory.createFromImage(document, pixels);
        image.setInterpolate(true);
        out.drawImage(
                image,
                points(box.left()),
                points(bounds.height() - box.bottom()),
                points(box.width()),
                points(box.height()));
    }

    /** Keeps what is drawn inside the shape, until {@link #unclip()}. */
    void clip(Shape shape) throws IOException {
        out.saveGraphicsState();
        trace(shape);
        out.clip();
    }

    void unclip() throws IOException {
        out.restoreGraphicsState();
    }

    void finish() throws IOException {
        out.close();
    }

    /** Under an outline the text is invisible and stretched to its width, so that a search finds and highlights it. */
    private void show(Fonts.Run run, double left, double baseline, Style style) throws IOException {
        PDType0Font font = run.font() == null ? fonts.builtIn() : run.font();
        String shown = run.font() == null ? "x".repeat(run.text().length()) : run.text();
        if (run.font() == null) {
            beginMeaning(run.text());
        }
        out.beginText();
        out.setFont(font, style.points());
        out.setRenderingMode(
                run.outline() != null
                        ? RenderingMode.NEITHER
                        : style.bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.setHorizontalScaling(
                run.outline() == null ? 100 : 100 * run.width() / Math.max(1, font.getStringWidth(shown)));
        out.newLineAtOffset(points(left), points(bounds.height() - baseline));
        out.showText(shown);
        out.endText();
        if (run.font() == null) {
            out.endMarkedContent();
        }
    }

    @SuppressWarnings(
            "deprecation") // PDFBox has no other way to write the dictionary in line, and Poppler reads it only there
    private void beginMeaning(String text) throws IOException {
        out.appendRawCommands("/Span <</ActualText <" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16))
                + ">>> BDC\n");
    }

    private void trace(Shape shape) throws IOException {
        float[] point = new float[6];
        for (PathIterator path = shape.getPathIterator(toPoints, CURVE_TOLERANCE_POINTS); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> out.moveTo(rounded(point[0]), rounded(point[1]));
                case PathIterator.SEG_LINETO -> out.lineTo(rounded(point[0]), rounded(point[1]));
                default -> out.closePath();
            }
        }
    }

    /** A 64th of a point is finer than any printer, and keeps the file small. */
    private static float rounded(float points) {
        return Math.round(points * 64) / 64f;
    }

    private static float points(double millimetres) {
        return (float) (millimetres * POINTS_PER_MILLIMETRE);
    }
}
