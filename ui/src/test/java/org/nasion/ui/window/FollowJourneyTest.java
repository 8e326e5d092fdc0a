package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.OpenOptions;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.study.Study;
import org.nasion.ui.feature.StudyContext;

class FollowJourneyTest extends WindowTestBase {
    @TempDir
    Path folder;

    private Path written(String name) {
        Path file = folder.resolve(name);
        EdfWriter.write(Demo.background(1, 1), file, Progress.NONE);
        return file;
    }

    @Test
    void theReaderStaysAtTheEndOfAGrowingFileUntilPagingBack() throws IOException {
        Path file = written("live.edf");
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        StudyContext study = open(file, false);
        keys("Shift+End");
        Files.write(file, Arrays.copyOfRange(whole, whole.length / 2, whole.length), StandardOpenOption.APPEND);
        await(() -> study.page().shownProperty().get().span().equals(Span.ofSeconds(50, 10)));
        assertThat(get(() -> study.page().failureProperty().get())).isEmpty();
        CheckBox stay = get(() -> (CheckBox) window().stage().getScene().lookup("#live-banner .check-box"));
        assertThat(get(() -> stay.isSelected() && stay.getParent().isVisible())).isTrue();
        keys("Page Up");
        assertThat(get(stay::isSelected)).isFalse();
    }

    @Test
    void aMappingStoredByAnotherProcessAppliesAtOnce() {
        Path file = written("mapped.edf");
        String label =
                open(file, false).study().recording().info().channels().get(0).label();
        try (Workspace other = Workspace.open(workspaceFolder)) {
            Study.open(other, file, OpenOptions.NONE.withMapping(Map.of(label, "F9")))
                    .close();
        }
        await(() -> window().study()
                .filter(open -> Electrode.named("F9")
                        .orElseThrow()
                        .equals(open.page().info().channels().get(0).lead().electrode()))
                .isPresent());
    }
}
