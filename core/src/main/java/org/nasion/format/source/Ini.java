package org.nasion.format.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.nasion.base.ProblemException;

/** The sections of a text header. Lines keep their order, their letter case and their repeats. */
@Deprecated
public final class Ini {
    private static final int MOST_BYTES = 16 << 20;
    private static final int MOST_SECTIONS = 1000;
    private static final int MOST_LINES = 2 * Limits.ANNOTATIONS + 50_000;

    private final Path file;
    private final Map<String, List<String>> sections = new HashMap<>();

    /** A line of the form key=value. */
    public record Entry(String key, String value) {}

    public Ini(Path file, TextDecoder decoder) {
        this.file = file;
        DataFile data = new DataFile(file);
        if (data.size() > MOST_BYTES) {
            throw new ProblemException(file, "it is larger than " + (MOST_BYTES >> 20) + " MB, the limit for a header");
        }
        List<String> section = new ArrayList<>();
        int kept = 0;
        for (String raw :
                (Iterable<String>) decoder.document(data.bytes(0, MOST_BYTES)).lines()::iterator) {
            String line = raw.strip();
            if (line.startsWith("[") && line.endsWith("]")) {
                section = sections.computeIfAbsent(
                        plain(line.substring(1, line.length() - 1)), name -> new ArrayList<>());
            } else if (!line.isEmpty() && !line.startsWith(";") && section.size() <= Limits.ANNOTATIONS) {
                section.add(line);
                kept++;
            }
            if (sections.size() > MOST_SECTIONS || kept > MOST_LINES) {
                throw new ProblemException(
                        file,
                        "it has more than " + MOST_SECTIONS + " sections or " + MOST_LINES
                                + " lines, the limit for a header");
            }
        }
    }

    public Path file() {
        return file;
    }

    public List<String> lines(String section) {
        return sections.getOrDefault(plain(section), List.of());
    }

    public List<Entry> entries(String section) {
        return lines(section).stream()
                .filter(line -> line.contains("="))
                .map(line -> new Entry(
                        line.substring(0, line.indexOf('=')).strip(),
                        line.substring(line.indexOf('=') + 1).strip()))
                .toList();
    }

    /** Empty when the key is absent. */
    public String value(String section, String key) {
        return entries(section).stream()
                .filter(entry -> entry.key().equalsIgnoreCase(key))
                .map(Entry::value)
                .findFirst()
                .orElse("");
    }

    public double real(String section, String key) {
        return Numbers.real(file, key, value(section, key));
    }

    public long whole(String section, String key) {
        return Numbers.whole(file, key, value(section, key));
    }

    /** A number of bytes, lines or columns that is 0 when absent. */
    public long count(String section, String key) {
        long count = value(section, key).isEmpty() ? 0 : whole(section, key);
        if (count < 0) {
            throw refusal(key, value(section, key), "it cannot be negative");
        }
        return count;
    }

    public ProblemException refusal(String key, String value, String why) {
        return new ProblemException(file, key + " is " + Numbers.quoted(value) + "; " + why);
    }

    private static String plain(String section) {
        return section.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
