package org.nasion.ui.trend;

import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Times;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class TrendPanelTest extends WindowTestBase {
    @Test
    void itFillsTheWindowGivesValuesUnderThePointerAndAClickGoesToTheTraces() {
        StudyContext study = open(SyntheticEeg.of(List.of("C3", "P3", "C4", "P4"), 128, 240, 1), true);
        awaitAnalyses();
        keys("Ctrl+Shift+T");
        await(() -> lookup("#trends")
                .tryQuery()
                .filter(lanes -> lanes.getLayoutBounds().getHeight() > 600)
                .isPresent());
        await(() -> {
            mouse(MouseEvent.MOUSE_MOVED);
            return lookup("#trend-values")
                    .queryLabeled()
                    .getText()
                    .matches("09:03:00 +Power, (left|right): \\d+ Hz -?[\\d.]+ dB");
        });
        interact(() -> mouse(MouseEvent.MOUSE_CLICKED));
        await(() -> study.page().span().contains(180 * Times.SECOND)
                && lookup("#traces").query().getLayoutBounds().getHeight() > 150);
    }

    private void mouse(EventType<MouseEvent> type) {
        Node lanes = lookup("#trends").query();
        Point2D at = lanes.localToScene(
                0.752 * lanes.getLayoutBounds().getWidth(),
                0.45 * lanes.getLayoutBounds().getHeight());
        lanes.fireEvent(new MouseEvent(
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
                false,
                false,
                false,
                false,
                false,
                true,
                null));
    }
}
