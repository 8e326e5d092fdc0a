package org.nasion.ui.method;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.MethodsViewModel;

/** One row for each paper: which method's marks are reviewed, and whether the other's are laid over them. It acts at once. */
final class MethodsDialog {
    private static final double WIDTH = 580;

    private MethodsDialog() {}

    static void show(Window owner, MethodsViewModel methods) {
        VBox content = Forms.column(WIDTH, Forms.hint(MethodsFeature.TEXT.get("intro")));
        MethodsFeature.PAPERS.forEach(kind -> content.getChildren().add(row(kind, methods)));
        Forms.dialog(owner, MethodsFeature.TEXT.get("title"), content, ButtonType.CLOSE)
                .show();
    }

    private static Node row(AnalysisKind kind, MethodsViewModel methods) {
        Label title = Forms.heading(kind.title());
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        HBox controls = new HBox(14, title);
        controls.setAlignment(Pos.CENTER_LEFT);
        ToggleGroup group = new ToggleGroup();
        boolean asked = !kind.isOnRequest() || methods.chosenProperty().get().containsKey(kind);
        for (Method method : Method.values()) {
            RadioButton button = new RadioButton(MethodsFeature.TEXT.get(method.word()));
            button.setId(kind.word() + "-" + method.word());
            button.setAccessibleText(kind.title() + ", " + button.getText());
            button.setToggleGroup(group);
            // The theme gives these controls no ring.
            button.underlineProperty().bind(button.focusedProperty());
            button.setSelected(asked && methods.of(kind) == method);
            button.selectedProperty().addListener((property, before, now) -> {
                if (now) {
                    methods.choose(kind, method);
                }
            });
            controls.getChildren().add(button);
        }
        CheckBox compare = new CheckBox(MethodsFeature.TEXT.get("compare"));
        compare.setId(kind.word() + "-compare");
        compare.setAccessibleText(kind.title() + ", " + compare.getText());
        compare.disableProperty().bind(group.selectedToggleProperty().isNull());
        compare.underlineProperty().bind(compare.focusedProperty());
        compare.setSelected(methods.compared().contains(kind));
        compare.selectedProperty().addListener((property, before, now) -> {
            if (now) {
                methods.compared().add(kind);
            } else {
                methods.compared().remove(kind);
            }
        });
        controls.getChildren().add(compare);
        return new VBox(2, controls, Forms.hint(MethodsFeature.TEXT.get("paper." + kind.word())));
    }
}
