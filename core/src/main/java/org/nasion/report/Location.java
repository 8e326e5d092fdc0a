package org.nasion.report;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nasion.mark.Mark;
import org.nasion.recording.Electrode;

/**
 * Where discharges peak.
 *
 * @param channel an electrode or a derivation; empty when the marks name none
 */
record Location(String channel, List<Mark> marks) {
    /** The commonest first. */
    static List<Location> of(List<Mark> discharges) {
        return discharges.stream()
                .collect(Collectors.groupingBy(
                        mark -> mark.finding().channels().stream().findFirst().orElse(""),
                        TreeMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new Location(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(location -> -location.marks().size()))
                .toList();
    }

    /** Such as "F7, left anterior temporal". */
    String title() {
        if (channel.isEmpty()) {
            return "No electrode named";
        }
        return channel
                + Electrode.named(channel)
                        .map(electrode -> ", " + region(electrode))
                        .orElse("")
                + (2 * marks.stream().filter(Location::isOnBothSides).count() > marks.size()
                        ? ", with a field on both sides"
                        : "");
    }

    private static boolean isOnBothSides(Mark mark) {
        List<Integer> sides = mark.finding().channels().stream()
                .flatMap(name -> Electrode.named(name).stream())
                .map(Electrode::side)
                .toList();
        return sides.contains(-1) && sides.contains(1);
    }

    String shortTitle() {
        return channel.isEmpty() ? "unplaced" : channel;
    }

    private static String region(Electrode electrode) {
        String side = List.of("left ", "midline ", "right ").get(electrode.side() + 1);
        return side
                + switch (electrode.name()) {
                    case "F7", "F8", "F9", "F10", "FT7", "FT8", "FT9", "FT10", "T1", "T2" -> "anterior temporal";
                    case "P7", "P8", "P9", "P10", "TP7", "TP8", "TP9", "TP10" -> "posterior temporal";
                    default -> lobe(electrode.name().replaceAll("[0-9z]+$", ""));
                };
    }

    private static String lobe(String letters) {
        return switch (letters) {
            case "Fp", "N" -> "frontopolar";
            case "AF", "F" -> "frontal";
            case "FC" -> "frontocentral";
            case "C" -> "central";
            case "CP" -> "centroparietal";
            case "P" -> "parietal";
            case "PO" -> "parieto-occipital";
            case "O", "I" -> "occipital";
            case "T" -> "mid-temporal";
            default -> "inferior temporal";
        };
    }
}
