package org.nasion.ui.trend;

import static org.nasion.ui.trend.TrendsViewModel.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.trend.StudyTrends;
import org.nasion.trend.plot.Plot;
import org.nasion.ui.Icons;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.StudyContext;

/** The lanes under one line of controls. Its top edge can be dragged, up to the whole height of the traces. */
final class TrendPanel extends BorderPane {
    private static final String SHARE = "trends.share";
    private static final double LEAST_SHARE = 0.2;

    private final TrendsViewModel model;
    private final DoubleProperty share = new SimpleDoubleProperty();
    private double usualShare;

    TrendPanel(StudyContext study, TrendsViewModel model, Runnable hide) {
        this.model = model;
        Preferences preferences = study.window().preferences();
        usualShare = preferences.number(SHARE, 0.55, LEAST_SHARE, 1);
        share.set(usualShare);
        Label readout = new Label();
        readout.setId("trend-values");
        readout.setMaxWidth(Double.MAX_VALUE);
        readout.setPrefWidth(0);
        HBox.setHgrow(readout, Priority.ALWAYS);
        LongConsumer goTo = micros -> {
            share.set(Math.min(usualShare, 0.7));
            study.page().goTo(micros);
        };
        TrendLanes lanes = new TrendLanes(model, study.page(), study.window().palette(), goTo, readout::setText);
        setCenter(lanes);
        Menus.offerOn(
                this,
                () -> Stream.of(
                                laneChoices().stream().map(lane -> lane.in(TEXT.get("lanes"))),
                                Stream.of(
                                        Action.of(MenuName.VIEW, TEXT.get("zoomIn"), () -> zoom(0.5, study.page()))
                                                .keys("Ctrl+="),
                                        Action.of(MenuName.VIEW, TEXT.get("zoomOut"), () -> zoom(2, study.page()))
                                                .keys("Ctrl+-"),
                                        Action.of(MenuName.VIEW, TEXT.get("whole"), model::showAll),
                                        new Copying(study.window())
                                                .picture(lanes)
                                                .openingGroup()),
                                reportChoices().stream(),
                                Stream.of(Action.of(MenuName.VIEW, TEXT.get("hide"), hide)
                                        .openingGroup()))
                        .flatMap(actions -> actions)
                        .toList());

        HBox bar = new HBox(
                menu("lanes", this::laneChoices),
                Icons.button(Feather.ZOOM_IN, TEXT.get("zoomIn"), () -> zoom(0.5, study.page())),
                Icons.button(Feather.ZOOM_OUT, TEXT.get("zoomOut"), () -> zoom(2, study.page())),
                Icons.button(Feather.CODE, TEXT.get("whole"), model::showAll),
                readout,
                menu("report", this::reportChoices),
                Icons.button(Feather.MAXIMIZE_2, TEXT.get("fill"), this::toggleFilling),
                Icons.button(Feather.X, TEXT.get("hide"), hide));
        bar.getStyleClass().add("trend-bar");
        readout.setCursor(Cursor.V_RESIZE);
        readout.setMaxHeight(Double.MAX_VALUE);
        readout.setOnMouseDragged(event -> {
            double bottom = localToScene(0, getHeight()).getY();
            usualShare = Math.max(
                    LEAST_SHARE,
                    Math.min(1, share.get() * (bottom - event.getSceneY() + bar.getHeight() / 2) / getHeight()));
            share.set(usualShare);
        });
        readout.setOnMouseReleased(event -> preferences.put(SHARE, usualShare));
        setTop(bar);
        setMinSize(0, 0);
    }

    /** Of the height that the traces and the panel have together. */
    ReadOnlyDoubleProperty shareProperty() {
        return share;
    }

    void toggleFilling() {
        share.set(share.get() < 1 ? 1 : Math.min(usualShare, 0.7));
    }

    void zoom(double factor, PageViewModel page) {
        model.zoom(
                factor,
                model.span().overlaps(page.span())
                        ? page.span().middleMicros()
                        : model.span().middleMicros());
    }

    private static MenuButton menu(String key, Supplier<List<Action>> actions) {
        MenuButton button = Menus.button(actions);
        button.setText(TEXT.get(key));
        button.getStyleClass().add("flat");
        button.setFocusTraversable(false);
        return button;
    }

    private List<Action> reportChoices() {
        return List.of(
                Action.of(MenuName.FILE, TEXT.get("report.add"), () -> model.putInReport(true)),
                Action.of(MenuName.FILE, TEXT.get("report.remove"), () -> model.putInReport(false)));
    }

    private List<Action> laneChoices() {
        List<Action> actions = new ArrayList<>();
        for (StudyTrends.Preset preset : StudyTrends.Preset.values()) {
            actions.add(Action.of(MenuName.VIEW, TEXT.get("preset." + preset), () -> model.choose(preset.keys()))
                    .checkedWhen(() -> model.keys().equals(preset.keys())));
        }
        for (Plot plot : model.available()) {
            Action lane = Action.of(MenuName.VIEW, plot.title(), () -> model.toggle(plot.key()))
                    .checkedWhen(() -> model.keys().contains(plot.key()));
            actions.add(actions.size() == StudyTrends.Preset.values().length ? lane.openingGroup() : lane);
        }
        return actions;
    }
}
