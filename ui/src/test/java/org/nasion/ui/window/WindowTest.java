package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableView;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.review.Role;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.ui.draw.Surface;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.traces.TraceView;
import org.testfx.util.WaitForAsyncUtils;

class WindowTest extends WindowTestBase {
    @TempDir
    Path files;

    private static Recording simulated(double seconds) {
        return SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, seconds, 1);
    }

    private Path edf(Recording recording) {
        Path file = files.resolve("night study.edf");
        EdfWriter.write(recording, file, Progress.NONE);
        return file;
    }

    private String shownText(String id) {
        return window().stage().getScene().getRoot().lookupAll("#" + id).stream()
                .filter(label -> label.getParent().isVisible())
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n"));
    }

    private void inDialog(String query, String text) {
        await(() -> lookup(query).tryQuery().isPresent());
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    @Test
    void escapeLeavesAViewWhoseListHasTheFocus() {
        open(simulated(60), false);
        keys("Ctrl+M");
        await(() -> window().stage().getScene().getFocusOwner() instanceof ListView);

        keys("Esc");

        assertThat(get(() -> window().stage().getScene().getFocusOwner())).isInstanceOf(TraceView.class);
    }

    @Test
    void aChoiceInADialogIsMadeWithTheArrowsAndEnter() {
        openWindow();
        await(() -> actions().stream().anyMatch(action -> action.combinations().containsKey("Ctrl+U")));
        keys("Ctrl+U");
        await(() -> lookup(".dialog-pane .choice-box").tryQuery().isPresent());
        interact(() -> lookup(".dialog-pane .choice-box").query().requestFocus());

        keys("Down", "Enter");

        await(() -> window().workspace().reviewers().current().role() == Role.NEUROLOGIST);
    }

    @Test
    void aPictureIsRepaintedThoughTheLayoutPassSkipsItsBranch() {
        openWindow();
        AtomicInteger paints = new AtomicInteger();
        Surface surface =
                get(() -> new Surface(window().palette(), 10, (painter, width, height) -> paints.incrementAndGet()));
        Pane inner = new Pane(surface);
        Pane outer = new Pane(inner) {
            @Override
            public void requestLayout() {
                if (paints.get() == 0) {
                    super.requestLayout();
                }
            }
        };
        interact(() -> {
            surface.setPrefSize(20, 20);
            window().addStatus(outer);
        });
        await(() -> paints.get() > 0);
        WaitForAsyncUtils.waitForFxEvents();
        int before = get(paints::get);

        interact(() -> {
            inner.requestLayout();
            surface.repaint();
        });

        await(() -> paints.get() > before);
    }

    @Test
    void aDayIsReadByKeyboardAndWheel() {
        PageViewModel page = open(simulated(86_400), false).page();
        assertThat(actions().stream().flatMap(action -> action.combinations().values().stream()))
                .as("no key has two meanings")
                .doesNotHaveDuplicates();
        assertThat(SharedData.projectRoot().resolve("docs/guide/shortcuts.md"))
                .content(StandardCharsets.UTF_8)
                .contains(actions().stream()
                        .flatMap(action ->
                                action.combinations().keySet().stream().limit(1))
                        .map(key -> "`" + key + "`")
                        .toList());
        keys("Page Down", "Page Down", "Right");
        assertThat(get(page::span)).isEqualTo(Span.ofSeconds(21, 10));
        keys("End", "Page Up", "Left");
        assertThat(get(page::span)).isEqualTo(Span.ofSeconds(86_379, 10));

        keys("T");
        inDialog(".dialog-pane .text-field", "+12:00:00");
        keys("Enter");
        await(() -> page.span().equals(Span.ofSeconds(43_195, 10)));
        assertThat(get(() -> ((Rectangle) lookup("#page-marker").query()).getWidth()))
                .isGreaterThanOrEqualTo(4);

        interact(() -> lookup("#traces")
                .query()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        0,
                        0,
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        -40,
                        0,
                        -40,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
        assertThat(get(page::span)).isEqualTo(Span.ofSeconds(43_196, 10));

        keys("End", "Page Up", "Page Up", "Page Up", ".", ".", ".", ".", "Space");
        await(page::isAtEnd);
        assertThat(get(() -> shownText("failure"))).isEmpty();
    }

    @Test
    void settingsMontagesBadElectrodesAndProgressSurviveARestart() {
        Path file = edf(simulated(40));
        PageViewModel first = open(file, false).page();
        keys("9");
        inDialog("#montage-chains", "t3-avg, T4-Avg, F9-Avg");
        keys("Enter");
        await(() -> shownText("notice").contains("no F9"));
        keys("Down", "O", "Shift+L", "-", "Shift+Down", "B", "Space", "Enter");
        await(() -> first.badElectrodesProperty().get().equals(Set.of("T7")));
        DisplaySettings chosen = get(first::settings);
        assertThat(chosen)
                .isEqualTo(new DisplaySettings(
                        Montage.parse("My montage 1", "T7-Avg T8-Avg F9-Avg"),
                        new DisplayFilters(0.5, 70, 50),
                        10,
                        Map.of(),
                        15,
                        0,
                        true));
        assertThat(get(() -> lookup(".setting").queryAllAs(MenuButton.class).stream()
                        .map(MenuButton::getText)
                        .toList()))
                .contains("My montage 1", "10 µV/mm", "15 s", "LF 0.5 Hz", "Notch 50 Hz", "Negative up");

        openWindow();
        await(() -> window().stage().getScene().getFocusOwner() instanceof TableView);
        keys("Enter");
        PageViewModel second = study().page();
        assertThat(window().workspace().catalogue().recent(1).get(0).readShare())
                .isBetween(0.25, 0.5);
        assertThat(get(second::settings)).isEqualTo(chosen);
        assertThat(get(second.badElectrodesProperty()::get)).containsExactly("T7");
    }

    @Test
    void aFileThatIsNotEegOrHasVanishedGetsAPlainMessageAndReadingResumes() throws IOException {
        Path file = edf(simulated(90));
        byte[] content = Files.readAllBytes(file);
        PageViewModel page = open(file, false).page();
        Path letter = Files.writeString(files.resolve("letter.edf"), "Dear colleague, this is no recording.");
        interact(() -> window().open(letter));
        await(() -> shownText("failure").contains("letter.edf"));
        assertThat(get(() -> shownText("failure"))).doesNotContain("Exception");
        assertThat(study().page()).isSameAs(page);

        Files.write(file, Arrays.copyOf(content, content.length / 10));
        keys("End");
        await(() -> page.failureProperty().get().contains("study.edf"));
        assertThat(get(() -> page.shownProperty().get().traces()))
                .allMatch(trace -> trace.pieces().isEmpty());
        Files.write(file, content);
        await(() -> page.failureProperty().get().isEmpty()
                && !page.shownProperty().get().traces().get(0).pieces().isEmpty());
    }
}
