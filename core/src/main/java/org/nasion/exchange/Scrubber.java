package org.nasion.exchange;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes known names and identifiers, dates and long numbers from text. It cannot know every name, so a person checks what is left. */
final class Scrubber {
    static final String REMOVED = "[removed]";

    private static final String MONTH =
            "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\\.?";
    private static final String DAY = "\\d{1,2}(?:st|nd|rd|th)?";
    private static final List<String> DATES_AND_NUMBERS = List.of(
            "(?<!\\d)\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4}(?!\\d)",
            "(?<!\\d)" + DAY + "[ .-]*" + MONTH + "(?![a-z])(?:[ ,-]*\\d{2,4})?",
            "(?<![a-z])" + MONTH + " ?(?:\\d{4}|" + DAY + "(?:,? \\d{4})?)(?!\\d)",
            "(?:\\d{2,4} ?[년年] ?)?\\d{1,2} ?[월月] ?\\d{1,2} ?[일日]",
            "[\\w.+-]{1,64}@[\\w-]+\\.[\\w.]+",
            "\\d{2,4}[ -]\\d{3,4}[ -]\\d{4}",
            "(?<![\\d.])\\d{6,}");

    /** Parts of names that identify nobody, and that ordinary notes use. */
    private static final Set<String> TITLES = Set.of("dr", "prof", "mr", "mrs", "ms", "md");

    private final Pattern identifying;

    Scrubber(Collection<String> identifiers) {
        Stream<String> known = identifiers.stream()
                .map(Scrubber::composed)
                .flatMap(whole -> Stream.concat(
                        Stream.of(whole.strip()), Arrays.stream(whole.split("[^\\p{L}\\p{M}\\p{N}]+", -1))))
                .filter(word -> word.length() > 1 && !TITLES.contains(word.toLowerCase(Locale.ROOT)))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Scrubber::asWord);
        identifying = Pattern.compile(
                Stream.concat(DATES_AND_NUMBERS.stream(), known).collect(Collectors.joining("|")),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }

    /** "Ann" must not match in "channel". Korean and Japanese join particles to a name, so only Latin letters and digits bound one. */
    private static String asWord(String word) {
        String like = Character.isDigit(word.charAt(0)) ? "\\d" : "\\p{IsLatin}";
        return "(?<!" + like + ")" + Pattern.quote(word) + "(?!" + like + ")";
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    String scrub(String text) {
        return identifying.matcher(composed(text)).replaceAll(REMOVED);
    }
}
