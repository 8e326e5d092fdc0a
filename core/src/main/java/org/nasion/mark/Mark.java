package org.nasion.mark;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.mark.seizure.SeizureDescription;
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
     * @param described the latest description of a seizure or a clinical event
     */
    public record Verdict(
            MarkStatus status,
            List<String> reviewers,
            boolean byNeurologist,
            String reason,
            String comment,
            @Internal SeizureDescription described) {
        @Internal
        public Verdict {}

        public Verdict(
                MarkStatus status, List<String> reviewers, boolean byNeurologist, String reason, String comment) {
            this(status, reviewers, byNeurologist, reason, comment, SeizureDescription.NONE);
        }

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

    /** Whether it is a note of a clinical event with no EEG change. */
    @Internal
    public boolean isClinicalEvent() {
        return kind() == MarkKind.NOTE && finding.subtype().equals(SeizureDescription.CLINICAL_EVENT);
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
                || !verdict.described().isEmpty()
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
