package org.nasion.ui.technician;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.nasion.base.ProblemException;
import org.nasion.mark.electrode.BadStretches;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Change;
import org.nasion.review.Reviewer;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.StudyContext;

/** Asks which electrode is bad, and from when to when. */
final class BadStretchDialog {
    private static final Messages TEXT = TechnicianFeature.TEXT;
    private static final double WIDTH = 440;
    private static final long HALF_A_DAY_MICROS = 12 * 3600 * Times.SECOND;

    private BadStretchDialog() {}

    static void show(StudyContext study, Span suggested) {
        PageViewModel page = study.page();
        List<String> names = study.study().reader().scalp().names();
        ComboBox<String> electrode = new ComboBox<>(
                FXCollections.observableArrayList(names.stream().map(Names::in).toList()));
        electrode.setId("stretch-electrode");
        electrode.setEditable(true);
        electrode.setValue(page.cursorRow().stream()
                .flatMap(row -> row.places().stream())
                .filter(names::contains)
                .map(Names::in)
                .findFirst()
                .orElse(""));
        long durationMicros = page.info().durationMicros();
        String lastTime = page.clock().time(Math.min(durationMicros, suggested.endMicros()));
        TextField from = new TextField(page.clock().time(suggested.startMicros()));
        TextField to = new TextField(lastTime);
        to.setId("stretch-to");
        to.setPromptText(TEXT.get("stretch.end"));
        Label problem = Forms.hint(TEXT.get("stretch.hint"));
        VBox content = Forms.column(
                WIDTH,
                labelled("stretch.electrode", electrode),
                labelled("stretch.from", from),
                labelled("stretch.to", to),
                problem);
        Dialog<ButtonType> dialog = Forms.dialog(
                study.window().stage(), TEXT.get("stretch.title"), content, ButtonType.OK, ButtonType.CANCEL);
        Forms.onPress(dialog, ButtonType.OK, problem, () -> {
            String name = known(electrode.getEditor().getText().strip(), names);
            long start = page.clock().parse(from.getText(), suggested.startMicros());
            long end = to.getText().isBlank()
                    ? durationMicros
                    : page.clock()
                            .parse(
                                    to.getText(),
                                    to.getText().equals(lastTime) ? suggested.endMicros() : start + HALF_A_DAY_MICROS);
            if (end - start < BadStretches.SHORTEST_MICROS) {
                throw new ProblemException(TEXT.get("stretch.short"));
            }
            Reviewer who = study.window().workspace().reviewers().current();
            Change change = Change.add(BadStretches.of(List.of(name), new Span(start, end)));
            study.tasks().write(() -> study.study().review().decide(who, List.of(change)), ids -> {
                study.marks().refresh();
                study.tasks()
                        .say(TEXT.get(
                                "stretch.done",
                                Names.in(name),
                                page.clock().time(start),
                                page.clock().time(end)));
            });
        });
        dialog.show();
        electrode.requestFocus();
    }

    /** By its old or its new name. */
    private static String known(String typed, List<String> names) {
        String modern = Electrode.named(typed).map(Electrode::name).orElse(typed);
        return names.stream()
                .filter(modern::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new ProblemException(TEXT.get("stretch.unknown", typed)));
    }

    private static Node labelled(String key, Node field) {
        Label label = new Label(TEXT.get(key));
        label.setLabelFor(field);
        return new VBox(3, label, field);
    }
}
