package org.nasion.ui.report;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.nasion.report.pdf.Pdf;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.Tasks;

/** Shows the PDF itself. Only the sheets in view are drawn, one at a time, and each keeps its old picture until the new is there. */
final class PreviewPane extends StackPane {
    private static final double PADDING = 16;
    private static final double WIDEST = 1000;
    private static final double UPRIGHT_SHAPE = 1.4;

    /** What a sheet's picture was drawn from. */
    private record Drawn(Pdf pdf, int pixels) {}

    private final PreviewViewModel model;
    private final Tasks tasks;
    private final VBox column = new VBox(PADDING);
    private final ScrollPane scroll = new ScrollPane(column);
    private final List<ImageView> sheets = new ArrayList<>();
    private final Map<ImageView, Drawn> drawn = new HashMap<>();
    private boolean drawing;

    PreviewPane(PreviewViewModel model, Tasks tasks) {
        this.model = model;
        this.tasks = tasks;
        setId("report-preview");
        getStyleClass().add("report-preview");
        column.setAlignment(Pos.TOP_CENTER);
        column.setPadding(new Insets(PADDING));
        column.setMinWidth(0);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Label waiting = Forms.hint("");
        waiting.textProperty()
                .bind(model.failureProperty()
                        .map(failure -> failure.isEmpty() ? ReportFeature.TEXT.get("preview.waiting") : failure));
        waiting.visibleProperty().bind(model.previewProperty().map(Optional::isEmpty));
        ProgressBar progress = new ProgressBar();
        progress.setId("report-progress");
        progress.getStyleClass().add("small");
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.progressProperty().bind(model.progressProperty());
        progress.visibleProperty().bind(model.progressProperty().lessThan(1));
        setAlignment(progress, Pos.TOP_CENTER);
        getChildren().addAll(scroll, waiting, progress);
        model.previewProperty()
                .addListener((property, was, now) ->
                        showSheets(now.map(preview -> preview.pdf().pages()).orElse(0)));
        scroll.vvalueProperty().addListener((property, was, now) -> drawNext());
        scroll.viewportBoundsProperty().addListener((property, was, now) -> drawNext());
        column.heightProperty().addListener((property, was, now) -> Platform.runLater(this::drawNext));
    }

    private void showSheets(int count) {
        while (sheets.size() > count) {
            drawn.remove(sheets.remove(sheets.size() - 1));
            column.getChildren().remove(sheets.size());
        }
        while (sheets.size() < count) {
            ImageView sheet = new ImageView();
            sheet.fitWidthProperty()
                    .bind(scroll.widthProperty()
                            .map(width -> Math.rint(
                                    Math.max(PADDING, Math.min(WIDEST, width.doubleValue() - 2.5 * PADDING)))));
            blank(sheet, UPRIGHT_SHAPE);
            StackPane paper = new StackPane(sheet);
            paper.getStyleClass().add("report-sheet");
            paper.setMaxWidth(USE_PREF_SIZE);
            sheets.add(sheet);
            column.getChildren().add(paper);
        }
        drawNext();
    }

    private void drawNext() {
        Pdf pdf =
                model.previewProperty().get().map(PreviewViewModel.Preview::pdf).orElse(null);
        if (drawing || pdf == null || getScene() == null) {
            return;
        }
        column.layout();
        double height = scroll.getViewportBounds().getHeight();
        double top = scroll.getVvalue() * Math.max(0, column.getHeight() - height);
        for (int page = 0; page < sheets.size() && !drawing; page++) {
            ImageView sheet = sheets.get(page);
            Bounds place = sheet.getParent().getBoundsInParent();
            Drawn wanted = new Drawn(
                    pdf, (int) (sheet.getFitWidth() * getScene().getWindow().getOutputScaleX()));
            if (place.getMaxY() >= top - height / 2
                    && place.getMinY() <= top + 1.5 * height
                    && !wanted.equals(drawn.get(sheet))) {
                draw(sheet, page, wanted);
            } else if ((place.getMaxY() < top - 4 * height || place.getMinY() > top + 5 * height)
                    && drawn.remove(sheet) != null) {
                sheet.setImage(null);
            }
        }
    }

    private void draw(ImageView sheet, int page, Drawn wanted) {
        drawing = true;
        drawn.put(sheet, wanted);
        tasks.run(
                () -> toImage(wanted.pdf().image(page, wanted.pixels())),
                image -> {
                    blank(sheet, image.getHeight() / image.getWidth());
                    sheet.setImage(image);
                    drawing = false;
                    drawNext();
                },
                failure -> {
                    drawing = false;
                    tasks.fail(failure);
                });
    }

    /** Keeps the sheet's place whether or not it has a picture. */
    private static void blank(ImageView sheet, double heightByWidth) {
        sheet.fitHeightProperty()
                .bind(sheet.fitWidthProperty().map(width -> Math.rint(width.doubleValue() * heightByWidth)));
    }

    private static Image toImage(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        WritableImage image = new WritableImage(width, height);
        int[] argb = picture.getRGB(0, 0, width, height, null, 0, width);
        image.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
        return image;
    }
}
