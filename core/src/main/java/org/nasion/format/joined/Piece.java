package org.nasion.format.joined;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.Units;
import org.nasion.recording.Segment;

/**
 * One file of a joined study.
 *
 * @param order for each channel of the study, its index in this file
 */
record Piece(Source source, LocalDateTime start, List<Integer> order) {
    /** Refuses a file that cannot continue the first, with what differs. */
    static Piece of(Source source, Source first) {
        Path file = source.files().get(0);
        LocalDateTime start = source.start();
        if (source.signals().isEmpty()) {
            throw new ProblemException(file, "it holds no signals, so it cannot be a piece of a study");
        }
        if (start == null) {
            throw new ProblemException(file, "its start time is unknown, so it cannot be placed by its clock");
        }
        List<Integer> order = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        Map<String, Deque<Integer>> own = new LinkedHashMap<>();
        IntStream.range(0, source.signals().size())
                .forEach(index -> own.computeIfAbsent(key(source.signals().get(index)), none -> new ArrayDeque<>())
                        .add(index));
        for (Signal wanted : first.signals()) {
            Integer index = own.getOrDefault(key(wanted), new ArrayDeque<>()).poll();
            if (index == null) {
                missing.add(wanted.label());
            } else {
                checkAlike(source.signals().get(index), wanted, file, first);
                order.add(index);
            }
        }
        List<String> extra = own.values().stream()
                .flatMap(Deque::stream)
                .map(index -> source.signals().get(index).label())
                .toList();
        if (!missing.isEmpty() || !extra.isEmpty()) {
            throw refusal(
                    file,
                    "it has other channels than " + nameOf(first) + " ("
                            + Stream.of(listed("it lacks ", missing), listed("it adds ", extra))
                                    .filter(part -> !part.isEmpty())
                                    .collect(Collectors.joining("; "))
                            + ")");
        }
        return new Piece(source, start, List.copyOf(order));
    }

    private static void checkAlike(Signal own, Signal wanted, Path file, Source first) {
        if (Math.abs(own.rateHz() / wanted.rateHz() - 1) > 1e-9) {
            throw refusal(
                    file,
                    "it has another sampling rate than " + nameOf(first) + " (" + own.label() + " at "
                            + Numbers.brief(own.rateHz()) + " Hz, not " + Numbers.brief(wanted.rateHz()) + " Hz)");
        }
        if (own.state() != wanted.state() || Double.isNaN(factor(own, wanted))) {
            throw refusal(
                    file, "its channel " + own.label() + " has another unit or calibration than in " + nameOf(first));
        }
    }

    static ProblemException refusal(Path file, String cause) {
        return new ProblemException(file, cause + ", so the two cannot be one study. Review them apart");
    }

    static String nameOf(Source source) {
        return String.valueOf(source.files().get(0).getFileName());
    }

    private static String key(Signal signal) {
        return (signal.label() + "\n" + signal.reference()).toUpperCase(Locale.ROOT);
    }

    private static String listed(String words, List<String> labels) {
        return labels.isEmpty() ? "" : words + String.join(", ", labels);
    }

    /** What a piece's values are multiplied by to be in the study's unit; NaN when the units do not convert. */
    static double factor(Signal own, Signal wanted) {
        double factor = Units.microvoltsPer(own.unit()) / Units.microvoltsPer(wanted.unit());
        return own.unit().equalsIgnoreCase(wanted.unit())
                ? 1
                : factor > 0 && Double.isFinite(factor) ? factor : Double.NaN;
    }

    Signal signal(int channel) {
        return source.signals().get(order.get(channel));
    }

    double recordedSeconds() {
        return source.segments().stream().mapToDouble(Segment::durationSeconds).sum();
    }
}
