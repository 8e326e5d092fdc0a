package org.nasion.ui.artifacts;

import static org.nasion.ui.artifacts.ArtifactsFeature.TEXTS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.analysis.artifact.SignalQuality.ElectrodeQuality;
import org.nasion.recording.Times;
import org.nasion.ui.Forms;
import org.nasion.ui.Names;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.StudyContext;

/** The share of usable time, the head diagram, and the electrodes from worst to best. */
final class QualityView {
    private final StudyContext context;
    private final QualityViewModel model;
    private final QualityHead head = new QualityHead(this::choose);
    private final TableView<ElectrodeQuality> table = new TableView<>();
    private final Map<TableColumn<ElectrodeQuality, ?>, Function<ElectrodeQuality, String>> words = new HashMap<>();
    private final Label usable = new Label();
    private final Label losses = Forms.hint("");
    private final Label unfinished = new Label(TEXTS.get("unfinished"));
    private final Button leaveOut = new Button();
    private final HBox root;

    QualityView(StudyContext context) {
        this.context = context;
        model = new QualityViewModel(context.study(), context.marks(), context.tasks());
        usable.getStyleClass().add("title-2");
        usable.setId("usable-time");
        unfinished.getStyleClass().add("badge");
        unfinished
                .visibleProperty()
                .bind(context.analyses().stateProperty().isNotEqualTo(AnalysisViewModel.State.FINISHED));
        unfinished.managedProperty().bind(unfinished.visibleProperty());
        VBox diagram = new VBox(
                6, head.node(), Forms.hint(TEXTS.get("legend", QualityHead.GOOD_PERCENT, QualityHead.FAIR_PERCENT)));
        diagram.setAlignment(Pos.CENTER);
        VBox figures = new VBox(8, usable, losses, unfinished, table(), buttons());
        figures.setPrefWidth(620);
        root = new HBox(32, diagram, figures);
        root.setAlignment(Pos.CENTER);
        root.setPadding(new Insets(14, 20, 14, 20));
        model.qualityProperty().addListener((property, before, now) -> now.ifPresent(this::show));
        context.page().badElectrodesProperty().addListener((property, before, now) -> {
            table.refresh();
            showChoice();
        });
        root.sceneProperty().addListener((property, before, scene) -> {
            if (scene == null) {
                model.close();
            } else {
                model.open();
                Platform.runLater(table::requestFocus);
            }
        });
    }

    Node node() {
        return root;
    }

    private Node table() {
        column(TEXTS.get("electrode"), ElectrodeQuality::name);
        column(
                TEXTS.get("clean"),
                quality -> isBad(quality) ? TEXTS.get("leftOut") : TEXTS.get("share", quality.cleanShare()));
        for (ArtifactKind kind : ArtifactKind.values()) {
            column(
                    TEXTS.get("kind." + kind.word()),
                    quality -> isBad(quality) || !quality.lostShares().containsKey(kind)
                            ? ""
                            : TEXTS.get("share", quality.lostShares().get(kind)));
        }
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.setFixedCellSize(24);
        table.getStyleClass().add("dense");
        table.setPlaceholder(Forms.hint(TEXTS.get("counting")));
        table.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> showChoice());
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        Copying copying = new Copying(context.window());
        Menus.offerOn(
                table,
                () -> Stream.concat(
                                Stream.of(
                                        Action.of(MenuName.GO, TEXTS.get("next"), this::showNext),
                                        Action.of(MenuName.MONTAGE, leaveOut.getText(), this::toggleBad)),
                                copying.table(table, words).stream())
                        .toList());
        Menus.answerKeysOn(table, () -> copying.table(table, words));
        VBox.setVgrow(table, Priority.ALWAYS);
        return table;
    }

    private void column(String title, Function<ElectrodeQuality, String> text) {
        TableColumn<ElectrodeQuality, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> Names.following(text.apply(cell.getValue())));
        words.put(column, quality -> Names.in(text.apply(quality)));
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
    }

    private Node buttons() {
        Button next = new Button(TEXTS.get("next"));
        next.setOnAction(event -> showNext());
        leaveOut.setOnAction(event -> toggleBad());
        HBox buttons = new HBox(8, next, leaveOut);
        buttons.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        return buttons;
    }

    private void press(KeyEvent event) {
        if (event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case ENTER -> showNext();
            case SPACE -> toggleBad();
            case ESCAPE, Q -> context.focusTraces();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void show(SignalQuality quality) {
        String chosen = chosen().orElse("");
        table.setPlaceholder(new Label(TEXTS.get("noElectrodes")));
        usable.setText(
                quality.electrodes().isEmpty()
                        ? TEXTS.get("noElectrodes")
                        : TEXTS.get("usable", QualityHead.percent(quality.usableShare())));
        double seconds = context.page().info().recordedSeconds();
        String lost = quality.lostShares().entrySet().stream()
                .map(entry -> TEXTS.get("kind." + entry.getKey().word()) + " " + TEXTS.get("share", entry.getValue()))
                .collect(Collectors.joining(" · "));
        losses.setText(TEXTS.get(
                        "time",
                        RecordingClock.elapsed(Times.micros(quality.usableShare() * seconds)),
                        RecordingClock.elapsed(Times.micros(seconds)))
                + (lost.isEmpty() ? "" : " " + TEXTS.get("lost", lost)));
        table.getItems()
                .setAll(quality.electrodes().stream()
                        .sorted(Comparator.comparingDouble(electrode -> isBad(electrode) ? -1 : electrode.cleanShare()))
                        .toList());
        table.getSelectionModel().selectFirst();
        choose(chosen);
    }

    private Optional<String> chosen() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem()).map(ElectrodeQuality::name);
    }

    private void choose(String name) {
        table.getItems().stream()
                .filter(quality -> quality.name().equals(name))
                .findFirst()
                .ifPresent(table.getSelectionModel()::select);
        showChoice();
    }

    private void showChoice() {
        String name = chosen().orElse("");
        head.show(table.getItems(), bad(), name);
        Names.show(leaveOut, TEXTS.get(bad().contains(name) ? "useAgain" : "leaveOut", name));
    }

    private Set<String> bad() {
        return context.page().badElectrodesProperty().get();
    }

    private boolean isBad(ElectrodeQuality quality) {
        return bad().contains(quality.name());
    }

    private void toggleBad() {
        chosen().ifPresent(name -> {
            Set<String> names = new HashSet<>(bad());
            if (!names.remove(name)) {
                names.add(name);
            }
            context.setBadElectrodes(names);
        });
    }

    private void showNext() {
        long after = context.marks()
                .selected()
                .filter(mark -> mark.span().overlaps(context.page().span()))
                .map(mark -> mark.span().startMicros())
                .orElse(context.page().span().startMicros() - 1);
        chosen().ifPresent(name -> model.nextArtifact(name, after)
                .ifPresentOrElse(
                        mark -> {
                            context.focusTraces();
                            context.marks().goTo(mark);
                        },
                        () -> context.tasks().say(TEXTS.get("noArtifact", Names.in(name)))));
    }
}
