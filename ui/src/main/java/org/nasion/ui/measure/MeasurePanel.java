package org.nasion.ui.measure;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.nasion.signal.ScalpField;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.ScalpMap;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Selection;
import org.nasion.ui.feature.StudyContext;

/** The Measure tab: the voltage map at the cursor, and the spectrum of the selection or of the cursor's row. */
final class MeasurePanel extends ScrollPane {
    private static final Messages TEXT = MeasureFeature.TEXT;
    private static final double MAP_SIZE = 200;
    private static final long PAUSE_MILLIS = 40;

    private final PageViewModel page;
    private final ScalpMap map;
    private final Surface chart;
    private final InvalidationListener renamer;
    private final Label mapCaption = Forms.hint("");
    private final Label spectrumCaption = Forms.hint("");
    private final AtomicReference<Measurer.@Nullable Question> asked = new AtomicReference<>();
    private Measurer.@Nullable Answer answer;

    MeasurePanel(StudyContext study) {
        page = study.page();
        map = new ScalpMap(study.window().palette(), MAP_SIZE);
        chart = new Surface(study.window().palette(), 10, this::paintChart);
        chart.setMinHeight(170);
        spectrumCaption.setId("spectrum-caption");
        mapCaption.setId("map-caption");
        VBox content = new VBox(
                8,
                Forms.heading(TEXT.get("map.title")),
                new StackPane(map),
                mapCaption,
                Forms.heading(TEXT.get("spectrum.title")),
                chart,
                spectrumCaption,
                Forms.hint(TEXT.get("hint")));
        content.setPadding(new Insets(10));
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);

        AtomicReference<Measurer> measurer =
                new AtomicReference<>(new Measurer(study.study().recording()));
        Runnable measure = study.tasks().coalescing(PAUSE_MILLIS, () -> {
            Measurer.Answer found = measurer.updateAndGet(
                            last -> last.on(study.study().recording()))
                    .answer(Objects.requireNonNull(asked.get()));
            study.tasks().foreground().execute(() -> show(found));
        });
        Runnable ask = () -> question()
                .ifPresentOrElse(
                        question -> {
                            if (!question.equals(asked.getAndSet(question))) {
                                measure.run();
                            } else if (answer != null) {
                                show(answer);
                            }
                        },
                        this::showNothing);
        page.selectionProperty().addListener((property, before, now) -> ask.run());
        page.shownProperty().addListener((property, before, now) -> ask.run());
        renamer = observable -> ask.run();
        Names.chosenProperty().addListener(new WeakInvalidationListener(renamer));
        ask.run();
    }

    private Optional<Measurer.Question> question() {
        return page.cursorRow()
                .filter(row -> !row.isBlank() && page.failureProperty().get().isEmpty())
                .map(row -> new Measurer.Question(
                        row,
                        page.selection()
                                .filter(Selection::isStretch)
                                .map(Selection::span)
                                .orElse(page.span()),
                        page.cursorMicros(),
                        page.settings().filters(),
                        page.badElectrodesProperty().get()));
    }

    private void showNothing() {
        if (!mapCaption.getText().equals(TEXT.get("noCursor"))) {
            map.clear();
            mapCaption.setText(TEXT.get("noCursor"));
            spectrumCaption.setText("");
            chart.setVisible(false);
        }
    }

    private void show(Measurer.Answer found) {
        answer = found;
        if (question().isEmpty()) {
            return;
        }
        ScalpField field = found.field();
        map.show(field);
        mapCaption.setText(
                field.electrodes().isEmpty()
                        ? TEXT.get("map.none")
                        : TEXT.get(
                                "map.caption",
                                page.clock().preciseTime(found.question().cursorMicros()),
                                field.largestMagnitude()));
        spectrumCaption.setText(found.spectrum()
                .map(spectrum -> TEXT.get(
                        "spectrum.caption",
                        page.labelOf(found.question().row()),
                        found.span().durationSeconds(),
                        spectrum.peakHz(),
                        SpectrumChart.shares(spectrum)))
                .orElse(TEXT.get("spectrum.none")));
        chart.setVisible(true);
        chart.repaint();
    }

    private void paintChart(Painter painter, double width, double height) {
        Measurer.Answer shown = answer;
        if (shown != null) {
            shown.spectrum()
                    .ifPresent(spectrum -> SpectrumChart.paint(
                            painter,
                            width,
                            height,
                            spectrum,
                            painter.palette().of(shown.question().row())));
        }
    }
}
