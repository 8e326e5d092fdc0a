package org.nasion.ui.models;

import static org.nasion.ui.models.ModelsViewModel.TEXT;

import java.io.File;
import java.util.Optional;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.retraining.Source;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.Job;

/** The analyses and their versions on the left; the chosen version's comparison and card on the right. */
final class ModelsView extends BorderPane {
    private static final double SIDE_WIDTH = 400;
    private static final double ROW_HEIGHT = 30;

    private final ModelsViewModel model;
    private final Window owner;
    private final ListView<AnalysisKind> analyses =
            new ListView<>(FXCollections.observableList(AnalysisKind.DETECTORS));
    private final ListView<Model> versions = new ListView<>();
    private final Label decisions = Forms.hint("");
    private final Button retrain = new Button(TEXT.get("retrain"));
    private final Button activate = new Button(TEXT.get("activate"));
    private final Button rename = new Button(TEXT.get("name"));
    private final ScrollPane card = new ScrollPane();

    ModelsView(ModelsViewModel model, Window owner) {
        this.model = model;
        this.owner = owner;
        card.setFitToWidth(true);
        card.setFocusTraversable(true);
        setLeft(side());
        setCenter(card);
        model.overview.addListener((property, before, now) -> now.ifPresent(this::show));
        model.chosen.addListener((property, before, now) -> showChosen());
        model.retraining.addListener(
                (property, before, now) -> retrain.setText(TEXT.get(now.isPresent() ? "cancel" : "retrain")));
    }

    void focusAnalyses() {
        analyses.requestFocus();
    }

    private Node side() {
        analyses.setCellFactory(list -> cell(AnalysisKind::title));
        analyses.setFixedCellSize(ROW_HEIGHT);
        analyses.setMinHeight(ROW_HEIGHT * AnalysisKind.DETECTORS.size() + 4);
        analyses.setPrefHeight(analyses.getMinHeight());
        analyses.getSelectionModel().select(model.kind.get());
        analyses.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                model.kind.set(now);
            }
        });
        versions.setCellFactory(list -> cell(version ->
                (model.isActive(version)
                                ? TEXT.get("active", version.card().title())
                                : version.card().title()) + "\n" + version.id() + ", " + version.origin()));
        versions.setFixedCellSize(ROW_HEIGHT * 1.6);
        versions.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                model.chosen.set(Optional.of(now));
            }
        });
        VBox.setVgrow(versions, Priority.ALWAYS);
        VBox side = Forms.column(
                SIDE_WIDTH,
                analyses,
                decisions,
                retrain,
                Forms.heading(TEXT.get("versions")),
                versions,
                versionButtons());
        side.setPadding(new Insets(16));
        retrain.setOnAction(event -> model.retraining
                .get()
                .ifPresentOrElse(
                        Job::cancel,
                        () -> model.overview
                                .get()
                                .ifPresent(overview -> ModelDialogs.retrain(owner, model, overview))));
        return side;
    }

    private Node versionButtons() {
        activate.getStyleClass().add("accent");
        activate.setOnAction(event -> model.chosen.get().ifPresent(model::activate));
        Button export = new Button(TEXT.get("export"));
        export.setOnAction(event -> model.chosen.get().ifPresent(version -> {
            FileChooser chooser = chooser();
            chooser.setInitialFileName(version.id() + ".json");
            Optional.ofNullable(chooser.showSaveDialog(owner))
                    .map(File::toPath)
                    .ifPresent(file -> model.export(version, file));
        }));
        Button bring = new Button(TEXT.get("import"));
        bring.setOnAction(event -> Optional.ofNullable(chooser().showOpenDialog(owner))
                .map(File::toPath)
                .ifPresent(model::importFrom));
        rename.setOnAction(
                event -> model.chosen.get().ifPresent(version -> ModelDialogs.rename(owner, model, version)));
        return new FlowPane(6, 6, activate, rename, export, bring);
    }

    private static FileChooser chooser() {
        FileChooser chooser = new FileChooser();
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(TEXT.get("files"), "*.json"));
        return chooser;
    }

    private void show(ModelsViewModel.Overview overview) {
        versions.getItems().setAll(overview.versions());
        decisions.setText(TEXT.get(
                        "decisions",
                        overview.usual().stream().mapToLong(Source::confirmed).sum(),
                        overview.usual().stream().mapToLong(Source::rejected).sum())
                + TEXT.get(
                        "simulated",
                        overview.sources().size() - overview.usual().size())
                + overview.shortfall()
                        .map(missing -> "\n" + TEXT.get("shortfall", missing))
                        .orElse(""));
        retrain.setDisable(
                overview.shortfall().isPresent() && model.retraining.get().isEmpty());
        showChosen();
    }

    private void showChosen() {
        rename.setDisable(model.chosen
                .get()
                .map(version -> version.origin().equals(Model.BUNDLED))
                .orElse(true));
        activate.setDisable(model.chosen.get().map(model::isActive).orElse(true));
        model.chosen.get().filter(versions.getItems()::contains).ifPresent(version -> {
            versions.getSelectionModel().select(version);
            card.setContent(new CardView(version, model.comparisonOf(version)));
        });
    }

    private static <T> ListCell<T> cell(Function<T, String> text) {
        ListCell<T> cell = new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? null : text.apply(item));
            }
        };
        cell.setPrefWidth(0);
        return cell;
    }
}
