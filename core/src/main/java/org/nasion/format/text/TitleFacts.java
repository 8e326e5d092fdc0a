package org.nasion.format.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nasion.format.source.Numbers;

/**
 * What a device says in the lines above its samples.
 *
 * @param rateHz NaN when they give none
 * @param channels 0 when they give no number
 * @param labels the names of the columns, where a title's cell lists them
 */
record TitleFacts(double rateHz, int channels, List<String> labels, String subject) {
    private static final Pattern RATE = Pattern.compile(
            "(?i)\\b(?:sampl\\w{0,3}[ _]?(?:rate|freq\\w{0,5})|sampling(?= ?[:=])|fs|srate)\\W{0,4}(?:hz|eeg_)?\\W{0,4}(\\d++(?:[.,]\\d++)?+)(\\s*khz)?");
    private static final Pattern CHANNELS =
            Pattern.compile("(?i)\\b(?:number of|no\\.? of) (?:e[ex]g )?channels\\W{0,4}(\\d{1,4})\\b");
    private static final Pattern LABELS = Pattern.compile(
            "(?i)\\b(?:labels|channel names|channels|columns) ?[:=] *+([^:=\\n]*?)(?:[,;\\t][^,;\\t:=\\n]*+[:=]|$)",
            Pattern.MULTILINE);
    private static final Pattern SUBJECT =
            Pattern.compile("(?i)\\b(?:subject|patient)(?: name)? ?[:=] *+([^,;\\t\\n\"]*+)");

    static TitleFacts of(List<String> lines) {
        String text = String.join("\n", lines).replace('\u00A0', ' ');
        Matcher rate = RATE.matcher(text);
        return new TitleFacts(
                rate.find() ? Numbers.parse(rate.group(1)) * (rate.group(2) == null ? 1 : 1000) : Double.NaN,
                Integer.parseInt(first(CHANNELS, text, "0")),
                Arrays.stream(first(LABELS, text, "").split("[\\s,;\"]+", -1))
                        .filter(label -> !label.isEmpty())
                        .toList(),
                first(SUBJECT, text, "").strip());
    }

    private static String first(Pattern pattern, String text, String otherwise) {
        Matcher found = pattern.matcher(text);
        return found.find() ? found.group(1) : otherwise;
    }
}
