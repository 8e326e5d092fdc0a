package org.nasion.ui.sleep;

import static org.nasion.ui.sleep.SleepViewModel.TEXT;

import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.nasion.sleep.SleepFigures;
import org.nasion.sleep.Stage;
import org.nasion.ui.Forms;
import org.nasion.ui.Names;

/** Time asleep, each group's rate awake and asleep, and the spike-wave index. */
final class SleepPanel extends ScrollPane {
    private final VBox column = new VBox(8);

    SleepPanel(SleepViewModel model) {
        column.setPadding(new Insets(10));
        column.setStyle("-fx-font-size: 12px");
        setContent(column);
        setFitToWidth(true);
        model.stateProperty().addListener((property, before, now) -> show(model));
        model.shown.set(true);
        show(model);
    }

    private void show(SleepViewModel model) {
        SleepViewModel.State state = model.stateProperty().get();
        SleepFigures figures = state.figures();
        GridPane times = grid();
        row(times, TEXT.get("awake"), duration(figures.awakeSeconds()));
        row(times, TEXT.get("asleep"), duration(figures.asleepSeconds()));
        figures.stageSeconds().forEach((stage, seconds) -> {
            if (stage.isAsleep() && stage != Stage.SLEEP) {
                row(times, TEXT.get("ofWhich", stage.title()), duration(seconds));
            }
        });
        column.getChildren().setAll(Forms.heading(TEXT.get("time")), times);
        if (state.hypnogram().hasProposals()) {
            Button accept = new Button(TEXT.get("accept"));
            accept.getStyleClass().add("small");
            accept.setFocusTraversable(false);
            accept.setOnAction(event -> model.acceptAll());
            column.getChildren().addAll(Forms.hint(TEXT.get("proposed")), accept);
        }
        column.getChildren().add(Forms.hint(TEXT.get("how")));
        if (!figures.rates().isEmpty()) {
            GridPane rates = grid();
            row(rates, "", TEXT.get("awake"), TEXT.get("asleep"));
            figures.rates()
                    .forEach((group, rate) -> row(
                            rates,
                            group.isEmpty() ? TEXT.get("ungrouped") : group,
                            number(rate.awake()),
                            number(rate.asleep())));
            column.getChildren().addAll(Forms.heading(TEXT.get("rates")), rates, Forms.hint(TEXT.get("rates.counted")));
        }
        if (Double.isFinite(figures.spikeWaveIndex())) {
            column.getChildren()
                    .addAll(
                            Forms.heading(TEXT.get("index", figures.spikeWaveIndex())),
                            Forms.hint(TEXT.get("index.method", SleepFigures.INDEX_METHOD)));
        }
    }

    private static String duration(double seconds) {
        return seconds < 3600
                ? TEXT.get("minutes", seconds / 60)
                : TEXT.get("hours", (long) seconds / 3600, (long) seconds / 60 % 60);
    }

    private static String number(double perMinute) {
        return Double.isFinite(perMinute) ? TEXT.get("rate", perMinute) : "–";
    }

    private static GridPane grid() {
        GridPane grid = new GridPane();
        grid.setHgap(12);
        grid.setVgap(2);
        return grid;
    }

    private static void row(GridPane grid, String name, String... values) {
        int row = grid.getRowCount();
        Label title = Names.on(new Label(name));
        GridPane.setHgrow(title, Priority.ALWAYS);
        grid.add(title, 0, row);
        for (int i = 0; i < values.length; i++) {
            Label value = new Label(values[i]);
            value.setMinWidth(USE_PREF_SIZE);
            GridPane.setHalignment(value, HPos.RIGHT);
            grid.add(value, i + 1, row);
        }
    }
}
