package org.nasion.ui.technician;

import java.util.List;
import java.util.Optional;
import org.nasion.clip.ClipList;
import org.nasion.recording.Span;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.report.ClipExport;

/** Quick notes, the file's annotations, an electrode that is bad for a stretch, and the clip list. */
public final class TechnicianFeature implements Feature {
    static final Messages TEXT = Messages.of("technician");
    /** For the first notes of the list. The other function keys have their own meanings. */
    static final List<String> NOTE_KEYS = List.of("F2", "F3", "F4", "F8", "F9", "F12");

    @Override
    public void addTo(StudyContext study) {
        QuickNotes notes = new QuickNotes(study.study(), study.tasks());
        study.add(action("notes", () -> NotesDialog.choose(study.window(), notes, number -> note(study, notes, number)))
                .keys("Z")
                .atPointer());
        for (String key : NOTE_KEYS) {
            int number = NOTE_KEYS.indexOf(key);
            study.add(
                    Action.of(MenuName.REVIEW, TEXT.get("notes.numbered", number + 1), () -> note(study, notes, number))
                            .in(TEXT.get("menu"))
                            .keys(key));
        }
        study.add(action("annotations", new AnnotationsDialog(study)::show)
                .keys("Shift+Z")
                .openingGroup());
        study.add(action("stretch", () -> BadStretchDialog.show(study, chosenOrPage(study)))
                .keys("Shift+B")
                .atPointer());
        study.add(action("clips.add", () -> addClip(study))
                .keys("Shift+C")
                .atPointer()
                .openingGroup());
        study.add(action("clips", () -> ClipsDialog.show(study)).keys("Shift+K"));
        study.page().setMarks(study.marks().all());
        study.marks()
                .allProperty()
                .addListener((property, was, now) -> study.page().setMarks(now));
    }

    private static Action action(String key, Runnable command) {
        return Action.of(MenuName.REVIEW, TEXT.get(key), command).in(TEXT.get("menu"));
    }

    private static void note(StudyContext study, QuickNotes notes, int number) {
        long cursor = Math.min(study.page().cursorMicros(), study.page().info().durationMicros() - 1);
        Span span = chosen(study).orElse(new Span(cursor, cursor));
        notes.add(number, span, words -> {
            study.marks().refresh();
            study.tasks()
                    .say(
                            words.isEmpty()
                                    ? TEXT.get("notes.missing", number + 1)
                                    : TEXT.get(
                                            "notes.done",
                                            words,
                                            study.page().clock().time(span.startMicros())));
        });
    }

    private static void addClip(StudyContext study) {
        Span span = chosenOrPage(study);
        ClipList clips = new ClipList(study.study());
        study.tasks()
                .write(
                        () -> {
                            clips.add(span);
                            return clips.summary();
                        },
                        summary -> study.tasks()
                                .say(TEXT.get(
                                        "clips.added",
                                        ClipExport.sizeOf(summary, study.page().info(), false))));
    }

    private static Optional<Span> chosen(StudyContext study) {
        return study.page().selection().filter(Selection::isStretch).map(Selection::span);
    }

    private static Span chosenOrPage(StudyContext study) {
        return chosen(study).orElse(study.page().span());
    }
}
