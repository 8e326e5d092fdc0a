package org.nasion.ui.studies;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.review.Catalogue;
import org.nasion.review.RecentStudy;
import org.nasion.ui.Forms;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Tasks;

/** What the window shows with no recording open: ways to open one, and the recent studies with their progress. */
@Deprecated
public final class StartScreen extends StackPane {
    private static final Messages TEXT = Messages.VIEWER;
    private static final int MOST_RECENT = 30;

    private final Tasks tasks;
    private final Button openButton;
    private final ListView<RecentStudy> recent = new ListView<>();

    public StartScreen(Runnable chooseFile, Runnable openDemo, Consumer<Path> open, Tasks tasks) {
        this.tasks = tasks;
        openButton = button(Feather.FOLDER, "start.open", chooseFile);
        openButton.getStyleClass().add("accent");
        Label name = new Label(TEXT.get("window.name"));
        name.getStyleClass().add("product");
        Label drop = Forms.hint(TEXT.get("start.drop"));
        drop.getStyleClass().add("drop-zone");
        drop.setMaxWidth(Double.MAX_VALUE);
        HBox brand = new HBox(
                14,
                new ImageView("/org/nasion/icon/nasion-64.png"),
                new VBox(name, Forms.hint(TEXT.get("start.tagline"))));
        brand.setAlignment(Pos.CENTER_LEFT);
        brand.setPadding(new Insets(0, 0, 14, 0));
        VBox ways = new VBox(
                10,
                brand,
                openButton,
                button(Feather.ACTIVITY, "start.demo", openDemo),
                drop,
                Forms.hint(TEXT.get("start.keys")));
        ways.setMinWidth(290);
        ways.setPrefWidth(290);

        Runnable openSelected =
                () -> Optional.ofNullable(recent.getSelectionModel().getSelectedItem())
                        .ifPresent(study -> open.accept(study.path()));
        recent.setId("recent");
        recent.setCellFactory(list -> new RecentCell(study -> open.accept(study.path())));
        recent.setPlaceholder(Forms.hint(TEXT.get("start.none")));
        recent.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
        VBox studies =
                new VBox(8, Forms.heading(TEXT.get("start.recent")), recent, Forms.hint(TEXT.get("start.recentKeys")));
        VBox.setVgrow(recent, Priority.ALWAYS);
        HBox.setHgrow(studies, Priority.ALWAYS);
        HBox card = new HBox(48, ways, studies);
        card.setMaxSize(980, 480);
        getChildren().add(card);
        getStyleClass().add("start-screen");
    }

    private static Button button(Feather icon, String key, Runnable command) {
        Button button = new Button(TEXT.get(key), Icons.of(icon));
        button.setId(key.replace('.', '-'));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setOnAction(event -> command.run());
        return button;
    }

    public void takeFocus() {
        (recent.getItems().isEmpty() ? openButton : recent).requestFocus();
    }

    /** Lists the studies once pending writes, such as the progress of the one just closed, are done. */
    public void list(Catalogue catalogue) {
        tasks.write(() -> catalogue.recent(MOST_RECENT), studies -> {
            recent.getItems().setAll(studies);
            recent.getSelectionModel().selectFirst();
            if (getScene() != null && openButton.equals(getScene().getFocusOwner())) {
                takeFocus();
            }
        });
        recent.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            RecentStudy study = recent.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.DELETE && study != null) {
                recent.getItems().remove(study);
                tasks.write(() -> catalogue.hide(study.fingerprint()));
            }
        });
    }
}
