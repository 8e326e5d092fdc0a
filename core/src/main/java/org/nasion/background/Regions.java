package org.nasion.background;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;

/** The clinic's names for parts of the head. */
public final class Regions {
    private static final List<String> LOBES = List.of("frontal", "temporal", "central", "parietal", "occipital");

    private Regions() {}

    /** Such as "left temporal", "bilateral frontal and central" or "right hemisphere"; empty for no electrodes. */
    public static String nameOf(List<Electrode> electrodes) {
        List<Integer> sides = electrodes.stream()
                .map(Electrode::side)
                .filter(side -> side != 0)
                .distinct()
                .toList();
        List<String> lobes = LOBES.stream()
                .filter(lobe -> electrodes.stream().map(Regions::lobeOf).anyMatch(lobe::equals))
                .toList();
        if (lobes.isEmpty()) {
            return "";
        }
        String side = sides.isEmpty() ? "midline" : sides.size() > 1 ? "bilateral" : Statement.sideOf(sides.get(0) < 0);
        return side + " " + (lobes.size() > 3 && sides.size() == 1 ? "hemisphere" : Statement.listed(lobes));
    }

    /** The electrodes of each lobe on each side and on both, and of each hemisphere, by their names. */
    public static Map<String, List<Electrode>> among(List<Electrode> electrodes) {
        Map<String, List<Electrode>> regions = new LinkedHashMap<>();
        for (String lobe : Stream.concat(LOBES.stream(), Stream.of("")).toList()) {
            for (int side : lobe.isEmpty() ? new int[] {-1, 1} : new int[] {-1, 1, 0}) {
                List<Electrode> members = electrodes.stream()
                        .filter(one -> one.onScalp()
                                && (lobe.isEmpty() || lobeOf(one).equals(lobe))
                                && (side == 0 || one.side() == side))
                        .toList();
                regions.putIfAbsent(nameOf(members), members);
            }
        }
        regions.remove("");
        return regions;
    }

    /** F7 and P7 lie over the temporal lobe, whatever their letters. */
    private static String lobeOf(Electrode electrode) {
        String name = electrode.name();
        if (name.matches("(F|FT|T|TP|P)(7|8|9|10)|[AMT][12]")) {
            return "temporal";
        }
        return name.matches("(O|PO|I).*")
                ? "occipital"
                : name.startsWith("P") ? "parietal" : name.matches("F?C.*") ? "central" : "frontal";
    }
}
