package org.nasion.report.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Brackets and comparison signs face the other way in right-to-left text (Unicode's bidirectional algorithm, rule L4). */
final class Mirroring {
    /** Unicode's table, which comes with PDFBox. */
    private static final String TABLE = "/org/apache/pdfbox/resources/text/BidiMirroring.txt";

    private static final Map<Integer, Integer> MIRRORS = read();

    private Mirroring() {}

    /** A right-to-left run as it is seen from left to right. */
    static String visual(String run) {
        StringBuilder mirrored = new StringBuilder();
        run.codePoints().forEach(code -> mirrored.appendCodePoint(MIRRORS.getOrDefault(code, code)));
        return mirrored.reverse().toString();
    }

    private static Map<Integer, Integer> read() {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(TABLE))) {
            return Pattern.compile("(?m)^(\\p{XDigit}+); (\\p{XDigit}+)")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .results()
                    .collect(Collectors.toMap(
                            pair -> Integer.parseInt(pair.group(1), 16), pair -> Integer.parseInt(pair.group(2), 16)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
