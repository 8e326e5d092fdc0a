package org.nasion.ui.window;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.CheckListView;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.signal.ElectrodeGraph;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;
import org.nasion.ui.feature.StudyContext;

/** Lets the reader tick the electrodes that averages and analyses should leave out. */
final class BadElectrodesDialog {
    private BadElectrodesDialog() {}

    static void show(StudyContext study) {
        List<Channel> channels = study.page().info().channels();
        Set<String> bad = study.page().badElectrodesProperty().get();
        List<String> placed = new ElectrodeGraph(channels)
                .electrodes().stream()
                        .filter(Electrode::onScalp)
                        .map(Electrode::name)
                        .toList();
        Stream<String> names = placed.isEmpty()
                ? channels.stream()
                        .filter(channel -> channel.lead().type() == ChannelType.EEG && channel.isVoltage())
                        .map(Channel::label)
                : placed.stream();
        CheckListView<String> list = new CheckListView<>(FXCollections.observableArrayList(
                Stream.concat(names, bad.stream()).distinct().toList()));
        list.getStyleClass().add("dense");
        list.setPrefHeight(440);
        list.setCellFactory(CheckBoxListCell.forListView(list::getItemBooleanProperty, Forms.naming(Names::in)));
        bad.forEach(list.getCheckModel()::check);
        int first = study.page()
                .cursorRow()
                .map(row -> list.getItems().indexOf(row.places().get(0)))
                .orElse(0);
        list.getSelectionModel().select(Math.max(0, first));
        Label hint = Forms.hint(Messages.VIEWER.get("bad.hint"));
        Dialog<ButtonType> dialog = Forms.dialog(
                study.window().stage(),
                Messages.VIEWER.get("bad.title"),
                Forms.column(320, hint, list),
                ButtonType.CANCEL,
                ButtonType.OK);
        Forms.onPress(dialog, ButtonType.OK, hint, () -> {
            Set<String> ticked = Set.copyOf(list.getCheckModel().getCheckedItems());
            if (!ticked.equals(bad)) {
                study.setBadElectrodes(ticked);
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case SPACE ->
                    list.getCheckModel()
                            .toggleCheckState(
                                    Math.max(0, list.getSelectionModel().getSelectedIndex()));
                case ENTER -> ((Button) dialog.getDialogPane().lookupButton(ButtonType.OK)).fire();

                default -> {
                    return;
                }
            }
            event.consume();
        });
        dialog.show();
        list.requestFocus();
    }
}
