package org.nasion.ui.review;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.pattern.Patterns;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.review.HistoryEntry;
import org.nasion.review.Verb;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Names;
import org.nasion.ui.feature.StudyContext;

/** The selected mark: what it is, the buttons that decide it, why the model proposed it, and its history. */
final class MarkDetails extends VBox {
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());

    private final StudyContext study;
    private final Label title = Forms.heading("");
    private final VBox body = new VBox();
    private final ScrollPane scroller = new ScrollPane(body);
    private final InvalidationListener renamer = observable -> {
        this.explained = null;
        show();
    };
    private @Nullable Mark explained;
    private List<Node> explanation = List.of();

    MarkDetails(StudyContext study, DecisionsViewModel decisions, MarkDialogs dialogs) {
        this.study = study;
        getStyleClass().add("mark-details");
        title.setWrapText(true);
        title.setMinHeight(USE_PREF_SIZE);
        body.getStyleClass().add("mark-body");
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroller, Priority.ALWAYS);
        HBox buttons = new HBox(
                4,
                button("accept", "A", decisions, decisions::accept),
                button("reject", "R", decisions, mark -> decisions.reject(mark, "")),
                Icons.button(
                        Feather.EDIT_2,
                        hint("correct", "E"),
                        () -> decisions.target().ifPresent(dialogs::correct)),
                Icons.button(
                        Feather.MESSAGE_SQUARE,
                        hint("comment", "C"),
                        () -> decisions.target().ifPresent(dialogs::comment)),
                Icons.button(Feather.ROTATE_CCW, hint("undo", "U"), decisions::undo));
        buttons.setAlignment(Pos.CENTER_LEFT);
        VBox head = new VBox(title, buttons);
        head.getStyleClass().add("mark-head");
        head.visibleProperty().bind(study.marks().selectedProperty().map(Optional::isPresent));
        head.managedProperty().bind(head.visibleProperty());
        getChildren().addAll(head, scroller);
        study.marks().selectedProperty().addListener((property, before, now) -> show());
        Names.chosenProperty().addListener(new WeakInvalidationListener(renamer));
        show();
    }

    /** Scrolls the explanation down (1) or up (-1) by most of what is in sight. */
    void scroll(int direction) {
        double inSight = scroller.getViewportBounds().getHeight();
        scroller.setVvalue(scroller.getVvalue() + direction * 0.8 * inSight / Math.max(1, body.getHeight() - inSight));
    }

    private static String hint(String key, String shortcut) {
        return Words.TEXT.get("button.key", Words.TEXT.get(key), shortcut);
    }

    private static Button button(String key, String shortcut, DecisionsViewModel decisions, Consumer<Mark> command) {
        Button button = new Button(hint(key, shortcut));
        button.getStyleClass().addAll("small", "button-outlined", key.equals("accept") ? "success" : "danger");
        button.setFocusTraversable(false);
        button.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(button, Priority.ALWAYS);
        button.setOnAction(event -> decisions.target().ifPresent(command));
        return button;
    }

    private void show() {
        Mark mark = study.marks().selected().orElse(null);
        if (mark == null) {
            body.getChildren().setAll(Forms.hint(Words.TEXT.get("details.none")));
            return;
        }
        if (explained == null
                || !mark.finding().equals(explained.finding())
                || !mark.evidence().equals(explained.evidence())
                || !mark.verdict().described().equals(explained.verdict().described())
                || (mark.kind() == MarkKind.SEIZURE && mark.status() != explained.status())) {
            explained = mark;
            explanation = study.detailsOf(mark);
        }
        title.setText(mark.kind() == MarkKind.PATTERN ? Words.title(mark.finding()) : Words.line(mark));
        Label facts = Forms.hint(String.join("\n", facts(mark)));
        facts.getStyleClass().remove("text-muted");
        body.getChildren().setAll(facts);
        body.getChildren().addAll(explanation);
        body.getChildren()
                .addAll(Forms.heading(Words.TEXT.get("history")), Forms.hint(String.join("\n", history(mark))));
    }

    private List<String> facts(Mark mark) {
        List<String> lines = new ArrayList<>();
        String time = study.page().clock().preciseTime(mark.span().startMicros());
        String status = Words.of(mark.status());
        lines.add(
                mark.span().durationMicros() == 0
                        ? time
                        : Words.TEXT.get("details.time", time, mark.span().durationSeconds()));
        if (mark.status() == MarkStatus.PROPOSED) {
            lines.add(Words.TEXT.get("details.confidence", status, mark.confidence()));
        } else if (mark.status() == MarkStatus.DISPUTED) {
            lines.add(Words.TEXT.get("details.disputed"));
        } else {
            lines.add(mark.verdict().byNeurologist() ? status : Words.TEXT.get("details.screened", status));
        }
        if (!mark.reason().isEmpty()) {
            lines.add(Words.TEXT.get("details.reason", mark.reason()));
        }
        if (!mark.comment().isEmpty()) {
            lines.add(Words.TEXT.get("details.comment", mark.comment()));
        }
        if (mark.kind() == MarkKind.PATTERN) {
            lines.addAll(ofPattern(mark));
        } else if (explanation.isEmpty() && !mark.description().isEmpty()) {
            lines.add(Names.in(mark.description()));
        }
        new Patterns(study.marks().shownIn(mark.span()).stream())
                .holding(mark)
                .ifPresent(pattern -> lines.add(Words.TEXT.get("details.inPattern", Words.line(pattern))));
        return lines;
    }

    private List<String> ofPattern(Mark pattern) {
        List<String> lines = new ArrayList<>(List.of(PatternFacts.of(pattern).sentence()));
        if (!pattern.finding().channels().isEmpty()) {
            lines.add(Words.TEXT.get(
                    "details.strongest",
                    Names.in(String.join(", ", pattern.finding().channels()))));
        }
        long discharges = Patterns.dischargesOf(pattern.finding(), study.marks().all()).stream()
                .filter(Mark::shownByDefault)
                .count();
        if (discharges > 0) {
            lines.add(Words.TEXT.get("details.discharges", discharges));
        }
        return lines;
    }

    private List<String> history(Mark mark) {
        return Stream.concat(
                        mark.model().isEmpty()
                                ? Stream.empty()
                                : Stream.of(Words.TEXT.get("history.proposed", mark.model())),
                        study.study().review().history(mark.id()).stream().map(MarkDetails::inWords))
                .toList();
    }

    private static String inWords(HistoryEntry entry) {
        String deed = Words.TEXT.get("history." + entry.verb().word());
        String particulars = Stream.of(
                        entry.verb() == Verb.CORRECT
                                ? Words.title(entry.finding()) + " " + Words.place(entry.finding())
                                : "",
                        entry.verb() == Verb.DESCRIBE
                                ? SeizureDescription.parse(entry.reason()).inWords()
                                : entry.reason(),
                        entry.comment())
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("; "));
        String step = Words.TEXT.get(
                "history." + entry.step().name(), entry.settles() ? Words.TEXT.get("history.settles", deed) : deed);
        return Words.TEXT.get(
                "history.entry",
                WHEN.format(entry.time()),
                entry.reviewer().name(),
                Words.of(entry.reviewer().role()),
                particulars.isEmpty() ? step : step + ": " + particulars);
    }
}
