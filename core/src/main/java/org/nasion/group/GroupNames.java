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
        return isWidespread(mark) ? "Widespread" : channels.get(0);
    }

    static boolean isWidespread(Mark mark) {
        return mark.finding().channels().size() >= WIDESPREAD_CHANNELS;
    }

    /** Marks that resemble no group are assorted. A channel of unknown place has no field to compare, so its marks are one source. */
    String of(Focus focus) {
        List<Mark> members = focus.members();
        if (focus.isGeneralised()) {
            return unique("Generalised " + shapeOf(members));
        }
        boolean unplaced = Signature.of(members.get(0)).isPresent() && !Signature.isPlaced(members.get(0));
        return focus.isAssorted() && members.size() > 1 && !unplaced
                ? unique(commonest(members, GroupNames::placeOf) + " assorted")
                : of(members);
    }

    /** After the members' commonest place and shape. */
    String of(List<Mark> members) {
        return unique(commonest(members, GroupNames::placeOf) + " " + shapeOf(members));
    }

    private static String shapeOf(List<Mark> members) {
        String shape =
                Vocabulary.inWords(commonest(members, mark -> mark.finding().subtype()));
        return shape.isEmpty() ? "spike" : shape;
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
