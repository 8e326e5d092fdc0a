package org.nasion.ui;

import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Labeled;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.group.name.StockNames;

/** The electrodes' names as the reader wants to see them. What is named through here follows a change at once. */
public final class Names {
    private static final ObjectProperty<ElectrodeNames> CHOSEN = new SimpleObjectProperty<>(ElectrodeNames.MODERN);

    private Names() {}

    public static void choose(ElectrodeNames names) {
        CHOSEN.set(names);
        // An invalidation listener hears of the next change only once this one has been read.
        CHOSEN.get();
    }

    /** It outlives every view, so listen to it weakly. */
    public static ReadOnlyObjectProperty<ElectrodeNames> chosenProperty() {
        return CHOSEN;
    }

    public static ElectrodeNames chosen() {
        return CHOSEN.get();
    }

    /** For Nasion's own words, not for a comment or a file's text. */
    public static String in(String words) {
        return chosen().in(words);
    }

    /** A name that a reader gave to a group stays as it was typed. */
    public static String ofGroup(String name) {
        return StockNames.under(chosen(), name);
    }

    /** {@link #show} for a group's name. */
    public static <T extends Labeled> T showGroup(T label, String name) {
        label.textProperty().bind(Bindings.createStringBinding(() -> ofGroup(name), CHOSEN));
        return label;
    }

    public static ObservableValue<String> following(String words) {
        return Bindings.createStringBinding(() -> in(words), CHOSEN);
    }

    /** Binds the label's text, so any later text for it comes through here too. */
    public static <T extends Labeled> T show(T label, String words) {
        label.textProperty().bind(following(words));
        return label;
    }

    public static <T extends Labeled> T on(T label) {
        return show(label, label.getText());
    }
}
