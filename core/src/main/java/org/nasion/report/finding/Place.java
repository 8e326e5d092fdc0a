package org.nasion.report.finding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.mark.Mark;
import org.nasion.recording.Electrode;
import org.nasion.report.form.Text;

/**
 * Where some marks lie on the head.
 *
 * @param peak the electrode or derivation at which most are strongest; empty when they name none
 */
public record Place(Spread spread, String peak) {
    /** Strong at this many electrodes, on both sides. */
    private static final int GENERALISED_CHANNELS = 10;
    /** With this share of the peaks on each side, naming one side would mislead. */
    private static final double LEAST_OTHER_SIDE = 0.2;

    /** How far over the head. */
    public enum Spread {
        FOCAL,
        BOTH_SIDES,
        GENERALISED
    }

    public static Place of(List<Mark> marks) {
        List<List<String>> fields = marks.stream()
                .map(mark -> mark.finding().channels())
                .filter(channels -> !channels.isEmpty())
                .toList();
        List<String> peaks = fields.stream().map(channels -> channels.get(0)).toList();
        String peak = peaks.stream()
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        List<List<String>> bilateral = fields.stream()
                .filter(channels -> 4 * leastOnASide(channels)
                        > channels.stream().filter(name -> sideOf(name) != 0).count())
                .toList();
        if (2
                        * bilateral.stream()
                                .filter(channels -> channels.size() >= GENERALISED_CHANNELS)
                                .count()
                > fields.size()) {
            return new Place(Spread.GENERALISED, peak);
        }
        boolean both = 2 * bilateral.size() > fields.size()
                || leastOnASide(peaks) >= Math.max(1, LEAST_OTHER_SIDE * peaks.size());
        return new Place(both ? Spread.BOTH_SIDES : Spread.FOCAL, peak);
    }

    /** -1 on the left, 1 on the right, and 0 when it is on neither or on both. */
    public int side() {
        return spread == Spread.FOCAL ? sideOf(peak) : 0;
    }

    /** Such as "Left anterior temporal, maximal at F7". One that is on both sides is named for no electrode. */
    public Text inWords() {
        Optional<Electrode> electrode = electrodes(peak).findFirst();
        if (electrode.isEmpty()) {
            return peak.isEmpty()
                    ? Text.of(spread == Spread.GENERALISED ? "Generalised" : "No electrode named")
                    : Text.of("On ").plus(Text.channel(peak));
        }
        String region = region(electrode.get());
        return switch (spread) {
            case GENERALISED -> Text.of("Generalised, largest in the " + region + " regions");
            case BOTH_SIDES -> Text.of("On both sides, mainly " + region);
            case FOCAL ->
                Text.of(List.of("Left ", "Midline ", "Right ").get(side() + 1) + region + ", maximal at ")
                        .plus(Text.channel(peak));
        };
    }

    private static long leastOnASide(List<String> channels) {
        return Math.min(
                channels.stream().filter(name -> sideOf(name) < 0).count(),
                channels.stream().filter(name -> sideOf(name) > 0).count());
    }

    private static int sideOf(String channel) {
        return Integer.signum(electrodes(channel).mapToInt(Electrode::side).sum());
    }

    private static Stream<Electrode> electrodes(String channel) {
        return Stream.of(channel.split("-", -1)).flatMap(name -> Electrode.named(name).stream());
    }

    private static String region(Electrode electrode) {
        return switch (electrode.name()) {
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
