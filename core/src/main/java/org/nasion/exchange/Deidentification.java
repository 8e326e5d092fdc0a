package org.nasion.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Digests;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.recording.Patient;
import org.nasion.report.Reports;
import org.nasion.review.Documents;
import org.nasion.review.Vocabulary;
import org.nasion.study.Study;

/** What an export does to names and free text. An exporter that finds it on also leaves out the patient and all dates. */
public final class Deidentification {
    /** Changes nothing. */
    public static final Deidentification OFF = new Deidentification(null, "", Set.of(), text -> text);

    private static final String SALT = "pseudonym-salt/1";
    private static final int PSEUDONYM_DIGITS = 6;

    private final @Nullable Scrubber scrubber;

    /** Empty when the reviewers keep their names. */
    private final String salt;

    private final Set<String> typedGroups;
    private final UnaryOperator<String> checked;

    private Deidentification(
            @Nullable Scrubber scrubber, String salt, Set<String> typedGroups, UnaryOperator<String> checked) {
        this.scrubber = scrubber;
        this.salt = salt;
        this.typedGroups = typedGroups;
        this.checked = checked;
    }

    /** Knows the patient's name and id and the reviewers' names. It drops all free text until that has been {@link #checked}. */
    public static Deidentification of(Study study) {
        Patient patient = study.recording().info().patient();
        List<String> identifiers = new ArrayList<>(List.of(patient.name(), patient.id()));
        study.workspace().reviewers().all().forEach(reviewer -> identifiers.add(reviewer.name()));
        identifiers.addAll(new Reports(study).identifiers());
        identifiers.addAll(earlierIdentifiers(study));
        Documents documents = study.workspace().documents();
        if (documents.read(SALT).isEmpty()) {
            documents.change(SALT, salt -> salt.isEmpty() ? UUID.randomUUID().toString() : salt);
        }
        return new Deidentification(
                new Scrubber(identifiers),
                documents.read(SALT).orElseThrow(),
                new SpikeGroups(study.review()).editedNames(),
                text -> "");
    }

    /**
     * Keeps free text, now that a person has seen {@link Exports#textsToCheck}.
     *
     * @param approved from each text as it was shown to what should be written; one that was not shown is dropped
     */
    public Deidentification checked(Map<String, String> approved) {
        Map<String, String> copy = Map.copyOf(approved);
        return isOn() ? new Deidentification(scrubber, salt, typedGroups, text -> copy.getOrDefault(text, "")) : this;
    }

    /** For an anonymised copy that shares the original's review: the hidden patient and the dates go, and all else stays. */
    static Deidentification ofAnonymisedCopy(Study study) {
        return new Deidentification(new Scrubber(earlierIdentifiers(study)), "", Set.of(), text -> text);
    }

    private static List<String> earlierIdentifiers(Study study) {
        return study.identity().earlierPatients().stream()
                .flatMap(patient -> Stream.of(patient.name(), patient.id()))
                .toList();
    }

    public boolean isOn() {
        return scrubber != null;
    }

    /** A free text as it may be written; empty when it may not. */
    public String text(String stored) {
        return Vocabulary.isKnown(stored) ? stored : checked.apply(scrubbed(stored));
    }

    /** A free text as it is shown for checking. */
    public String scrubbed(String stored) {
        return scrubber == null ? stored : scrubber.scrub(stored);
    }

    /** A pseudonym that is the same in all of a workspace's exports, and cannot be worked back without the workspace. */
    public String reviewer(String name) {
        return salt.isEmpty() ? name : pseudonym("Reader", name);
    }

    private String pseudonym(String kind, String name) {
        return kind + " " + Digests.hex(salt + name, PSEUDONYM_DIGITS);
    }

    /** The mark with its reviewers, reason, comment and any subtype that a person typed as they may be written. */
    public Mark mark(Mark mark) {
        if (!isOn()) {
            return mark;
        }
        Finding finding = mark.finding();
        Mark.Verdict verdict = mark.verdict();
        String subtype = typedSubtype(mark).isEmpty() ? finding.subtype() : text(finding.subtype());
        return new Mark(
                mark.id(),
                new Finding(finding.kind(), subtype, finding.span(), finding.channels()),
                mark.confidence(),
                mark.detection(),
                mark.evidence(),
                typedGroups.contains(mark.group()) ? pseudonym("Group", mark.group()) : mark.group(),
                new Mark.Verdict(
                        verdict.status(),
                        verdict.reviewers().stream().map(this::reviewer).toList(),
                        verdict.byNeurologist(),
                        text(verdict.reason()),
                        text(verdict.comment())));
    }

    /** What people typed about these marks. */
    public static List<String> freeTexts(List<Mark> marks) {
        return marks.stream()
                .flatMap(mark -> Stream.of(typedSubtype(mark), mark.reason(), mark.comment()))
                .filter(text -> !Vocabulary.isKnown(text))
                .distinct()
                .toList();
    }

    private static String typedSubtype(Mark mark) {
        Detection detection = mark.detection();
        String subtype = mark.finding().subtype();
        return detection != null && detection.finding().subtype().equals(subtype) ? "" : subtype;
    }
}
