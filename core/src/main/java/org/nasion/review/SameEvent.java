package org.nasion.review;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** When a new model's detection is the event that a person has already decided on. */
final class SameEvent {
    /** Under half the spacing of a 6 Hz run of discharges. */
    private static final long SPIKE_MICROS = 80_000;

    private static final long CHANGE_MICROS = 2 * Times.SECOND;

    /** A detection that is mostly new signal is asked about again, so a rejected blip cannot hide a seizure. */
    private static final double LEAST_SHARE_SEEN = 0.5;

    private SameEvent() {}

    /** Where the findings lie that may match this one. */
    static Span reach(Finding finding) {
        return finding.span().widened(finding.kind() == MarkKind.CHANGE_POINT ? CHANGE_MICROS : SPIKE_MICROS);
    }

    static long distanceMicros(Finding one, Finding other) {
        return Math.abs(one.span().middleMicros() - other.span().middleMicros());
    }

    /** For two findings of one kind. */
    static boolean matches(Finding decided, Finding detected) {
        return switch (decided.kind()) {
            case SPIKE -> distanceMicros(decided, detected) <= SPIKE_MICROS && sharePlace(decided, detected);
            case CHANGE_POINT -> distanceMicros(decided, detected) <= CHANGE_MICROS;
            case SEIZURE -> mostlyWithin(detected, decided);
            case ARTIFACT ->
                mostlyWithin(detected, decided)
                        && sharePlace(decided, detected)
                        && (decided.subtype().equals(detected.subtype()) || mostlyWithin(decided, detected));
            case SCHIZOPHRENIA_SCREEN -> true;
            case NOTE -> false;
        };
    }

    private static boolean mostlyWithin(Finding inner, Finding outer) {
        return inner.span().overlaps(outer.span())
                && inner.span().overlapMicros(outer.span())
                        >= LEAST_SHARE_SEEN * inner.span().durationMicros();
    }

    private static boolean sharePlace(Finding one, Finding other) {
        return one.channels().isEmpty()
                || other.channels().isEmpty()
                || !Collections.disjoint(electrodes(one), electrodes(other));
    }

    /** A derivation stands for both of its ends. */
    private static List<String> electrodes(Finding finding) {
        return finding.channels().stream()
                .flatMap(channel -> {
                    List<String> ends = Arrays.stream(channel.split("-", -1))
                            .flatMap(name -> Electrode.named(name).stream())
                            .map(Electrode::name)
                            .toList();
                    return ends.isEmpty() ? Stream.of(channel) : ends.stream();
                })
                .toList();
    }
}
