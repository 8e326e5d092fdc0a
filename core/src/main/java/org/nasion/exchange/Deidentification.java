package org.nasion.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Digests;
import org.nasion.format.label.SafeLabels;
import org.nasion.format.source.Units;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Channel;
import org.nasion.recording.Patient;
import org.nasion.report.Reports;
import org.nasion.review.Documents;
import org.nasion.review.Vocabulary;
import org.nasion.review.privacy.SafeWords;
import org.nasion.study.Study;

/** What an export does to names and free text. An exporter that finds it on also leaves out the patient and all dates. */
public final class Deidentification {
    /** Changes nothing. */
    public static final Deidentification OFF =
            new Deidentification(null, "", Set.of(), new StandIns(List.of()), text -> text);

    private static final String SALT = "pseudonym-salt/1";
    private static final int PSEUDONYM_DIGITS = 6;
    private static final Pattern MADE_GROUP_NAME = Pattern.compile(Vocabulary.subtypes(MarkKind.SPIKE).stream()
            .map(Vocabulary::inWords)
            .collect(Collectors.joining("|", "(.+?) (?:assorted|", ")(?: \\d+)?")));

    private final @Nullable Scrubber scrubber;

    /** Empty when the reviewers keep their names. */
    private final String salt;

    private final Set<String> typedGroups;
    private final StandIns standIns;
    private final UnaryOperator<String> checked;

    private Deidentification(
            @Nullable Scrubber scrubber,
            String salt,
            Set<String> typedGroups,
            StandIns standIns,
            UnaryOperator<String> checked) {
        this.standIns = standIns;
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
                new StandIns(study.recording().info().channels()),
                text -> "");
    }

    /**
     * Keeps free text, now that a person has seen {@link Exports#textsToCheck}.
     *
     * @param approved from each text as it was shown to what should be written; one that was not shown is dropped
     */
    public Deidentification checked(Map<String, String> approved) {
        Map<String, String> copy = Map.copyOf(approved);
        return isOn()
                ? new Deidentification(scrubber, salt, typedGroups, standIns, text -> copy.getOrDefault(text, ""))
                : this;
    }

    /** For an anonymised copy that shares the original's review: the hidden patient and the dates go, and all else stays. */
    static Deidentification ofAnonymisedCopy(Study study) {
        return new Deidentification(
                new Scrubber(earlierIdentifiers(study)),
                "",
                Set.of(),
                new StandIns(study.recording().info().channels()),
                text -> text);
    }

    private static List<String> earlierIdentifiers(Study study) {
        return study.identity().earlierPatients().stream()
                .flatMap(patient -> Stream.of(patient.name(), patient.id()))
                .toList();
    }

    public boolean isOn() {
        return scrubber != null;
    }

    /** A free text as it may be written; empty when it may not. A channel's label that may not is replaced by a plain one. */
    public String text(String stored) {
        String kept = Vocabulary.isKnown(stored) ? stored : checked.apply(scrubbed(stored));
        return kept.isBlank() || kept.contains(Scrubber.REMOVED)
                ? standIns.of(stored).orElse(kept)
                : kept;
    }

    SafeWords words() {
        return new SafeWords(this::text, standIns.areAnalysed());
    }

    /** The channels with labels, references and units as they may be written. */
    List<Channel> channels(List<Channel> channels) {
        return !isOn()
                ? channels
                : IntStream.range(0, channels.size())
                        .mapToObj(index -> {
                            Channel channel = channels.get(index);
                            String label = words().channel(channel.label());
                            String unit = channel.unit();
                            return channel.describedAs(
                                    standIns.of(channel.label())
                                                    .filter(label::equals)
                                                    .isPresent()
                                            ? standIns.label(channel, index)
                                            : label,
                                    unit.isEmpty() || Units.microvoltsPer(unit) != 0 || Units.isKnownOther(unit)
                                            ? unit
                                            : "unknown",
                                    standIns.lead(channel),
                                    channel.prefilter());
                        })
                        .toList();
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

    /** The mark with all its words as they may be written. */
    public Mark mark(Mark mark) {
        if (!isOn()) {
            return mark;
        }
        Mark.Verdict verdict = mark.verdict();
        Detection detection = mark.detection();
        SafeWords words = words();
        return new Mark(
                mark.id(),
                words.finding(mark.finding()),
                mark.confidence(),
                detection == null ? null : words.detection(detection),
                mark.evidence(),
                group(mark.group()),
                new Mark.Verdict(
                        verdict.status(),
                        verdict.reviewers().stream().map(this::reviewer).toList(),
                        verdict.byNeurologist(),
                        text(verdict.reason()),
                        text(verdict.comment()),
                        verdict.described().filtered(this::text)));
    }

    /** A name that Nasion made of a safe place and a fixed word stays. */
    private String group(String name) {
        Matcher parts = MADE_GROUP_NAME.matcher(name);
        boolean safe = name.isEmpty()
                || (!typedGroups.contains(name)
                        && parts.matches()
                        && (SafeLabels.isSafe(parts.group(1)) || parts.group(1).matches("Unplaced|Widespread")));
        return safe ? name : pseudonym("Group", name);
    }

    /** The free text of these marks: what people typed, and the names of their own templates and channels. */
    public static List<String> freeTexts(List<Mark> marks) {
        return marks.stream()
                .flatMap(mark -> Stream.concat(
                        mark.finding().channels().stream().filter(name -> !SafeLabels.isSafe(name)),
                        Stream.concat(
                                Stream.of(mark.finding().subtype(), mark.reason(), mark.comment()),
                                mark.verdict().described().typed())))
                .filter(text -> !Vocabulary.isKnown(text))
                .distinct()
                .toList();
    }
}
