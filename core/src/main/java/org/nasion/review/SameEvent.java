package org.nasion.review;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;

/** When a new model's detection is the event that a person has already decided on. */
final class SameEvent {

    private SameEvent() {}

    /** Where the findings lie that may match this one. */
    static Span reach(Finding finding) {
        return finding.kind().sameEvent().reach(finding.span());
    }

    static long distanceMicros(Finding one, Finding other) {
        return Math.abs(one.span().middleMicros() - other.span().middleMicros());
    }

    /** For two findings of one kind. */
    static boolean matches(Finding decided, Finding detected) {
        return decided.kind()
                .sameEvent()
                .matches(
                        decided.span(),
                        detected.span(),
                        sharePlace(decided, detected),
                        decided.subtype().equals(detected.subtype()));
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
