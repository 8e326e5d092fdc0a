package org.nasion.exchange;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Removes known names and identifiers, dates and long numbers from text. It cannot know every name, so a person checks what is left. */
final class Scrubber {
    static final String REMOVED = "[removed]";

    /** Letters that are written in two ways where a keyboard or a file header has only ASCII. */
    private static final Map<String, String> TRANSCRIBED = Map.of(
            "a", "a[ea]|[aæ]", "o", "oe|[oøœ]", "u", "ue|u", "ss", "ss|ß", "l", "[lł]", "d", "[dđð]", "i", "[iıİ]");

    /** By plain letter, from the Latin, Greek and Cyrillic blocks. */
    private static final Map<String, String> ACCENTED = IntStream.concat(
                    IntStream.range(0xC0, 0x500), IntStream.range(0x1E00, 0x1F00))
            .filter(Character::isLowerCase)
            .mapToObj(Character::toString)
            .filter(letter -> !bare(letter).equals(letter))
            .collect(Collectors.groupingBy(Scrubber::bare, Collectors.joining()));

    /** Spelled out here, because a packaged runtime has the month names of English alone. */
    private static final String MONTH = Stream.of(
                    "january february march april may june july august september october november december",
                    "jan feb mar apr jun jul aug sep sept oct nov dec mär mrz okt dez janv févr avr juil déc ene abr ago dic mrt",
                    "januar jänner februar märz mai juni juli oktober dezember januari februari maart mei augustus augusti maj marts",
                    "janvier février mars avril juin juillet août septembre octobre novembre décembre",
                    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
                    "gennaio febbraio aprile maggio giugno luglio settembre ottobre dicembre",
                    "janeiro fevereiro março maio junho julho setembro outubro novembro dezembro",
                    "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia",
                    "ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık",
                    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря")
            .flatMap(names -> Arrays.stream(names.split(" ", -1)))
            .flatMap(name -> Stream.of(name, bare(name), name.replace("ä", "ae")))
            .distinct()
            .collect(Collectors.joining("|", "(?:", ")(?!\\p{L})\\.?"));

    private static final String DAY = "\\d{1,2}(?:st|nd|rd|th|er|º)?";
    private static final List<String> DATES_AND_NUMBERS = List.of(
            // Telephone numbers: with a country code or an area code in brackets, or in groups after a zero.
            "(?<![\\d\\p{L}])(?:\\+\\d{1,3}(?=[ (-]*\\d)|\\(\\d{2,5}\\))(?:[ ()./-]{0,2}\\d){6,13}",
            "(?<![\\d\\p{L}.,:-])0\\d(?:[ ./-]?\\d){7,12}",
            "(?<!\\d)\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4}(?!\\d)",
            "(?<!\\d)\\d{1,2}[./] \\d{1,2}[./] \\d{4}(?!\\d)",
            "(?<!\\d)" + DAY + "[ ./-]*(?:(?:of|de) )?" + MONTH + "(?:[ ,/-]*(?:del? )?\\d{2,4})?",
            "(?<!\\p{L})" + MONTH + " ?(?:\\d{4}|" + DAY + "(?:,? \\d{4})?)(?!\\d)",
            "(?:\\d{2,4} ?[년年] ?)?\\d{1,2} ?[월月] ?\\d{1,2} ?[일日]",
            "[\\p{L}\\w.+-]{1,64}@[\\w-]+\\.[\\w.]+",
            "\\d{2,4}[ .-]\\d{3,4}[ .-]\\d{4}|(?<!\\d)\\d{3}-\\d{2}-\\d{4}(?!\\d)",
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
        return "(?<!" + like + ")" + anySpelling(word) + "(?!" + like + ")";
    }

    /** A pattern for a word with or without its accents: Müller, Mueller and Muller are one name. */
    private static String anySpelling(String word) {
        String plain = bare(word.toLowerCase(Locale.ROOT))
                .replace("ß", "ss")
                .replaceAll("[øœ]|oe", "o")
                .replaceAll("æ|ae|aa", "a")
                .replace("ue", "u")
                .replace('ł', 'l')
                .replaceAll("[đð]", "d")
                .replace('ı', 'i');
        return Pattern.compile("ss|.", Pattern.DOTALL)
                .matcher(plain)
                .results()
                .map(MatchResult::group)
                .map(letter -> {
                    String ways = TRANSCRIBED.getOrDefault(letter, Pattern.quote(letter));
                    String accented = ACCENTED.getOrDefault(letter, "");
                    return "(?:" + ways + (accented.isEmpty() ? "" : "|[" + accented + "]") + ")";
                })
                .collect(Collectors.joining());
    }

    private static String bare(String text) {
        return composed(Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("(?<=[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}])\\p{M}+", ""));
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    String scrub(String text) {
        return identifying.matcher(composed(text)).replaceAll(REMOVED);
    }
}
