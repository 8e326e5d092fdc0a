package org.nasion.report.pdf;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** One font of one document. */
final class Face implements Closeable {
    /** The size at which text is shaped and measured. */
    static final float EM = 1000;

    private static final String BUILT_IN = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final Closeable source;
    private final CmapLookup characters;
    private final @Nullable PDType0Font embedded;
    private final @Nullable Path file;
    private @Nullable Font shaper;

    private Face(PDDocument document, TrueTypeFont font, Closeable source, @Nullable Path file) throws IOException {
        this.source = source;
        this.file = file;
        // A ligature would hide "fi" from a search.
        font.setEnableGsub(false);
        characters = font.getUnicodeCmapLookup();
        embedded = embed(document, font);
    }

    /** Liberation Sans, which comes with PDFBox: Latin, Greek and Cyrillic look the same on every machine. */
    static Face builtIn(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(BUILT_IN))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            return new Face(document, font, font, null);
        }
    }

    static Face installed(PDDocument document, Path file) throws IOException {
        InstalledFonts.Opened opened = InstalledFonts.open(file);
        return new Face(document, opened.font(), opened.source(), file);
    }

    private static @Nullable PDType0Font embed(PDDocument document, TrueTypeFont font) {
        try {
            return font.getTableMap().containsKey("glyf") ? PDType0Font.load(document, font, true) : null;
        } catch (IOException notPermitted) {
            return null;
        }
    }

    boolean has(int codePoint) {
        return characters.getGlyphId(codePoint) != 0;
    }

    /** Empty for a font that a PDF cannot carry, whose text is drawn as outlines. */
    Optional<PDType0Font> embedded() {
        return Optional.ofNullable(embedded);
    }

    /** The joined and reordered glyphs of a run, at the size {@link #EM}; empty when Java cannot lay this font out. */
    Optional<GlyphVector> shape(String text, boolean rightToLeft) {
        if (file == null) {
            return Optional.empty();
        }
        try {
            if (shaper == null) {
                shaper = Font.createFont(Font.TRUETYPE_FONT, file.toFile()).deriveFont(EM);
            }
            int direction = rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT;
            return Optional.of(shaper.layoutGlyphVector(EXACT, text.toCharArray(), 0, text.length(), direction));
        } catch (IOException | FontFormatException | LinkageError | InternalError | java.awt.AWTError noFontLibrary) {
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
