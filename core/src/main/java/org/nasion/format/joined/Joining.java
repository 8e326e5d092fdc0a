package org.nasion.format.joined;

import java.nio.file.Path;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Source;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Patient;
import org.nasion.recording.Segment;
import org.nasion.recording.Times;

/** Puts the pieces of a study on one clock, and refuses those that do not belong together. */
public final class Joining {
    /** Within this, a piece whose start has a fraction of a second continues the one before it. */
    private static final double EXACT_SECONDS = 0.002;

    private final List<Piece> pieces;
    private final List<Long> offsetsMicros = new ArrayList<>();
    private final List<Segment> segments;

    /** The sources may come in any order. */
    public Joining(Path study, List<Source> sources) {
        List<Source> byTime = sources.stream()
                .sorted(Comparator.comparing(Source::start, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
        checkPatients(byTime);
        pieces = byTime.stream().map(source -> Piece.of(source, byTime.get(0))).toList();
        Timeline timeline = new Timeline(study);
        double recorded = 0;
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            double offset = index == 0 ? 0 : place(timeline, recorded, pieces.get(index - 1), piece);
            offsetsMicros.add(Times.micros(offset));
            for (Segment segment : piece.source()
                    .segments()
                    .subList(1, piece.source().segments().size())) {
                timeline.breakAt(
                        recorded + segment.recordedBeforeSeconds(),
                        offset + segment.span().startSeconds());
            }
            recorded += piece.recordedSeconds();
        }
        segments = timeline.segments(recorded);
    }

    /** A piece that starts where the last one ends makes no break, so that filters and analyses run across the join. */
    private double place(Timeline timeline, double recordedSeconds, Piece before, Piece piece) {
        double end = timeline.clockSecondsAt(recordedSeconds);
        double start = Times.seconds(ChronoUnit.MICROS.between(pieces.get(0).start(), piece.start()));
        // Most formats cut the start to the second.
        double tolerance = piece.start().get(ChronoField.NANO_OF_SECOND) == 0
                        && before.start().get(ChronoField.NANO_OF_SECOND) == 0
                ? 1 - EXACT_SECONDS
                : EXACT_SECONDS;
        if (end - start > tolerance) {
            throw Piece.refusal(
                    piece.source().files().get(0),
                    "it overlaps " + Piece.nameOf(before.source()) + " by "
                            + Numbers.brief(Math.rint(1000 * (end - start)) / 1000) + " s (it starts at "
                            + piece.start() + ")");
        }
        if (start - end <= tolerance) {
            return end;
        }
        timeline.breakAt(recordedSeconds, start);
        return start;
    }

    /** Every field counts for which any two files have a value. */
    private static void checkPatients(List<Source> sources) {
        Map<String, Function<Patient, String>> fields = new TreeMap<>(Map.of(
                "ID",
                Patient::id,
                "name",
                Patient::name,
                "date of birth",
                patient -> Objects.toString(patient.birthDate(), "")));
        fields.forEach((field, valueOf) -> {
            List<Source> naming = sources.stream()
                    .filter(source -> !valueOf.apply(source.patient()).isBlank())
                    .toList();
            for (Source source : naming) {
                if (!valueOf.apply(source.patient())
                        .equalsIgnoreCase(valueOf.apply(naming.get(0).patient()))) {
                    throw Piece.refusal(
                            source.files().get(0),
                            "it names another patient than " + Piece.nameOf(naming.get(0)) + " (the " + field
                                    + " differs)");
                }
            }
        });
    }

    /** The pieces' main files, in order of time. */
    public List<Path> files() {
        return pieces.stream().map(piece -> piece.source().files().get(0)).toList();
    }

    /** Where each piece starts on the study's clock. */
    public List<Long> offsetsMicros() {
        return List.copyOf(offsetsMicros);
    }

    List<Piece> pieces() {
        return pieces;
    }

    List<Segment> segments() {
        return segments;
    }
}
