package org.nasion.report;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nasion.review.Documents;
import org.nasion.review.Workspace;

/** What all of a workspace's reports share: the department's heading and the reusable phrases. These calls use the disk. */
public final class Stationery {
    private static final String DEPARTMENT = "report/department";
    private static final String PHRASES = "report/phrases";

    /** A sentence that a reader can put into a part. */
    public record Phrase(Part part, String text) {}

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

    public List<Phrase> phrases() {
        return parse(documents.read(PHRASES).orElse(""));
    }

    public void addPhrase(Phrase phrase) {
        changePhrases(phrases -> Stream.concat(phrases, Stream.of(phrase)).distinct());
    }

    public void removePhrase(Phrase phrase) {
        changePhrases(phrases -> phrases.filter(kept -> !kept.equals(phrase)));
    }

    private void changePhrases(UnaryOperator<Stream<Phrase>> change) {
        documents.change(
                PHRASES,
                text -> StoredJson.write(change.apply(parse(text).stream()).toList()));
    }

    private static List<Phrase> parse(String text) {
        return text.isEmpty() ? STARTERS : List.of(StoredJson.read(text, Phrase[].class));
    }
}
