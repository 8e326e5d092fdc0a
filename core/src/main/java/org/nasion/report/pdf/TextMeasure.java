package org.nasion.report.pdf;

import java.io.IOException;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Measures text in millimetres and fits it to a width. */
record TextMeasure(Fonts fonts) {
    /** No line holds more, so a huge word is never measured whole. */
    private static final int LONGEST_LINE = 400;

    double width(String line, Style style) throws IOException {
        return fonts.runs(line).stream().mapToDouble(Fonts.Run::width).sum() * style.millimetres() / Face.EM;
    }

    /** The text's own line breaks are kept. A word longer than a line is cut. Each line keeps its paragraph's direction. */
    List<String> wrap(String text, Style style, double width) throws IOException {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.strip().split("\\R", -1)) {
            String direction = Fonts.directionMark(paragraph);
            int start = 0;
            do {
                int end = lineEnd(paragraph, start, style, width);
                lines.add(direction + paragraph.substring(start, end).stripTrailing());
                start = end;
            } while (start < paragraph.length());
        }
        return lines;
    }

    /** One line, ending in an ellipsis if the text is longer. */
    String shortened(String text, Style style, double width) throws IOException {
        String line = text.strip().replaceAll("\\s+", " ");
        if (line.length() <= LONGEST_LINE && width(line, style) <= width) {
            return line;
        }
        return line.substring(
                        0,
                        lastFitting(
                                line,
                                0,
                                BreakIterator.getCharacterInstance(Locale.ROOT),
                                style,
                                width - style.millimetres()))
                + "…";
    }

    private int lineEnd(String paragraph, int start, Style style, double width) throws IOException {
        int end = lastFitting(paragraph, start, BreakIterator.getLineInstance(Locale.ROOT), style, width);
        if (end == start) {
            end = lastFitting(paragraph, start, BreakIterator.getCharacterInstance(Locale.ROOT), style, width);
        }
        return end == start && start < paragraph.length() ? paragraph.offsetByCodePoints(start, 1) : end;
    }

    private int lastFitting(String text, int start, BreakIterator breaks, Style style, double width)
            throws IOException {
        String rest = text.substring(start, Math.min(text.length(), start + LONGEST_LINE + 1));
        breaks.setText(rest);
        int fitting = 0;
        double used = 0;
        for (int end = breaks.next(); end != BreakIterator.DONE && end <= LONGEST_LINE; end = breaks.next()) {
            String word = rest.substring(fitting, end);
            if (used + width(word.stripTrailing(), style) > width) {
                break;
            }
            used += width(word, style);
            fitting = end;
        }
        return start + fitting;
    }
}
