package org.nasion.report;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.report.form.Topic;
import org.nasion.review.Documents;
import org.nasion.review.Workspace;

/** What all of a workspace's reports share: the department's heading and the reusable phrases. These calls use the disk. */
public final class Stationery {
    private static final String DEPARTMENT = "report/department";
    private static final String PHRASES = "report/phrases";
    private static final String DROPPED = "report/dropped-phrases";
    private static final String SIGNERS = "report/signers";
    private static final String NAMES = "report/electrode-names";

    /** A sentence that a reader can put into a part. */
    public record Phrase(
            Part part, String text, @Internal @Nullable Topic topic) {
        /** With a topic, it is for that topic's line and not for the part's own text. */
        @Internal
        public Phrase {}

        public Phrase(Part part, String text) {
            this(part, text, null);
        }

        @Internal
        public static Phrase of(Topic topic, String text) {
            return new Phrase(
                    switch (topic.section()) {
                        case IMPRESSION -> Part.IMPRESSION;
                        case HISTORY -> Part.HISTORY;
                        case DESCRIPTION, NOTES -> Part.DESCRIPTION;
                        case TECHNICAL, APPENDIX -> Part.TECHNICAL;
                    },
                    text,
                    topic);
        }
    }

    private record Signers(boolean onlyNeurologists) {}

    private record Naming(ElectrodeNames electrodes) {}

    /** The list that a workspace begins with, and stores once it is changed. The stock phrases are added to it on reading. */
    private static final List<Phrase> STARTERS = List.of(
            new Phrase(Part.HISTORY, "Referred after a first unprovoked seizure."),
            new Phrase(Part.HISTORY, "Known epilepsy, with a change in seizure frequency."),
            new Phrase(Part.HISTORY, "Takes no antiseizure medication."),
            new Phrase(Part.TECHNICAL, "Recorded in wakefulness and sleep."),
            new Phrase(Part.TECHNICAL, "Hyperventilation and photic stimulation were performed."),
            new Phrase(Part.DESCRIPTION, "The posterior rhythm attenuates with eye opening."),
            new Phrase(Part.DESCRIPTION, "Vertex waves and spindles are symmetric in sleep."),
            new Phrase(Part.DESCRIPTION, "Sleep was not recorded."),
            new Phrase(Part.IMPRESSION, "Normal EEG."),
            new Phrase(Part.IMPRESSION, "Abnormal EEG because of focal epileptiform discharges."),
            new Phrase(Part.IMPRESSION, "Abnormal EEG because of generalised epileptiform discharges."),
            new Phrase(Part.CORRELATION, "A normal EEG does not rule out epilepsy."),
            new Phrase(Part.CORRELATION, "The findings indicate an increased risk of seizures."),
            new Phrase(Part.CORRELATION, "A longer recording that includes sleep may help."));

    private final Documents documents;

    public Stationery(Workspace workspace) {
        documents = workspace.documents();
    }

    public Department department() {
        return documents
                .read(DEPARTMENT)
                .map(text -> StoredJson.read(text, Department.class))
                .orElseGet(() -> new Department("", "", Paper.usualIn(Locale.getDefault())));
    }

    public void setDepartment(Department department) {
        documents.write(DEPARTMENT, StoredJson.write(department));
    }

    /** Whether a script, too, must name a neurologist to sign. The window always asks for one. */
    @Internal
    public boolean onlyNeurologistsSign() {
        return documents
                .read(SIGNERS)
                .map(text -> StoredJson.read(text, Signers.class).onlyNeurologists())
                .orElse(false);
    }

    @Internal
    public void setOnlyNeurologistsSign(boolean required) {
        documents.write(SIGNERS, StoredJson.write(new Signers(required)));
    }

    /** For drafts and single pages. A signed report keeps the names that it was signed with. */
    @Internal
    public ElectrodeNames electrodeNames() {
        return documents
                .read(NAMES)
                .map(text -> StoredJson.read(text, Naming.class).electrodes())
                .orElse(ElectrodeNames.MODERN);
    }

    @Internal
    public void setElectrodeNames(ElectrodeNames names) {
        documents.write(NAMES, StoredJson.write(new Naming(names)));
    }

    public List<Phrase> phrases() {
        List<Phrase> dropped = parse(documents.read(DROPPED).orElse(""), List.of());
        return Stream.concat(
                        parse(documents.read(PHRASES).orElse(""), STARTERS).stream(),
                        StockPhrases.ALL.stream().filter(phrase -> !dropped.contains(phrase)))
                .distinct()
                .toList();
    }

    public void addPhrase(Phrase phrase) {
        change(
                PHRASES,
                STARTERS,
                phrases -> Stream.concat(phrases, Stream.of(phrase)).distinct());
    }

    public void removePhrase(Phrase phrase) {
        change(PHRASES, STARTERS, phrases -> phrases.filter(kept -> !kept.equals(phrase)));
        if (StockPhrases.ALL.contains(phrase)) {
            change(
                    DROPPED,
                    List.of(),
                    phrases -> Stream.concat(phrases, Stream.of(phrase)).distinct());
        }
    }

    private void change(String name, List<Phrase> atFirst, UnaryOperator<Stream<Phrase>> change) {
        documents.change(
                name,
                text -> StoredJson.write(
                        change.apply(parse(text, atFirst).stream()).toList()));
    }

    private static List<Phrase> parse(String text, List<Phrase> atFirst) {
        return text.isEmpty() ? atFirst : List.of(StoredJson.read(text, Phrase[].class));
    }
}
