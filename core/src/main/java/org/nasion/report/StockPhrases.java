package org.nasion.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.nasion.report.form.Topic;

/** The phrases that come with Nasion. Their file has a heading in brackets for each part or topic, and then a phrase a line. */
final class StockPhrases {
    private static final String FILE = "/org/nasion/phrases/report.txt";

    static final List<Stationery.Phrase> ALL = read();

    private StockPhrases() {}

    private static List<Stationery.Phrase> read() {
        List<Stationery.Phrase> phrases = new ArrayList<>();
        try (InputStream in = Objects.requireNonNull(StockPhrases.class.getResourceAsStream(FILE))) {
            String heading = "";
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    heading = line.substring(1, line.length() - 1);
                } else if (!line.isBlank()) {
                    String name = heading.substring(heading.indexOf(' ') + 1).toUpperCase(Locale.ROOT);
                    phrases.add(
                            heading.startsWith("part ")
                                    ? new Stationery.Phrase(Part.valueOf(name), line)
                                    : Stationery.Phrase.of(Topic.valueOf(name), line));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(phrases);
    }
}
