package org.nasion.mark.trait;

import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** When a new model's detection is the event that a person has already decided on. */
public enum SameEventRule {
    /** On a shared electrode, within half the spacing of a 6 Hz run of discharges. */
    SAME_PEAK(80_000),
    NEARBY(2 * Times.SECOND),
    /** A detection that is mostly new signal is asked about again, so a rejected blip cannot hide a seizure. */
    MOSTLY_SEEN(0),
    /** Mostly seen, on a shared electrode, and either of the same subtype or of much the same extent. */
    MOSTLY_SEEN_THERE(0),
    ALWAYS(0),
    NEVER(0);

    private static final double LEAST_SHARE_SEEN = 0.5;

    private final long toleranceMicros;

    SameEventRule(long toleranceMicros) {
        this.toleranceMicros = toleranceMicros;
    }

    /** Where the marks lie that may be the same event as one at this span. */
    public Span reach(Span span) {
        return span.widened(Math.max(toleranceMicros, SAME_PEAK.toleranceMicros));
    }

    public boolean matches(Span decided, Span detected, boolean sharePlace, boolean sameSubtype) {
        boolean near = Math.abs(decided.middleMicros() - detected.middleMicros()) <= toleranceMicros;
        return switch (this) {
            case SAME_PEAK -> near && sharePlace;
            case NEARBY -> near;
            case MOSTLY_SEEN -> mostlyWithin(detected, decided);
            case MOSTLY_SEEN_THERE ->
                mostlyWithin(detected, decided) && sharePlace && (sameSubtype || mostlyWithin(decided, detected));
            case ALWAYS -> true;
            case NEVER -> false;
        };
    }

    private static boolean mostlyWithin(Span inner, Span outer) {
        return inner.overlaps(outer) && inner.overlapMicros(outer) >= LEAST_SHARE_SEEN * inner.durationMicros();
    }
}
