package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.review.Workspace;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.ui.feature.StudyContext;
import org.nasion.worklist.Worklist;

class WorklistJourneyTest extends WindowTestBase {
    @TempDir
    Path folder;

    private <T extends Node> T find(String selector, Class<T> type) {
        return type.cast(window().stage().getScene().lookup(selector));
    }

    private List<String> column(String name) {
        return window().stage().getScene().getRoot().lookupAll(".table-cell." + name).stream()
                .map(TableCell.class::cast)
                .filter(cell -> !cell.isEmpty() && cell.getTableRow().isVisible())
                .sorted(Comparator.comparingInt(cell -> cell.getIndex()))
                .map(cell -> cell.getText())
                .toList();
    }

    @Test
    void aQueueFromBeforeIsAnalysedAndAStudyIsFoundScreenedAndReturnedTo() throws IOException {
        Path file = folder.resolve("night.edf");
        EdfWriter.write(SyntheticEeg.of(List.of("F7", "F8", "O1", "O2"), 256, 40, 1), file, Progress.NONE);
        Files.writeString(folder.resolve("bad.edf"), "no recording");
        try (Workspace before = Workspace.open(workspaceFolder)) {
            assertThat(new Worklist(before).intake().add(List.of(folder), problem -> {}))
                    .hasSize(2);
        }
        openWindow();
        await(() -> column("state").equals(List.of("Failed", "Analysed")));
        interact(() -> find("#search", TextField.class).setText("NIGHT"));
        await(() -> column("state").equals(List.of("Analysed")));
        keys("Enter");
        StudyContext study = study();
        keys("Page Down", "Ctrl+H");
        assertThat(get(() -> find("#patient", Label.class).getText())).isEqualTo("Patient hidden");
        assertThat(get(() -> window().stage().getTitle())).doesNotContain("night");
        keys("Ctrl+H", "Ctrl+Shift+S");
        await(() -> lookup(".text-area")
                .tryQuery()
                .filter(area -> area.equals(area.getScene().getFocusOwner()))
                .isPresent());
        interact(() -> lookup(".text-area").queryAs(TextArea.class).setText("Nothing seen"));
        keys("Ctrl+Enter");
        await(() -> !study.tasks().noteProperty().get().text().isEmpty());
        keys("Ctrl+W");
        await(() -> column("state").equals(List.of("Screened")));
        assertThat(get(() -> column("note"))).containsExactly("night.edf · Nothing seen");
        keys("Enter");
        await(() -> window().study()
                .filter(open -> open.page().span().startSeconds() == 10)
                .isPresent());
    }
}
