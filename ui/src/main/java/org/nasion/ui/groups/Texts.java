package org.nasion.ui.groups;

import java.util.EnumMap;
import java.util.List;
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

    /** Such as "12 undecided · 3 accepted by Tom (technician)". */
    static String standing(List<Mark> marks) {
        return marks.stream()
                .collect(
                        Collectors.groupingBy(Mark::status, () -> new EnumMap<>(MarkStatus.class), Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry ->
                        get("count." + entry.getKey().word(), entry.getValue().size()) + deciders(entry.getValue()))
                .collect(Collectors.joining(" · "));
    }

    private static String deciders(List<Mark> marks) {
        String names = marks.stream()
                .flatMap(mark -> mark.verdict().reviewers().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        long screened =
                marks.stream().filter(mark -> !mark.verdict().byNeurologist()).count();
        if (names.isEmpty()) {
            return "";
        }
        return " "
                + get(screened == 0 ? "by" : screened == marks.size() ? "by.technicians" : "by.some", names, screened);
    }
}
