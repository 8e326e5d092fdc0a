package org.nasion.report.pdf;

import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.io.Closeable;
import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.nio.file.Path;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/** Cuts text into runs that one font each can print, and remembers what none could. */
final class Fonts implements Closeable {
    private static final char STAND_IN = '□';
    private static final String RIGHTWARDS = "\u200E";
    private static final String LEFTWARDS = "\u200F";

    /** Scripts whose letters keep their shape and order, so that a PDF's plain text operators can print them. */
    private static final Set<UnicodeScript> SIMPLE = EnumSet.of(
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED,
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.HANGUL,
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.ARMENIAN,
            UnicodeScript.GEORGIAN);

    /**
     * A piece of a line.
     *
     * @param text from left to right
     * @param font null when the text cannot be embedded
     * @param outline what is seen when the text needs shaping or cannot be embedded; the text is then invisible, for searches
     * @param width in thousandths of the font size, as is the outline
     */
    record Run(
            String text,
            @Nullable PDType0Font font,
            @Nullable Shape outline,
            float width) {}

    private final PDDocument document;
    private final InstalledFonts installed;
    private final Face builtIn;
    private final Map<Path, Face> opened = new LinkedHashMap<>();
    private final Set<String> missingScripts = new TreeSet<>();

    Fonts(PDDocument document, InstalledFonts installed) throws IOException {
        this.document = document;
        this.installed = installed;
        builtIn = Face.builtIn(document);
    }

    PDType0Font builtIn() {
        return builtIn.embedded().orElseThrow();
    }

    /** What to put before each line of a paragraph, so that one that begins in another script keeps the paragraph's direction. */
    static String directionMark(String paragraph) {
        if (!Bidi.requiresBidi(paragraph.toCharArray(), 0, paragraph.length())) {
            return "";
        }
        return new Bidi(paragraph, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight() ? RIGHTWARDS : LEFTWARDS;
    }

    static boolean readsLeftwards(String line) {
        return line.startsWith(LEFTWARDS);
    }

    /** The runs of one line, from left to right. */
    List<Run> runs(String line) throws IOException {
        String text = printable(line);
        if (!readsLeftwards(line) && !Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return runs(text, false);
        }
        int direction = readsLeftwards(line)
                ? Bidi.DIRECTION_RIGHT_TO_LEFT
                : line.startsWith(RIGHTWARDS) ? Bidi.DIRECTION_LEFT_TO_RIGHT : Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT;
        Bidi bidi = new Bidi(text, direction);
        byte[] levels = new byte[bidi.getRunCount()];
        Integer[] order = new Integer[levels.length];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = (byte) bidi.getRunLevel(i);
            order[i] = i;
        }
        Bidi.reorderVisually(levels, 0, order, 0, order.length);
        List<Run> runs = new ArrayList<>();
        for (int i : order) {
            runs.addAll(runs(text.substring(bidi.getRunStart(i), bidi.getRunLimit(i)), bidi.getRunLevel(i) % 2 == 1));
        }
        return runs;
    }

    /** Names scripts, never the characters, which may spell a patient's name. */
    List<String> warnings() {
        return missingScripts.stream()
                .map(script -> "No installed font has the report's " + script + " characters, so they print as "
                        + STAND_IN + ". Install one" + (script.equals("Hangul") ? " (on Debian, fonts-nanum)" : "")
                        + " and export again.")
                .toList();
    }

    private List<Run> runs(String text, boolean rightToLeft) throws IOException {
        List<Run> runs = new ArrayList<>();
        StringBuilder piece = new StringBuilder();
        Face current = builtIn;
        for (int codePoint : text.codePoints().toArray()) {
            boolean attached = UnicodeScript.of(codePoint) == UnicodeScript.INHERITED
                    || (rightToLeft && !Character.isLetter(codePoint));
            Face face = attached && current.has(codePoint) ? current : faceOf(codePoint);
            Face next = face == null ? builtIn : face;
            if (!next.equals(current) && !piece.isEmpty()) {
                runs.add(run(current, piece.toString(), rightToLeft));
                piece.setLength(0);
            }
            current = next;
            piece.appendCodePoint(face == null ? STAND_IN : codePoint);
        }
        if (!piece.isEmpty()) {
            runs.add(run(current, piece.toString(), rightToLeft));
        }
        if (rightToLeft) {
            Collections.reverse(runs);
        }
        return runs;
    }

    private Run run(Face face, String text, boolean rightToLeft) throws IOException {
        String visual = rightToLeft ? Mirroring.visual(text) : text;
        PDType0Font font = face.embedded()
                .filter(unused -> visual.codePoints().allMatch(face::has))
                .orElse(null);
        if (font == null
                || rightToLeft
                || !text.codePoints().allMatch(code -> SIMPLE.contains(UnicodeScript.of(code)))) {
            GlyphVector glyphs = face.shape(text, rightToLeft).orElse(null);
            if (glyphs != null) {
                return new Run(visual, font, glyphs.getOutline(), (float)
                        glyphs.getLogicalBounds().getWidth());
            }
        }
        if (font == null) {
            text.codePoints().forEach(this::noteMissing);
            return run(builtIn, String.valueOf(STAND_IN).repeat(text.length()), false);
        }
        return new Run(visual, font, null, font.getStringWidth(visual));
    }

    private @Nullable Face faceOf(int codePoint) throws IOException {
        if (builtIn.has(codePoint)) {
            return builtIn;
        }
        Path file = installed.covering(codePoint).orElse(null);
        if (file == null) {
            noteMissing(codePoint);
            return null;
        }
        if (!opened.containsKey(file)) {
            opened.put(file, Face.installed(document, file));
        }
        return opened.get(file);
    }

    private void noteMissing(int codePoint) {
        UnicodeScript script = UnicodeScript.of(codePoint);
        boolean ofNoScript =
                script == UnicodeScript.COMMON || script == UnicodeScript.INHERITED || script == UnicodeScript.UNKNOWN;
        missingScripts.add(
                ofNoScript
                        ? "special"
                        : script.name().charAt(0) + script.name().substring(1).toLowerCase(Locale.ROOT));
    }

    /** Composed, with control characters as spaces and without those that have no shape. */
    private static String printable(String text) {
        if (text.chars().allMatch(code -> code >= ' ' && code <= '~')) {
            return text;
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ")
                .replaceAll("[\\p{Cf}\\x{FE00}-\\x{FE0F}&&[^\\x{200C}\\x{200D}]]", "");
    }

    @Override
    public void close() throws IOException {
        builtIn.close();
        for (Face face : opened.values()) {
            face.close();
        }
    }
}
