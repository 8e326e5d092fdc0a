package org.nasion.display.naming;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.nasion.recording.Channel;

/** What readers call four of the electrodes. Only what is shown or printed follows it: marks and tables keep the modern names. */
public enum ElectrodeNames {
    /** T7, T8, P7 and P8, as in the 10-10 system. */
    MODERN,
    /** T3, T4, T5 and T6, as in the original 10-20 system. */
    CLASSIC;

    private static final Pattern RENAMED = Pattern.compile("(?<![\\p{L}\\p{N}])[TP][78](?![\\p{L}\\p{N}])");
    private static final Map<String, String> OLD = Map.of("T7", "T3", "T8", "T4", "P7", "T5", "P8", "T6");

    /** The words, with each electrode among them under this name. */
    public String in(String words) {
        return this == MODERN
                ? words
                : RENAMED.matcher(words).replaceAll(name -> OLD.getOrDefault(name.group(), name.group()));
    }

    /** A channel that only looks like one of the four, such as contact T7 of a depth electrode, must not pass for its neighbour. */
    public ElectrodeNames fitFor(List<Channel> channels) {
        return channels.stream()
                        .anyMatch(channel -> channel.lead().electrode() == null
                                && RENAMED.matcher(channel.label()).find())
                ? MODERN
                : this;
    }
}
