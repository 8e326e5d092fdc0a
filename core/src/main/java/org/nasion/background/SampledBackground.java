package org.nasion.background;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nasion.base.Progress;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.ScalpReader;

/**
 * The statements that need the signal. However long the recording, they come from a few hundred epochs.
 *
 * @param activations the times of hyperventilation and of photic stimulation
 */
public record SampledBackground(List<Statement> statements, Map<Aspect, List<Span>> activations) {
    private static final int MOST_EPOCHS = 300;
    private static final int MOST_EPOCHS_AN_EYE_STATE = 80;

    /** The rhythm is faster, and the eyes still move, just after they close or open. */
    private static final long SETTLING_MICROS = Times.SECOND / 2;

    /** With less wake than this share, "sleep" may be an encephalopathy, whose slowing must not go unmentioned. */
    private static final double LEAST_WAKING_SHARE = 0.05;

    public static SampledBackground of(ScalpReader reader, Circumstances known, Progress progress) {
        Sampler sampler = new Sampler(reader, known.artifacts());
        List<NotedTimes.Breathing> breathing = NotedTimes.hyperventilation(known.notes());
        List<NotedTimes.Train> noted = NotedTimes.photic(known.notes());
        List<NotedTimes.Train> flashed = Flashes.in(reader.recording(), noted, progress.part(0, 0.1));
        List<NotedTimes.Train> trains = flashed.isEmpty() ? noted : flashed;
        List<Span> breaths = breathing.stream().map(NotedTimes.Breathing::span).toList();
        List<Span> flashes = trains.stream().map(NotedTimes.Train::span).toList();
        List<Span> resting = Spans.minus(
                Spans.recorded(reader.recording().info()),
                Stream.of(
                                known.seizures().stream(),
                                flashes.stream(),
                                breaths.stream()
                                        .map(span -> new Span(
                                                span.startMicros(),
                                                span.endMicros() + Hyperventilation.RECOVERY_MICROS / 2)))
                        .flatMap(spans -> spans)
                        .toList());
        List<Span> surelyAwake = Spans.minus(resting, known.asleep(false));
        boolean doubtful = Spans.seconds(surelyAwake) < LEAST_WAKING_SHARE * Spans.seconds(resting);
        List<Span> awake = doubtful ? Spans.minus(resting, known.asleep(true)) : surelyAwake;

        List<Epoch> epochs = sampler.within(awake, MOST_EPOCHS, progress.part(0.1, 0.6));
        List<Epoch> closed =
                sampler.within(eyes(known, true, awake), MOST_EPOCHS_AN_EYE_STATE, progress.part(0.6, 0.7));
        List<Epoch> open = sampler.within(eyes(known, false, awake), MOST_EPOCHS_AN_EYE_STATE, progress.part(0.7, 0.8));
        Progress last = progress.part(0.8, 0.8);
        List<Statement> statements = new ArrayList<>(RhythmStatements.of(sampler.head, closed, open, epochs));
        statements.addAll(
                new Voltage(sampler.head, epochs.isEmpty() ? sampler.within(resting, MOST_EPOCHS, last) : epochs)
                        .statements());
        statements.addAll(new Slowing(sampler.head, epochs).statements(known.ageYears()));
        statements.replaceAll(statement -> switch (statement.aspect()) {
            case POSTERIOR_RHYTHM, GENERALISED_SLOWING ->
                statement
                        .followedBy(
                                doubtful
                                        ? "Nearly all of the recording resembles sleep, so this holds only if the patient was awake."
                                        : "")
                        .followedBy(statement.aspect() == Aspect.POSTERIOR_RHYTHM ? interference(epochs) : "");
            default -> statement;
        });
        new Hyperventilation(sampler, last).of(breathing).ifPresent(statements::add);
        PhoticDriving.of(sampler, trains, epochs, last).ifPresent(statements::add);
        return new SampledBackground(
                List.copyOf(statements), Map.of(Aspect.HYPERVENTILATION, breaths, Aspect.PHOTIC, flashes));
    }

    /** With the confirmed discharges, patterns and seizures that begin during each activation. */
    public List<Statement> beside(List<Mark> confirmed) {
        return statements.stream()
                .map(statement -> statement.followedBy(
                        provoked(activations.getOrDefault(statement.aspect(), List.of()), confirmed)))
                .toList();
    }

    private static String provoked(List<Span> during, List<Mark> confirmed) {
        List<String> counts = new ArrayList<>();
        for (MarkKind kind : List.of(MarkKind.SPIKE, MarkKind.PATTERN, MarkKind.SEIZURE)) {
            long count = confirmed.stream()
                    .filter(mark -> mark.kind() == kind
                            && during.stream()
                                    .anyMatch(span -> span.contains(mark.span().startMicros())))
                    .count();
            if (count > 0) {
                counts.add(count + " " + kind.look().noun() + (count == 1 ? "" : "s"));
            }
        }
        return counts.isEmpty() ? "" : "Confirmed during it: " + Statement.listed(counts) + ".";
    }

    private static List<Span> eyes(Circumstances known, boolean closed, List<Span> awake) {
        return Spans.shared(
                awake,
                NotedTimes.eyes(known.notes(), closed).stream()
                        .filter(span -> span.durationMicros() > SETTLING_MICROS)
                        .map(span -> new Span(span.startMicros() + SETTLING_MICROS, span.endMicros()))
                        .toList());
    }

    private static String interference(List<Epoch> epochs) {
        List<Epoch> lined = Sampler.lined(epochs);
        return lined.isEmpty()
                ? ""
                : "A steady " + Statement.hertz(Epoch.median(lined, Epoch::interferenceHz))
                        + " rhythm on most leads was taken for interference and left out.";
    }
}
