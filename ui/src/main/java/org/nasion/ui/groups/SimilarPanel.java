package org.nasion.ui.groups;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SelectionMode;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.group.Match;
import org.nasion.mark.MarkKind;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.StudyContext;

/** The side panel's list of matches. Moving through it turns the page. */
final class SimilarPanel {
    private final StudyContext context;
    private final SimilarViewModel similar;
    private final ListView<Match> list = new ListView<>();
    private final Sparkline waveform;
    private final Label title = Forms.heading("");
    private final Label state = Forms.hint("");
    private final ProgressBar progress = new ProgressBar();
    private final Button stop;
    private final VBox root;
    private boolean refilling;

    SimilarPanel(StudyContext context, SimilarViewModel similar) {
        this.context = context;
        this.similar = similar;
        waveform = new Sparkline(context, 64, 40);
        stop = Icons.button(Feather.X, Texts.get("similar.stop"), this::stopOrClear);
        VBox words = new VBox(2, title, state);
        HBox.setHgrow(words, Priority.ALWAYS);
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.getStyleClass().add("small");
        progress.progressProperty()
                .bind(similar.jobProperty()
                        .flatMap(job -> job.map(Job::progressProperty).orElse(null))
                        .orElse(0));
        progress.visibleProperty()
                .bind(similar.jobProperty()
                        .flatMap(job -> job.map(Job::runningProperty).orElse(null))
                        .orElse(false));
        Label hint = Forms.hint(Texts.get("similar.keys"));
        hint.getStyleClass().add("fine");
        root = new VBox(6, new HBox(8, waveform.node(), words, stop), progress, matches(), marking(), hint);
        root.setPadding(new Insets(8));
        similar.matchesProperty().addListener((property, before, now) -> refill());
        Stream.of(similar.soughtProperty(), similar.completeProperty(), progress.visibleProperty())
                .forEach(value -> value.addListener((property, before, now) -> describe()));
        Stream.of(context.marks().shownProperty(), similar.kindProperty())
                .forEach(value -> value.addListener(observable -> list.refresh()));
        refill();
    }

    Node node() {
        return root;
    }

    void takeFocus() {
        Platform.runLater(list::requestFocus);
    }

    private Node matches() {
        list.setId("similar-matches");
        list.setCellFactory(unused -> new MatchCell(context, similar));
        list.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        list.getSelectionModel().selectedItemProperty().addListener((property, before, match) -> {
            if (match != null && !refilling) {
                visit(match);
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Menus.offerOn(list, this::actions);
        VBox.setVgrow(list, Priority.ALWAYS);
        return list;
    }

    private List<Action> actions() {
        int at = list.getSelectionModel().getSelectedIndex();
        return List.of(
                Action.of(
                                MenuName.REVIEW,
                                Texts.get(
                                        "similar.markAs",
                                        similar.kindProperty().get().look().noun()),
                                this::markSelected)
                        .enabledWhen(() -> at >= 0),
                Action.of(
                                MenuName.REVIEW,
                                Texts.get("similar.selectAbove"),
                                () -> list.getSelectionModel().selectRange(0, at + 1))
                        .enabledWhen(() -> at >= 0),
                new Copying(context.window())
                        .rows(
                                Messages.VIEWER.get("copy.list"),
                                () -> list.getItems().stream()
                                        .map(match -> List.of(
                                                context.page()
                                                        .clock()
                                                        .preciseTime(
                                                                match.span().startMicros()),
                                                Texts.get(
                                                        "similar.likeness", match.similarity(), match.relativeSize()))))
                        .openingGroup());
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER) {
            markSelected();
        } else if (event.getCode() == KeyCode.ESCAPE && progress.isVisible()) {
            similar.cancel();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            context.focusTraces();
        } else if (event.getCode() == KeyCode.DOWN && list.getSelectionModel().isEmpty()) {
            list.getSelectionModel().selectFirst();
        } else {
            return;
        }
        event.consume();
    }

    /** The selected mark follows, so the keys that decide never act on one that is off the page. */
    private void visit(Match match) {
        context.page().reveal(match.span());
        similar.markAt(match).ifPresentOrElse(context.marks()::select, context.marks()::selectNone);
        context.repaint();
    }

    Optional<Match> current() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    private Node marking() {
        ChoiceBox<MarkKind> kinds = new ChoiceBox<>(FXCollections.observableArrayList(MarkKind.ON_PAGES));
        kinds.valueProperty().bindBidirectional(similar.kindProperty());
        kinds.setAccessibleText(Texts.get("similar.kind"));
        kinds.setConverter(Forms.naming(kind -> kind.look().title()));
        Button mark = new Button(Texts.get("similar.mark"));
        mark.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        mark.setOnAction(event -> markSelected());
        return new HBox(6, mark, kinds);
    }

    private void markSelected() {
        List<Match> chosen = List.copyOf(list.getSelectionModel().getSelectedItems());
        if (!chosen.isEmpty()) {
            similar.mark(chosen, title.getText());
            int next = list.getItems().indexOf(chosen.get(chosen.size() - 1)) + 1;
            if (next < list.getItems().size()) {
                list.getSelectionModel().clearAndSelect(next);
                list.scrollTo(Math.max(0, next - 3));
            }
        }
    }

    private void stopOrClear() {
        if (progress.isVisible()) {
            similar.cancel();
        } else {
            similar.clear();
            context.focusTraces();
        }
    }

    private void refill() {
        List<Match> selected = List.copyOf(list.getSelectionModel().getSelectedItems());
        refilling = true;
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(similar.matchesProperty().get());
        selected.stream().filter(list.getItems()::contains).forEach(list.getSelectionModel()::select);
        refilling = false;
        describe();
    }

    private String titleOf(SimilarViewModel.Sought like) {
        return like.earlierGroup()
                .map(name -> Texts.get("similar.earlier", Names.ofGroup(name)))
                .orElseGet(() -> Texts.get(
                        "similar.like",
                        Names.in(like.channel()),
                        context.page().clock().time(like.finding().span().startMicros())));
    }

    private void describe() {
        Optional<SimilarViewModel.Sought> sought = similar.soughtProperty().get();
        waveform.show(sought.map(SimilarViewModel.Sought::microvolts).orElse(new float[0]));
        title.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> sought.map(this::titleOf).orElse(""), Names.chosenProperty()));
        int count = list.getItems().size();
        String ended = similar.completeProperty().get() ? "similar.found" : "similar.stopped";
        state.setText(
                sought.isEmpty()
                        ? Texts.get("similar.choose")
                        : Texts.get(progress.isVisible() ? "similar.searching" : ended, count));
        stop.setVisible(sought.isPresent());
    }
}
