package org.nasion.ui.technician;

import java.util.List;
import java.util.function.Consumer;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Documents;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Reviewers;
import org.nasion.study.Study;
import org.nasion.ui.feature.Tasks;

/** The workspace's list of notes that one key puts at the cursor. */
final class QuickNotes {
    private static final String DOCUMENT = "quick-notes/1";

    private final Documents documents;
    private final Review review;
    private final Reviewers reviewers;
    private final Tasks tasks;

    QuickNotes(Study study, Tasks tasks) {
        documents = study.workspace().documents();
        review = study.review();
        reviewers = study.workspace().reviewers();
        this.tasks = tasks;
    }

    void withList(Consumer<List<String>> then) {
        tasks.write(this::read, then);
    }

    /** A note a line. */
    void setList(String text) {
        tasks.write(() -> documents.write(DOCUMENT, text));
    }

    /** Adds the list's note of that number, counted from 0, and tells its words; they are empty when the list is shorter. */
    void add(int number, Span span, Consumer<String> then) {
        Reviewer who = reviewers.current();
        tasks.write(
                () -> {
                    String words = read().stream().skip(number).findFirst().orElse("");
                    if (!words.isEmpty()) {
                        review.decide(
                                who,
                                List.of(Change.add(new Finding(MarkKind.NOTE, "", span, List.of()))
                                        .withComment(words)));
                    }
                    return words;
                },
                then);
    }

    private List<String> read() {
        return documents
                .read(DOCUMENT)
                .orElseGet(() -> TechnicianFeature.TEXT.get("notes.usual"))
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
    }
}
