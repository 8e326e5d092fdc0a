package org.nasion.report;

import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.display.Montages;
import org.nasion.group.name.StockNames;
import org.nasion.report.finding.Screening;
import org.nasion.report.form.Text;

/** Finds the names that a person or a file gave, to a montage or a channel, in words that were stored as plain text. */
final class OwnNames {
    private static final String AFTER_MONTAGE = ", low filter ";

    private static final Pattern LISTED = Pattern.compile("(?:Set aside as bad|Faulty for most of the time): (.*)\\.");

    private OwnNames() {}

    /** In {@link PageSettings#describe}. */
    static Text inSettings(String settings) {
        int end = Math.max(0, settings.lastIndexOf(AFTER_MONTAGE));
        String montage = settings.substring(0, end);
        boolean bundled = Montages.BUILT_IN.stream()
                .anyMatch(known -> known.name().equals(montage) || known.title().equals(montage));
        return (bundled ? Text.of(montage) : Text.free(montage, "Own montage")).plus(settings.substring(end));
    }

    /** Even a name that Nasion gave may hold a channel's label or a typed shape. One made of electrodes and fixed words does not. */
    static Text ofFinding(String name, String standIn) {
        return StockNames.isOne(name) ? Text.of(name) : Text.free(name, standIn);
    }

    /** A mark's title on a page, which is its kind or its finding's name. */
    static Text ofLabel(String title) {
        String prefix = title.startsWith(Screening.PREFIX) ? Screening.PREFIX : "";
        return Text.of(prefix).plus(ofFinding(title.substring(prefix.length()), "Finding"));
    }

    /** In channels' names with commas between them. */
    static Text inList(String channels) {
        return channels.equals("No electrode named")
                ? Text.of(channels)
                : Text.joined(", ", Stream.of(channels.split(", ", -1)).map(Text::channel));
    }

    /** Cleans the statements of a report of 0.1.0, which did not record where the names stand in them. */
    static UnaryOperator<String> among(Facts facts, UnaryOperator<String> freeText) {
        Stream<Text> channels = facts.groups().first().stream()
                .flatMap(group -> Stream.concat(Stream.of(group.channel()), group.names().stream()))
                .map(Text::channel);
        Stream<Text> stated = facts.technical().stream()
                .flatMap(fact -> fact.label().equals("Review settings")
                        ? Stream.of(inSettings(fact.text().replaceFirst("^The defaults: ", "")))
                        : LISTED.matcher(fact.text()).results().map(list -> inList(list.group(1))));
        return replacing(
                Stream.concat(channels, stated)
                        .flatMap(text -> text.pieces().stream())
                        .filter(Text.Piece::free)
                        .map(Text.Piece::words),
                freeText);
    }

    /** Passes each of the names through the function wherever it stands as a word, in any letter case. */
    static UnaryOperator<String> replacing(Stream<String> names, UnaryOperator<String> change) {
        String any = names.filter(name -> !name.isBlank())
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        Pattern word = Pattern.compile("(?iu)(?<![\\p{IsLatin}\\d])(?:" + any + ")(?![\\p{IsLatin}\\d])");
        return words -> any.isEmpty()
                ? words
                : word.matcher(words).replaceAll(name -> Matcher.quoteReplacement(change.apply(name.group())));
    }
}
