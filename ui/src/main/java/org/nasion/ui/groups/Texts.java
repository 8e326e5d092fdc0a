package org.nasion.ui.groups;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.ui.Messages;

/** The text of group review and of the search for similar waveforms. */
final class Texts {
    private static final Messages MESSAGES = Messages.of("groups");

    private Texts() {}

    static String get(String key, Object... arguments) {
        return MESSAGES.get(key, arguments);
    }

    static String of(MarkStatus status) {
        return Messages.VIEWER.get("status." + status.word());
    }

    /** Such as "12 undecided · 3 accepted". */
    static String standing(List<Mark> marks) {
        Map<MarkStatus, Long> counts = marks.stream()
                .collect(Collectors.groupingBy(
                        Mark::status, () -> new EnumMap<>(MarkStatus.class), Collectors.counting()));
        return counts.entrySet().stream()
                .map(entry -> get("count." + entry.getKey().word(), entry.getValue()))
                .collect(Collectors.joining(" · "));
    }
}
