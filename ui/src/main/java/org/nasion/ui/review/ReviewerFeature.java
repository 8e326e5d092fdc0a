package org.nasion.ui.review;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.nasion.review.Agreement;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Reviewers;
import org.nasion.review.Role;
import org.nasion.training.Table;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.WindowContext;

/** Shows who is reviewing, lets another person take over, and tells how far the readers agree. */
@Deprecated
public final class ReviewerFeature implements Feature {
    private static final double WIDTH = 440;

    @Override
    public void addTo(WindowContext window) {
        Button button = new Button("", Icons.of(org.kordamp.ikonli.feather.Feather.USER));
        button.getStyleClass().addAll("flat", "small");
        button.setFocusTraversable(false);
        button.setMnemonicParsing(false);
        Runnable showName = () -> {
            Reviewer current = window.workspace().reviewers().current();
            button.setText(Words.TEXT.get("reviewer.button", current.name(), Words.of(current.role())));
        };
        showName.run();
        Runnable choose = () -> {
            Optional<Review> review = window.study().map(study -> study.study().review());
            window.tasks()
                    .run(
                            () -> Map.entry(
                                    window.workspace().reviewers().all(),
                                    review.map(Review::agreement).orElse(List.of())),
                            found -> ask(window, found.getKey(), found.getValue(), showName));
        };
        button.setOnAction(event -> choose.run());
        window.addStatus(button);
        window.add(Action.of(MenuName.TOOLS, Words.TEXT.get("reviewer"), choose).keys("Ctrl+U"));
    }

    private static void ask(WindowContext window, List<Reviewer> known, List<Agreement> agreement, Runnable chosen) {
        Reviewer current = window.workspace().reviewers().current();
        ComboBox<String> name = new ComboBox<>(
                FXCollections.observableList(known.stream().map(Reviewer::name).toList()));
        name.setEditable(true);
        name.setValue(current.name());
        ChoiceBox<Role> role = new ChoiceBox<>(FXCollections.observableArrayList(Role.values()));
        role.setConverter(Forms.naming(Words::of));
        role.setValue(current.role());
        name.getEditor()
                .textProperty()
                .addListener((property, before, now) -> known.stream()
                        .filter(reviewer -> reviewer.name().equalsIgnoreCase(now.strip()))
                        .forEach(reviewer -> role.setValue(reviewer.role())));
        Label problem = Forms.hint(Words.TEXT.get("reviewer.hint"));
        VBox content =
                Forms.column(WIDTH, new FieldGrid().add("reviewer.name", name).add("reviewer.role", role), problem);
        if (window.study().isPresent()) {
            content.getChildren()
                    .addAll(
                            Forms.heading(Words.TEXT.get("agreement")),
                            Forms.hint(
                                    agreement.isEmpty()
                                            ? Words.TEXT.get("agreement.none")
                                            : agreement.stream()
                                                    .map(ReviewerFeature::inWords)
                                                    .collect(Collectors.joining("\n"))));
        }
        Dialog<ButtonType> dialog = Forms.dialog(
                window.stage(), Words.TEXT.get("reviewer.title"), content, ButtonType.OK, ButtonType.CANCEL);
        Forms.onPress(dialog, ButtonType.OK, problem, () -> {
            Reviewer typed = new Reviewer(name.getEditor().getText(), role.getValue());
            Reviewers reviewers = window.workspace().reviewers();
            window.tasks()
                    .write(
                            () -> {
                                reviewers.choose(new Reviewer(
                                        reviewers.named(typed.name()).name(), typed.role()));
                                return typed;
                            },
                            saved -> chosen.run());
        });
        dialog.setOnShown(event -> Platform.runLater(() -> {
            name.requestFocus();
            name.getEditor().selectAll();
        }));
        dialog.show();
    }

    private static String inWords(Agreement pair) {
        return Words.TEXT.get(
                "agreement.line",
                pair.first(),
                pair.second(),
                pair.bothConfirmed() + pair.bothRejected(),
                pair.marks(),
                pair.observed(),
                Table.number(pair.kappa(), 2));
    }
}
