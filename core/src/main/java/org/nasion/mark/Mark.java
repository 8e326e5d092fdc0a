package org.nasion.mark;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Span;

/**
 * A detection, or a person's own finding, with what the decisions have made of it. Text with no value is empty.
 *
 * @param finding as last corrected
 * @param confidence the model's, after {@link ArtifactDiscount}; 1 for a mark that a person added
 * @param detection what the model proposed; null for a mark that a person added
 * @param evidence for the finding as it now stands
 */
public record Mark(
        String id,
        Finding finding,
        double confidence,
        @Nullable Detection detection,
        Evidence evidence,
        String group,
        Verdict verdict) {
    /** By onset, with a fixed order among marks that start together. */
    public static final Comparator<Mark> BY_ONSET = Comparator.<Mark>comparingLong(
                    mark -> mark.span().startMicros())
            .thenComparing(Mark::kind)
            .thenComparing(Mark::id);

    /**
     * What people have said about a mark.
     *
     * @param reviewers those whose decisions stand, in the order they decided
     * @param byNeurologist whether one of them is a neurologist; otherwise the mark has only been screened
     * @param comment the latest
     */
    public record Verdict(
            MarkStatus status, List<String> reviewers, boolean byNeurologist, String reason, String comment) {
        public static final Verdict NONE = new Verdict(MarkStatus.PROPOSED, List.of(), false, "", "");
    }

    /** A detection that nobody has looked at. */
    public static Mark proposed(String id, Detection detection) {
        return new Mark(
                id, detection.finding(), detection.confidence(), detection, detection.evidence(), "", Verdict.NONE);
    }

    public MarkKind kind() {
        return finding.kind();
    }

    public Span span() {
        return finding.span();
    }

    public MarkStatus status() {
        return verdict.status();
    }

    /** The names of those whose decisions stand, comma-separated. */
    public String reviewer() {
        return String.join(", ", verdict.reviewers());
    }

    public String reason() {
        return verdict.reason();
    }

    public String comment() {
        return verdict.comment();
    }

    public String model() {
        return detection == null ? "" : detection.model();
    }

    /** The model's line about what it found. */
    public String description() {
        return detection == null ? "" : detection.description();
    }

    /** Whether a sensitivity that shows marks from this confidence up shows it. One that a person touched is always shown. */
    public boolean shownFrom(double leastConfidence) {
        return confidence >= leastConfidence
                || status() != MarkStatus.PROPOSED
                || !comment().isEmpty()
                || kind().isWholeRecording();
    }

    public boolean shownByDefault() {
        return shownFrom(Detection.SHOWN_FROM);
    }

    public Mark withConfidence(double other) {
        return new Mark(id, finding, other, detection, evidence, group, verdict);
    }

    public Mark withGroup(String other) {
        return new Mark(id, finding, confidence, detection, evidence, other, verdict);
    }
}
