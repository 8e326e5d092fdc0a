package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.format.edf.EdfWriter;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.report.Stationery;
import org.nasion.review.Change;
import org.nasion.simulation.Demo;
import org.nasion.testing.SharedData;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** Whatever a key does is in a menu, and a right click offers what belongs to the place. */
class MouseAloneTest extends WindowTestBase {
    private StudyContext openWithASpike() {
        Path file = workspaceFolder.resolve("a.edf");
        EdfWriter.write(Demo.background(0.5, 1), file, Progress.NONE);
        StudyContext study = open(file, false);
        get(() -> study.study().review())
                .decide(List.of(
                        Change.add(new Finding(MarkKind.SPIKE, "spike", Span.ofSeconds(3, 0.07), List.of("T7")))));
        await(() -> study.marks().shown().size() == 1);
        return study;
    }

    private static Stream<MenuItem> leaves(List<MenuItem> items) {
        return items.stream().flatMap(item -> item instanceof Menu menu ? leaves(menu.getItems()) : Stream.of(item));
    }

    private List<KeyCombination> keysInTheMenuBar() {
        List<KeyCombination> shown = new ArrayList<>();
        for (Menu menu : lookup(".menu-bar").<MenuBar>query().getMenus()) {
            Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
            leaves(menu.getItems()).map(MenuItem::getAccelerator).forEach(shown::add);
            Event.fireEvent(menu, new Event(Menu.ON_HIDDEN));
        }
        return shown;
    }

    private ContextMenu rightClick(String query) {
        return get(() -> {
            List.copyOf(Window.getWindows()).stream()
                    .filter(ContextMenu.class::isInstance)
                    .forEach(Window::hide);
            lookup(query)
                    .query()
                    .fireEvent(
                            new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 9, 9, 99, 99, false, null));
            return Window.getWindows().stream()
                    .filter(ContextMenu.class::isInstance)
                    .map(ContextMenu.class::cast)
                    .findFirst()
                    .orElseThrow();
        });
    }

    private void choose(String query, String text) {
        ContextMenu menu = rightClick(query);
        interact(() -> {
            leaves(menu.getItems())
                    .filter(item -> text.equals(item.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire();
            menu.hide();
        });
    }

    private String copied(String query, String text) {
        interact(() -> Clipboard.getSystemClipboard().clear());
        choose(query, text);
        await(() -> Clipboard.getSystemClipboard().hasString());
        return get(() -> Clipboard.getSystemClipboard().getString());
    }

    @Test
    void everyKeyOfTheManualIsInAMenu() throws IOException {
        openWithASpike();
        List<KeyCombination> shown = get(this::keysInTheMenuBar);
        Set<String> reachable = new HashSet<>();
        actions().stream()
                .filter(action -> action.combinations().values().stream().anyMatch(shown::contains))
                .forEach(action -> reachable.addAll(action.combinations().keySet()));
        // These join the same menus with a file's annotations, and with montages of one's own.
        reachable.addAll(List.of("Y", "Shift+Y", "Shift+1", "Shift+9"));
        String[] manual = Files.readString(SharedData.projectRoot().resolve("docs/guide/shortcuts.md"))
                .split("## Groups", -1);
        assertThat(keysOf(manual[0])).hasSizeGreaterThan(100).isSubsetOf(reachable);

        keys("G");
        ContextMenu menu = rightClick("#groups");
        assertThat(keysOf(manual[1]))
                .hasSizeGreaterThan(25)
                .map(key -> (KeyCombination) Action.of(MenuName.HELP, "", () -> {})
                        .keys(key)
                        .combinations()
                        .get(key))
                .isSubsetOf(get(() ->
                        leaves(menu.getItems()).map(MenuItem::getAccelerator).toList()));
        interact(menu::hide);
    }

    private static List<String> keysOf(String page) {
        return Pattern.compile("`([^`]+)`")
                .matcher(page)
                .results()
                .map((MatchResult key) -> key.group(1))
                .toList();
    }

    @Test
    void marksAreDecidedAndCopiedUnderTheChosenNames() {
        StudyContext study = openWithASpike();
        interact(() -> lookup((Node node) ->
                        node instanceof Button button && "Next mark (N)".equals(button.getAccessibleText()))
                .queryButton()
                .fire());
        await(() -> study.marks().selected().isPresent());
        assertThat(copied("#marks", "Copy the list"))
                .startsWith("Time\tSeconds\t")
                .contains("\t0.070\tSpike\tT7\t");

        interact(actions().stream()
                .filter(action -> action.text().contains("T3, T4"))
                .findFirst()
                .orElseThrow()::run);
        assertThat(copied(".mark-details", "Copy the text")).startsWith("Spike  T3");
        await(() -> lookup("T3-T5").tryQuery().isPresent()
                && lookup("T7-P7").tryQuery().isEmpty());
        await(() -> new Stationery(window().workspace()).electrodeNames() == ElectrodeNames.CLASSIC);
        assertThat(get(() -> study.marks().shown().get(0).finding().channels())).containsExactly("T7");

        choose("#marks", "Reject");
        await(() -> study.marks().all().stream().allMatch(mark -> mark.status() == MarkStatus.REJECTED));

        keys("Ctrl+T");
        for (String place : List.of("#traces", "#trends")) {
            interact(() -> Clipboard.getSystemClipboard().clear());
            choose(place, place.equals("#traces") ? "Copy the page as a picture" : "Copy as a picture");
            await(() -> Clipboard.getSystemClipboard().hasImage());
        }
    }
}
