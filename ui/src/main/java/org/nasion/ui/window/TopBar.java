package org.nasion.ui.window;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.studies.PatientLine;
import org.nasion.ui.traces.DisplayActions;

/** One line for the menus, the patient and, on the right, the display settings in force, each of which opens its choices. */
final class TopBar extends HBox {
    private final HBox settings = new HBox();
    private final Label patient = new Label();
    private final BooleanProperty patientHidden;

    TopBar(Supplier<List<Action>> actions, BooleanProperty patientHidden) {
        this.patientHidden = patientHidden;
        MenuBar menus = new MenuBar();
        for (MenuName name : MenuName.values()) {
            menus.getMenus()
                    .add(Menus.menu(
                            Messages.VIEWER.get("menu." + name),
                            () -> actions.get().stream()
                                    .filter(action -> action.menu() == name)
                                    .toList()));
        }
        menus.setMinWidth(USE_PREF_SIZE);
        settings.setAlignment(Pos.CENTER_RIGHT);
        patient.setId("patient");
        patient.setStyle("-fx-font-weight: bold; -fx-padding: 0 8");
        patient.setPrefWidth(0);
        patient.setMaxWidth(Double.MAX_VALUE);
        patient.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        Tooltip whole = new Tooltip();
        whole.textProperty().bind(patient.textProperty());
        patient.setTooltip(whole);
        setHgrow(patient, Priority.ALWAYS);
        getChildren().addAll(menus, patient, settings);
        getStyleClass().add("top-bar");
    }

    void show(Optional<Reading> reading) {
        settings.getChildren().clear();
        patient.setVisible(reading.isPresent());
        patient.textProperty()
                .bind(patientHidden.map(
                        hidden -> reading.map(open -> PatientLine.of(open.page().info(), hidden))
                                .orElse("")));
        reading.ifPresent(open -> open.display()
                .settings()
                .forEach(setting -> settings.getChildren().add(button(open, setting))));
    }

    private static MenuButton button(Reading reading, DisplayActions.Setting setting) {
        MenuButton button = Menus.button(setting.choices());
        button.getStyleClass().addAll("flat", "setting");
        button.setFocusTraversable(false);
        button.setAccessibleHelp(setting.name());
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        setting.value()::get,
                        reading.page().settingsProperty(),
                        reading.page().layoutProperty()));
        button.showingProperty().addListener((property, before, showing) -> {
            if (!showing) {
                reading.traces().requestFocus();
            }
        });
        return button;
    }
}
