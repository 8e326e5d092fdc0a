package org.nasion.group.name;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.mark.MarkKind;
import org.nasion.mark.pattern.PatternType;
import org.nasion.recording.Electrode;
import org.nasion.review.Vocabulary;

/** Names of groups and findings that are made of electrodes and fixed words alone, such as "F7 sharp wave 2". */
public final class StockNames {
    private static final Set<String> FIXED_WORDS = Stream.concat(
                    Stream.concat(
                            Stream.of(
                                    "generalised widespread unplaced assorted left right undecided disputed in the file"),
                            Stream.of(PatternType.values()).map(PatternType::inFull)),
                    Stream.of(MarkKind.values())
                            .flatMap(kind -> Stream.concat(
                                    Stream.of(kind.look().noun()),
                                    kind.subtypes().known().stream().map(Vocabulary::inWords))))
            .flatMap(words -> Stream.of(words.toLowerCase(Locale.ROOT).split("[ -]")))
            .collect(Collectors.toSet());

    private StockNames() {}

    public static boolean isOne(String name) {
        return Stream.of(name.split("[ ,()-]+"))
                .allMatch(word -> Electrode.named(word).isPresent()
                        || word.matches("\\d{1,2}")
                        || FIXED_WORDS.contains(word.toLowerCase(Locale.ROOT)));
    }

    /** A stock name follows the electrodes' names. Any other holds a person's own words, and stays as it was typed. */
    public static String under(ElectrodeNames names, String name) {
        return isOne(name) ? names.in(name) : name;
    }
}
