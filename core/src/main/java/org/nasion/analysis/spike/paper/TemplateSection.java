package org.nasion.analysis.spike.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nasion.base.ProblemException;

/** The settings of one part of a template file. It remembers their lines, so that each complaint can name one. */
final class TemplateSection {
    private static final Pattern QUANTITY = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)\\s*([^\\d.,]*)");
    private static final Pattern LIST = Pattern.compile("<(.*)>\\s*(?:\\(\\s*unit\\s*:\\s*(\\S+?)\\s*\\))?");

    private record Setting(String key, String value, int line) {}

    private final String source;
    private final String title;
    private final int line;
    private final List<String> keys;
    private final Map<String, Setting> settings = new HashMap<>();

    TemplateSection(String source, String title, int line, List<String> keys) {
        this.source = source;
        this.title = title;
        this.line = line;
        this.keys = keys;
    }

    static ProblemException problem(String source, int line, String cause) {
        return new ProblemException(source + ", line " + line + ": " + cause);
    }

    /** Letter case, hyphens and spaces carry no meaning in a key. */
    static String plain(String word) {
        return word.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
    }

    void add(String key, String value, int at) {
        String known = keys.stream()
                .filter(other -> plain(other).equals(plain(key)))
                .findFirst()
                .orElseThrow(() -> problem(
                        source,
                        at,
                        "\"" + key + "\" is no setting of " + title + "; it takes " + String.join(", ", keys)));
        Setting earlier = settings.put(known, new Setting(known, value, at));
        if (earlier != null) {
            throw problem(source, at, known + " was already set on line " + earlier.line());
        }
    }

    boolean has(String key) {
        return settings.containsKey(key);
    }

    String text(String key) {
        if (setting(key).value().isEmpty()) {
            throw wrong(key, "has no value");
        }
        return setting(key).value();
    }

    ProblemException wrong(String key, String cause) {
        return problem(source, setting(key).line(), key + " " + cause);
    }

    int count(String key) {
        if (!text(key).matches("\\d{1,6}")) {
            throw wrong(key, "must be a whole number, not \"" + text(key) + "\"");
        }
        return Integer.parseInt(text(key));
    }

    double millis(String key) {
        return millis(key, text(key));
    }

    double share(String key) {
        return share(key, text(key));
    }

    /** An amplitude when {@code per} is empty, a slope when it is "/msec". */
    SegmentLimits.Level level(String key, String per) {
        String text = text(key).replace('µ', 'u').replace('μ', 'u');
        boolean relative = text.toLowerCase(Locale.ROOT).contains("bg");
        return new SegmentLimits.Level(number(key, text, List.of("uV" + per, "bg" + per)), relative);
    }

    List<Double> millisList(String key, int count) {
        return items(key, count).stream().map(item -> millis(key, item)).toList();
    }

    List<Double> shareList(String key, int count) {
        return items(key, count).stream().map(item -> share(key, item)).toList();
    }

    void requireOrder(String leastKey, double least, String mostKey, double most) {
        if (least > most) {
            throw wrong(mostKey, "is less than " + leastKey);
        }
    }

    private List<String> items(String key, int count) {
        Matcher list = LIST.matcher(text(key));
        if (!list.matches()) {
            throw wrong(key, "must be a list such as <32, 40> (unit:msec)");
        }
        String unit = Objects.requireNonNullElse(list.group(2), "");
        List<String> items = Arrays.stream(list.group(1).split("[<>,\\s]+"))
                .filter(item -> !item.isEmpty())
                .map(item -> item + unit)
                .toList();
        if (items.size() != count) {
            throw wrong(
                    key, "needs one value for each pair of neighbouring segments: " + count + ", not " + items.size());
        }
        return items;
    }

    private double millis(String key, String text) {
        return number(key, text, List.of("msec"));
    }

    private double share(String key, String text) {
        double percent = number(key, text, List.of("%"));
        if (percent > 100) {
            throw wrong(key, "cannot be more than 100%");
        }
        return percent / 100;
    }

    private double number(String key, String text, List<String> units) {
        Matcher quantity = QUANTITY.matcher(text);
        if (quantity.matches()) {
            String unit = plain(quantity.group(2)).replaceAll("ms$", "msec");
            if (units.stream().anyMatch(unit::equalsIgnoreCase)) {
                return Double.parseDouble(quantity.group(1));
            }
        }
        throw wrong(
                key,
                "must be a number such as 12.5 followed by " + String.join(" or ", units) + ", not \"" + text + "\"");
    }

    private Setting setting(String key) {
        Setting setting = settings.get(key);
        if (setting == null) {
            throw problem(source, line, title + " lacks " + key);
        }
        return setting;
    }
}
