package org.nasion.analysis.pattern.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.training.Table;

/** Sets the marks beside experts' votes on one window of each clip, as the IIIC data sets give them. */
public final class ExpertVotes {
    private static final List<String> CHOICES = List.of("other", "seizure", "lpd", "gpd", "lrda", "grda");
    private static final List<String> COLUMNS = Stream.concat(Stream.of("path", "onset", "duration"), CHOICES.stream())
            .toList();
    private static final String NEITHER = "neither";
    /** A mark that covers less of the window is not what the experts judged. */
    private static final double LEAST_SHARE = 0.3;

    private ExpertVotes() {}

    /** Whether the table has a column of votes for each choice. */
    public static boolean areIn(Path file) {
        TextTable table = TextTable.read(file, COLUMNS);
        return CHOICES.stream().allMatch(table::has);
    }

    public static List<Table> score(Path file, Progress progress) {
        List<TextTable.Row> clips = TextTable.read(file, COLUMNS)
                .require("path", "onset", "duration")
                .rows();
        List<List<String>> rows = new ArrayList<>();
        for (TextTable.Row clip : clips) {
            progress.report((double) rows.size() / clips.size());
            String marked = markedIn(file.resolveSibling(clip.requiredText("path")), clip);
            String agreed = agreedFamily(clip);
            boolean scored = !agreed.isEmpty() && !agreed.equals("seizure");
            rows.add(List.of(
                    clip.requiredText("path"),
                    CHOICES.stream()
                            .filter(choice -> votes(clip, choice) > 0)
                            .map(choice -> choice + " " + votes(clip, choice))
                            .collect(Collectors.joining(", ")),
                    agreed.isEmpty() ? "split" : agreed,
                    marked,
                    !scored ? "n/a" : familyOf(marked).equals(agreed) ? "yes" : "no"));
        }
        long right = rows.stream().filter(row -> row.get(4).equals("yes")).count();
        long wrong = rows.stream().filter(row -> row.get(4).equals("no")).count();
        return List.of(new Table(
                "Patterns beside the experts' votes",
                List.of("clip", "votes", "most experts", "marked", "right family"),
                rows,
                List.of(
                        "The right family (periodic, rhythmic or neither) on " + right + " of " + (right + wrong)
                                + " clips on which more than half of the experts agree.",
                        "Clips that split the experts, or that most call a seizure, are listed and not scored.")));
    }

    /** The type of the mark that covers most of the window. */
    private static String markedIn(Path file, TextTable.Row clip) {
        if (clip.requiredNumber("duration") <= 0) {
            throw clip.problem("the duration must be above zero");
        }
        Span window = Span.ofSeconds(clip.requiredNumber("onset"), clip.requiredNumber("duration"));
        try (Recording recording = Recordings.open(file)) {
            return PatternEvaluation.marksIn(recording, reason -> {
                        throw clip.problem("patterns cannot be sought, because " + reason);
                    })
                    .orElseThrow()
                    .stream()
                    .filter(mark -> mark.span().overlapMicros(window) >= LEAST_SHARE * window.durationMicros())
                    .max(Comparator.comparingLong(mark -> mark.span().overlapMicros(window)))
                    .map(Finding::subtype)
                    .orElse("nothing");
        }
    }

    /** Empty when no family has more than half of the votes. */
    private static String agreedFamily(TextTable.Row clip) {
        Map<String, Long> byFamily = CHOICES.stream()
                .collect(Collectors.groupingBy(
                        ExpertVotes::familyOf, Collectors.summingLong(choice -> votes(clip, choice))));
        long all = byFamily.values().stream().mapToLong(Long::longValue).sum();
        return byFamily.entrySet().stream()
                .filter(entry -> 2 * entry.getValue() > all)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    private static long votes(TextTable.Row clip, String choice) {
        return Math.round(clip.number(choice).orElse(0));
    }

    /** A run of spike-and-wave is made of discharges, so it counts as periodic. */
    private static String familyOf(String word) {
        return switch (word) {
            case "lpd", "gpd", "spike_wave" -> "periodic";
            case "lrda", "grda" -> "rhythmic";
            case "seizure" -> word;
            default -> NEITHER;
        };
    }
}
