package org.nasion.ui.models;

import static org.nasion.ui.models.ModelsViewModel.TEXT;

import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.training.Table;
import org.nasion.ui.Forms;

/** A model's card, under the comparison that its retraining gave. */
final class CardView extends VBox {
    private static final double TEXT_WIDTH = 760;

    CardView(Model model, Optional<Table> comparison) {
        super(8);
        setPadding(new Insets(16, 24, 16, 12));
        ModelCard card = model.card();
        Label title = paragraph(card.title());
        title.getStyleClass().add("title-3");
        getChildren().addAll(title, Forms.hint(model.id() + ", " + model.origin()));
        comparison.ifPresent(table -> {
            getChildren().addAll(heading(table.title()), grid(table));
            table.notes().forEach(note -> getChildren().add(paragraph(note)));
        });
        getChildren()
                .addAll(
                        heading(TEXT.get("card.data")),
                        paragraph(card.data()),
                        heading(TEXT.get("card.population")),
                        paragraph(card.population()),
                        heading(TEXT.get("card.validation")),
                        paragraph(card.validation()),
                        heading(TEXT.get("card.limits")),
                        paragraph(card.limits()));
    }

    private static Node grid(Table table) {
        GridPane grid = new GridPane();
        grid.setHgap(24);
        grid.setVgap(6);
        grid.addRow(0, table.columns().stream().map(Forms::hint).toArray(Node[]::new));
        table.rows()
                .forEach(row -> grid.addRow(
                        grid.getRowCount(), row.stream().map(Label::new).toArray(Node[]::new)));
        return grid;
    }

    private static Label heading(String text) {
        Label heading = Forms.heading(text);
        heading.setPadding(new Insets(10, 0, 0, 0));
        return heading;
    }

    private static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(TEXT_WIDTH);
        return label;
    }
}
