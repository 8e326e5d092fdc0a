package org.nasion.ui.review;

import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Labelled fields, one a line. */
final class FieldGrid extends GridPane {
    FieldGrid() {
        setHgap(12);
        setVgap(8);
    }

    FieldGrid add(String key, Control field) {
        Label label = new Label(Words.TEXT.get(key));
        label.setLabelFor(field);
        label.setMinWidth(Region.USE_PREF_SIZE);
        field.setId(key.replace('.', '-'));
        field.setMaxWidth(Double.MAX_VALUE);
        setHgrow(field, Priority.ALWAYS);
        addRow(getRowCount(), label, field);
        return this;
    }
}
