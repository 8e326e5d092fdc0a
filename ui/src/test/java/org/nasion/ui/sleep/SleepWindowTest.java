package org.nasion.ui.sleep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Span;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class SleepWindowTest extends WindowTestBase {
    @Test
    void aDragAlongARowScoresThoseEpochsAKeyScoresOneAndUndoTakesItBack() {
        StudyContext study = open(SyntheticEeg.of(List.of("C3", "T8"), 128, 600, 1), true);
        awaitAnalyses();
        keys("S");
        await(() -> lookup("#hypnogram")
                .tryQuery()
                .filter(plot -> plot.getLayoutBounds().getWidth() > 0)
                .isPresent());
        interact(() -> {
            Node plot = lookup("#hypnogram").query();
            mouse(plot, MouseEvent.MOUSE_PRESSED, 0.52);
            mouse(plot, MouseEvent.MOUSE_DRAGGED, 0.68);
            mouse(plot, MouseEvent.MOUSE_RELEASED, 0.68);
        });
        await(() -> scored(study, Stage.N3).equals(List.of(Span.ofSeconds(300, 120))));
        keys("Ctrl+2");
        await(() -> scored(study, Stage.N2).equals(List.of(Span.ofSeconds(0, 30))));
        keys("U");
        await(() -> scored(study, Stage.N2).isEmpty());
        assertThat(get(() -> scored(study, Stage.N3))).containsExactly(Span.ofSeconds(300, 120));
    }

    private static List<Span> scored(StudyContext study, Stage stage) {
        return Hypnogram.of(study.marks().all()).spans(stage::equals);
    }

    private static void mouse(Node plot, EventType<MouseEvent> type, double share) {
        Point2D at = plot.localToScene(
                share * plot.getLayoutBounds().getWidth(),
                plot.getLayoutBounds().getHeight() - 3);
        plot.fireEvent(new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }
}
