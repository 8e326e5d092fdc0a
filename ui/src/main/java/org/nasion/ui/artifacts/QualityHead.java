package org.nasion.ui.artifacts;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Ellipse;
import javafx.scene.shape.Polyline;
import javafx.scene.shape.Shape;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.recording.Electrode;
import org.nasion.signal.ScalpField;
import org.nasion.ui.Names;

/** A head from above with each electrode's clean share on it. The number says what the colour says. */
final class QualityHead {
    static final int GOOD_PERCENT = 90, FAIR_PERCENT = 70;

    private static final double SIZE = 520;
    private static final double RADIUS = 0.44 * SIZE;
    private static final double DISC = 50;

    private final Pane root = new Pane();
    private final Pane discs = new Pane();
    private final Consumer<String> choose;

    QualityHead(Consumer<String> choose) {
        this.choose = choose;
        double centre = SIZE / 2;
        Shape nose = new Polyline(
                centre - 0.11 * RADIUS,
                centre - 0.98 * RADIUS,
                centre,
                centre - 1.11 * RADIUS,
                centre + 0.11 * RADIUS,
                centre - 0.98 * RADIUS);
        for (Shape shape : List.of(
                nose,
                new Ellipse(centre - RADIUS, centre, 0.07 * RADIUS, 0.17 * RADIUS),
                new Ellipse(centre + RADIUS, centre, 0.07 * RADIUS, 0.17 * RADIUS),
                new Circle(centre, centre, RADIUS))) {
            shape.setStyle("-fx-fill: -color-bg-subtle; -fx-stroke: -color-fg-subtle; -fx-stroke-width: 1.5;");
            root.getChildren().add(shape);
        }
        root.getChildren().add(discs);
        root.setMinSize(SIZE, SIZE);
        root.setMaxSize(SIZE, SIZE);
    }

    Node node() {
        return root;
    }

    /** Rounds down, so that 100% means no artifact at all. */
    static int percent(double share) {
        return (int) Math.floor(100 * share + 1e-9);
    }

    void show(List<SignalQuality.ElectrodeQuality> electrodes, Set<String> bad, String chosen) {
        discs.getChildren().clear();
        for (SignalQuality.ElectrodeQuality quality : electrodes) {
            Electrode.named(quality.name()).map(ScalpField::project).ifPresent(at -> {
                Label disc = disc(
                        quality, bad.contains(quality.name()), quality.name().equals(chosen));
                disc.relocate(SIZE / 2 + at.x() * RADIUS - DISC / 2, SIZE / 2 - at.y() * RADIUS - DISC / 2);
                discs.getChildren().add(disc);
            });
        }
    }

    private Label disc(SignalQuality.ElectrodeQuality quality, boolean bad, boolean chosen) {
        int percent = percent(quality.cleanShare());
        String poorOrFair = percent < FAIR_PERCENT ? "danger" : "warning";
        String measured = percent < GOOD_PERCENT ? poorOrFair : "success";
        String colour = "-color-" + (bad ? "neutral" : measured);
        Label disc = Names.show(
                new Label(), quality.name() + "\n" + (bad ? ArtifactsFeature.TEXTS.get("off") : percent + "%"));
        disc.setMinSize(DISC, DISC);
        disc.setStyle(
                "-fx-alignment: center; -fx-text-alignment: center; -fx-cursor: hand; -fx-background-radius: 50; -fx-border-radius: 50;"
                        + "-fx-background-color: -color-bg-default, " + colour + "-muted;"
                        + (chosen
                                ? "-fx-border-width: 3; -fx-border-color: -color-accent-fg;"
                                : "-fx-border-color: " + colour + "-emphasis;"));
        disc.setOnMouseClicked(click -> choose.accept(quality.name()));
        return disc;
    }
}
