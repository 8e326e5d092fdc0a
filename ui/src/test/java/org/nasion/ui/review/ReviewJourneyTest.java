package org.nasion.ui.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TextField;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Exports;
import org.nasion.format.edf.EdfWriter;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.simulation.Demo;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class ReviewJourneyTest extends WindowTestBase {
    @Test
    void aSpikeAcceptedByKeyboardIsAcceptedInTheExportAfterARestart(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("demo.edf");
        EdfWriter.write(Demo.of(3, 1).recording(), file, Progress.NONE);
        StudyContext first = open(file, true);
        awaitAnalyses();
        keys("Page Down");
        assertThat(get(() -> first.page().span().startSeconds())).isEqualTo(10);
        keys("Home", "N");
        Mark wanted = selected();
        keys("R", "U");
        await(() -> first.study().review().canRedo()
                && first.marks().selected().orElseThrow().id().equals(wanted.id()));
        keys("A");
        awaitStatus(first, wanted, MarkStatus.ACCEPTED);
        assertThat(selected().id()).isNotEqualTo(wanted.id());

        StudyContext second = open(file, false);
        Path table = folder.resolve("events.tsv");
        Exports.STANDARD.write(second.study(), table, Deidentification.OFF, Progress.NONE);
        assertThat(Files.readAllLines(table))
                .filteredOn(line -> line.contains("\taccepted\t"))
                .singleElement()
                .asString()
                .contains("\tspike\t", wanted.id());
        keys("U");
        awaitStatus(second, wanted, MarkStatus.PROPOSED);
    }

    @Test
    void aMissedMarkIsAddedCorrectedCommentedAndRejectedWithAReason() {
        StudyContext study = open(Demo.of(1, 1).recording(), false);
        keys("I");
        interact(() -> lookup("#editor-channels").queryAs(TextField.class).setText("t4"));
        keys("Enter");
        await(() -> study.marks().selected().isPresent());
        Mark added = selected();
        assertThat(added.finding())
                .isEqualTo(new Finding(MarkKind.SPIKE, "spike", Span.ofSeconds(4.965, 0.07), List.of("T8")));

        keys("Alt+Right", "Alt+Up", "C");
        type("seen twice");
        keys("Shift+R");
        type("wick");
        awaitStatus(study, added, MarkStatus.REJECTED);
        Mark last = selected();
        assertThat(last.span()).isEqualTo(Span.ofSeconds(4.975, 0.08));
        assertThat(last.comment()).isEqualTo("seen twice");
        assertThat(last.reason()).isEqualTo("wicket spike");
    }

    private void type(String text) {
        interact(() -> {
            List<Window> windows =
                    Window.getWindows().stream().filter(Stage.class::isInstance).toList();
            ((TextField) windows.get(windows.size() - 1).getScene().lookup(".text-field")).setText(text);
        });
        keys("Enter");
    }

    private Mark selected() {
        StudyContext study = study();
        return get(() -> study.marks().selected().orElseThrow());
    }

    private void awaitStatus(StudyContext study, Mark mark, MarkStatus status) {
        await(() -> study.marks()
                .all()
                .find(mark.id())
                .filter(now -> now.status() == status)
                .isPresent());
    }
}
