package org.nasion.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.analysis.Outcome;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.Tasks;

/** The foot of the window: where the page is, passing remarks, long work, and the state of the analyses. */
final class StatusLine extends HBox {
    private static final Messages TEXT = Messages.VIEWER;
    private static final Duration REMARK_TIME = Duration.seconds(8);

    private final HBox buttons = group();
    private final HBox place = group();
    private final HBox jobs = group();
    private final HBox analyses = group();
    private final HBox extras = group();

    StatusLine(Tasks tasks) {
        Label remark = new Label();
        remark.setId("remark");
        remark.setMaxWidth(Double.MAX_VALUE);
        remark.setPrefWidth(0);
        setHgrow(remark, Priority.ALWAYS);
        PauseTransition fade = new PauseTransition(REMARK_TIME);
        fade.setOnFinished(event -> remark.setText(""));
        tasks.noteProperty().addListener(observable -> {
            Tasks.Note note = tasks.noteProperty().get();
            remark.setText(note.failure() ? "" : note.text());
            fade.playFromStart();
        });
        tasks.jobs().addListener((ListChangeListener<Job>) change -> jobs.getChildren()
                .setAll(tasks.jobs().stream().map(StatusLine::job).toList()));
        getChildren().addAll(buttons, place, remark, jobs, analyses, extras);
        getStyleClass().add("status-line");
    }

    private static HBox group(Node... children) {
        HBox group = new HBox(8, children);
        group.setAlignment(Pos.CENTER_LEFT);
        group.setMinWidth(USE_PREF_SIZE);
        group.managedProperty().bind(Bindings.isNotEmpty(group.getChildren()));
        return group;
    }

    private static Node job(Job job) {
        return running(job.title(), job.progressProperty(), job::cancel);
    }

    private static Node running(String title, ObservableValue<Number> progress, Runnable cancel) {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(progress);
        bar.getStyleClass().add("small");
        return group(new Label(title), bar, Icons.button(Feather.X, TEXT.get("status.cancel"), cancel));
    }

    /** The buttons act on the traces, so they rest while a view hides those. */
    void restButtonsWhile(ObservableValue<Boolean> hidden) {
        buttons.disableProperty().bind(hidden);
    }

    void add(Node extra) {
        extras.getChildren().add(extra);
    }

    /** A button for each action that has an icon. */
    void showButtons(List<Action> actions) {
        buttons.setSpacing(0);
        buttons.getChildren().clear();
        actions.forEach(action -> action.icon().ifPresent(icon -> {
            String key = action.combinations().keySet().stream()
                    .findFirst()
                    .map(name -> " (" + name + ")")
                    .orElse("");
            Button button = Icons.button(icon.getValue(), action.text() + key, action::run);
            button.graphicProperty().bind(icon.map(Icons::of));
            if (action.caption().isEmpty()) {
                buttons.getChildren().add(button);
            } else {
                HBox.setMargin(button, new Insets(0, 0, 0, buttons.getChildren().isEmpty() ? 0 : 12));
                buttons.getChildren().addAll(button, new Label(action.caption()));
            }
        }));
    }

    void show(Optional<Reading> reading) {
        buttons.getChildren().clear();
        place.getChildren().clear();
        analyses.getChildren().clear();
        reading.ifPresent(open -> {
            if (open.page().info().simulated()) {
                Label simulated = new Label(TEXT.get("status.simulated"));
                simulated.getStyleClass().add("badge");
                place.getChildren().add(simulated);
            }
            place.getChildren().add(position(open));
        });
    }

    /** Drawn rather than laid out, so that a page turn sets off no layout of the window. */
    private static Node position(Reading reading) {
        PageViewModel page = reading.page();

        String clockShape = page.info().start() == null ? "000:00:00" : "0000-00-00  00:00:00";
        Surface position = new Surface(reading.palette(), 11.5, (painter, width, height) -> {
            long start = page.shownProperty().get().span().startMicros();
            String clock = (page.clock().date(start) + "  " + page.clock().time(start)).strip();
            painter.fill(0, 0, width, height, painter.palette().panel());
            painter.text(clock, 0, height / 2, HPos.LEFT, painter.palette().text());
            painter.text(
                    RecordingClock.elapsed(start) + " "
                            + TEXT.get(
                                    "status.of",
                                    RecordingClock.elapsed(page.info().durationMicros())),
                    painter.textWidth(clockShape) + 12,
                    height / 2,
                    HPos.LEFT,
                    painter.palette().muted());
        });
        position.setPrefSize(page.info().start() == null ? 210 : 290, 18);
        position.setMaxHeight(18);
        page.shownProperty().addListener((property, before, now) -> position.repaint());
        return position;
    }

    void follow(AnalysisViewModel model) {
        HBox state = group();
        analyses.getChildren().setAll(state);
        model.stateProperty()
                .addListener((property, before, now) -> state.getChildren().setAll(describe(model)));
        state.getChildren().setAll(describe(model));
    }

    private static Node describe(AnalysisViewModel model) {
        return switch (model.stateProperty().get()) {
            case RUNNING -> running(TEXT.get("analysis.running"), model.progressProperty(), model::cancel);
            case STOPPED ->
                group(
                        new Label(TEXT.get("analysis.stopped")),
                        Icons.button(Feather.PLAY, TEXT.get("analysis.run"), model::run));
            case FINISHED -> finished(model.outcomesProperty().get());
        };
    }

    private static Node finished(List<Outcome> outcomes) {
        long whole = outcomes.stream()
                .filter(outcome ->
                        outcome instanceof Outcome.Done && outcome.kind().makesMarks())
                .count();
        long all =
                outcomes.stream().filter(outcome -> outcome.kind().makesMarks()).count();
        Label label = new Label(
                whole == all ? TEXT.get("analysis.finished") : TEXT.get("analysis.partly", whole, all),
                Icons.of(whole == all ? Feather.CHECK : Feather.INFO));
        label.setTooltip(
                new Tooltip(outcomes.stream().map(RecordingDetails::describe).collect(Collectors.joining("\n"))));
        return label;
    }
}
