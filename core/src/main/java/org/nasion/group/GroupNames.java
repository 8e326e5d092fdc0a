package org.nasion.group;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nasion.mark.Mark;
import org.nasion.review.Vocabulary;

/** Names such as "F7 sharp wave", each given once. */
final class GroupNames {
    /** A discharge that is strong at this many electrodes is named for none of them. */
    private static final int WIDESPREAD_CHANNELS = 10;

    private final Set<String> taken;

    GroupNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    static String placeOf(Mark mark) {
        List<String> channels = mark.finding().channels();
        if (channels.isEmpty()) {
            return "Unplaced";
        }
        return channels.size() >= WIDESPREAD_CHANNELS ? "Widespread" : channels.get(0);
    }

    /** After the members' commonest place and shape. */
    String of(List<Mark> members) {
        String shape =
                Vocabulary.inWords(commonest(members, mark -> mark.finding().subtype()));
        return unique(commonest(members, GroupNames::placeOf) + " " + (shape.isEmpty() ? "spike" : shape));
    }

    /** For the marks at one place that resemble no group. */
    String ofAssorted(List<Mark> members) {
        return members.size() == 1 ? of(members) : unique(placeOf(members.get(0)) + " assorted");
    }

    private String unique(String name) {
        String candidate = name;
        for (int number = 2; !taken.add(candidate); number++) {
            candidate = name + " " + number;
        }
        return candidate;
    }

    /** Sure marks count for more, so that a crowd of doubtful ones does not name the group. */
    private static String commonest(List<Mark> members, Function<Mark, String> word) {
        Map<String, Double> votes = members.stream()
                .collect(
                        Collectors.groupingBy(word, TreeMap::new, Collectors.summingDouble(Grouping::modelConfidence)));
        return Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
    }
}
