package org.nasion.ui.traces;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.nasion.base.ProblemException;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.display.MontageLayout;
import org.nasion.display.Montages;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/** Makes, changes and deletes the user's own montages, typed as chains of rows and checked as they are typed. */
final class MontageEditor {
    private static final Messages TEXT = Messages.VIEWER;

    private final PageViewModel page;
    private final DisplayMemory memory;
    private final Tasks tasks;
    private final ComboBox<String> source = new ComboBox<>();
    private final TextField name = new TextField();
    private final TextArea chains = new TextArea();
    private final Label verdict = Forms.hint("");

    MontageEditor(PageViewModel page, DisplayMemory memory, Tasks tasks) {
        this.page = page;
        this.memory = memory;
        this.tasks = tasks;
    }

    void show(Stage owner) {
        List<Montage> known = Stream.concat(Montages.BUILT_IN.stream(), memory.ownMontages().stream())
                .filter(montage -> !montage.chains().isEmpty())
                .toList();
        name.setId("montage-name");
        chains.setId("montage-chains");
        chains.setPrefRowCount(8);
        chains.textProperty().addListener((property, before, now) -> check());
        chains.addEventFilter(KeyEvent.KEY_PRESSED, this::leaveOnTab);
        verdict.setMinHeight(34);
        source.getItems().setAll(known.stream().map(Montage::title).toList());
        source.setMaxWidth(Double.MAX_VALUE);
        source.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, before, now) -> load(known.get(Math.max(0, now.intValue()))));
        source.getSelectionModel()
                .select(Math.max(0, known.indexOf(page.settings().montage())));

        ButtonType save = new ButtonType(TEXT.get("montage.save"), ButtonBar.ButtonData.OK_DONE);
        ButtonType delete = new ButtonType(TEXT.get("montage.delete"), ButtonBar.ButtonData.LEFT);
        Node form = Forms.column(
                520,
                new Label(TEXT.get("montage.source")),
                source,
                new Label(TEXT.get("montage.name")),
                name,
                new Label(TEXT.get("montage.rows")),
                chains,
                Forms.hint(TEXT.get("montage.hint")),
                verdict);
        Dialog<ButtonType> dialog =
                Forms.dialog(owner, TEXT.get("montage.title"), form, delete, ButtonType.CANCEL, save);
        dialog.getDialogPane()
                .lookupButton(delete)
                .disableProperty()
                .bind(name.textProperty()
                        .map(text -> others().size() == memory.ownMontages().size()));
        Forms.onPress(dialog, save, verdict, this::save);
        Forms.onPress(dialog, delete, verdict, this::delete);
        dialog.show();
        name.requestFocus();
    }

    private void leaveOnTab(KeyEvent event) {
        if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
            event.consume();
            chains.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
        }
    }

    private void load(Montage montage) {
        name.setText(Montages.BUILT_IN.contains(montage) ? unusedName() : montage.name());
        chains.setText(Names.in(montage.chainsText()));
    }

    private String unusedName() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> TEXT.get("montage.new", number))
                .filter(text -> memory.ownMontages().stream()
                        .noneMatch(montage -> montage.name().equalsIgnoreCase(text)))
                .findFirst()
                .orElseThrow();
    }

    private void check() {
        try {
            Montage montage = Montage.parse(unusedName(), chains.getText());
            String problem =
                    MontageNotice.of(MontageLayout.of(montage, page.info().channels(), Set.of()));
            verdict.setText(
                    problem.isEmpty()
                            ? TEXT.get(
                                    "montage.fine",
                                    montage.chains().stream()
                                            .mapToInt(List::size)
                                            .sum())
                            : problem);
            verdict.getStyleClass().setAll("label", problem.isEmpty() ? "success" : "warning");
        } catch (ProblemException wrong) {
            verdict.setText(wrong.getMessage());
            verdict.getStyleClass().setAll("label", "danger");
        }
    }

    private boolean isNamed(Montage montage) {
        return montage.name().equalsIgnoreCase(name.getText().strip());
    }

    private List<Montage> others() {
        return memory.ownMontages().stream()
                .filter(montage -> !isNamed(montage))
                .toList();
    }

    private void save() {
        Montage montage = Montage.parse(name.getText(), chains.getText());
        if (Montages.BUILT_IN.stream()
                        .anyMatch(known -> isNamed(known) || known.title().equalsIgnoreCase(montage.name()))
                && memory.ownMontages().stream().noneMatch(this::isNamed)) {
            throw new ProblemException(TEXT.get("montage.taken", montage.name()));
        }
        List<Montage> own = new ArrayList<>(memory.ownMontages());
        own.replaceAll(old -> isNamed(old) ? montage : old);
        if (!own.contains(montage)) {
            own.add(montage);
        }
        memory.saveOwnMontages(own, tasks, () -> page.change(settings -> settings.withMontage(montage)));
    }

    private void delete() {
        boolean inUse = isNamed(page.settings().montage());
        memory.saveOwnMontages(
                others(),
                tasks,
                () -> page.change(
                        settings -> inUse ? settings.withMontage(DisplaySettings.CLINICAL.montage()) : settings));
    }
}
