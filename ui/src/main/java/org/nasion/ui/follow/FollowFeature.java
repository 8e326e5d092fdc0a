package org.nasion.ui.follow;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.nasion.study.identity.Identity;
import org.nasion.ui.Icons;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** The notices and commands for a file that grows, names another patient, or may have an earlier review. */
public final class FollowFeature implements Feature {
    static final Messages TEXT = Messages.of("follow");

    @Override
    public void addTo(StudyContext study) {
        study.study().file().ifPresent(file -> {
            addLive(study, file);
            Identity identity = study.study().identity();
            addPatient(study, identity);
            study.tasks().run(identity::offer, offer -> offer.ifPresent(text -> addOffer(study, identity, text)));
        });
    }

    private static void addLive(StudyContext study, Path file) {
        LiveViewModel model = new LiveViewModel(
                study.study(), study.page(), study.tasks(), () -> study.window().open(file));
        study.onClose(model::close);
        CheckBox stay = new CheckBox(TEXT.get("live.stay"));
        stay.selectedProperty().bindBidirectional(model.stayingProperty());
        HBox banner = banner(study, "live", "notice", TEXT.get("live"), List.of(stay));
        banner.visibleProperty().bind(model.liveProperty());
        study.add(Action.toggle(MenuName.GO, TEXT.get("live.stay"), model.stayingProperty())
                .keys("Shift+End"));
    }

    private static void addPatient(StudyContext study, Identity identity) {
        Map<String, Runnable> choices = new LinkedHashMap<>();
        choices.put(TEXT.get("name.accept"), () -> study.tasks().write(() -> identity.acceptPatient(false)));
        Runnable restore = () -> study.tasks()
                .write(
                        () -> {
                            identity.acceptPatient(true);
                            return identity.earlierPatientsInWords();
                        },
                        name -> study.tasks().say(TEXT.get("name.restored", name)));
        if (identity.isAnonymised()) {
            choices.put(TEXT.get("name.restore"), restore);
        }
        identity.patientNotice()
                .ifPresentOrElse(
                        text -> ask(study, "patient", identity.isAnonymised() ? "notice" : "failure", text, choices),
                        () -> {
                            if (identity.isAnonymised()) {
                                study.add(Action.of(MenuName.FILE, TEXT.get("name.restore"), restore)
                                        .enabledWhen(identity::isAnonymised));
                            }
                        });
    }

    private static void addOffer(StudyContext study, Identity identity, String text) {
        Map<String, Runnable> choices = new LinkedHashMap<>();
        choices.put(
                TEXT.get("offer.take"),
                () -> study.tasks()
                        .write(
                                identity::carryOver,
                                merged -> study.tasks().say(TEXT.get("offer.taken", merged.decisions()))));
        choices.put(TEXT.get("offer.decline"), () -> study.tasks().write(identity::declineOffer));
        ask(study, "offer", "notice", text, choices);
    }

    /** A banner that stays until a choice is made. The File menu has the same choices, for the keyboard. */
    private static void ask(StudyContext study, String id, String style, String text, Map<String, Runnable> choices) {
        BooleanProperty open = new SimpleBooleanProperty(true);
        List<Control> buttons = new ArrayList<>();
        choices.forEach((name, command) -> {
            Runnable choose = () -> {
                open.set(false);
                command.run();
            };
            Button button = new Button(name);
            button.getStyleClass().add("small");
            button.setOnAction(event -> choose.run());
            buttons.add(button);
            study.add(Action.of(MenuName.FILE, name, choose).enabledWhen(open::get));
        });
        banner(study, id, style, text, buttons).visibleProperty().bind(open);
    }

    private static HBox banner(
            StudyContext study, String id, String style, String text, List<? extends Control> controls) {
        Label words = new Label(text);
        words.setWrapText(true);
        words.setMinSize(0, Region.USE_PREF_SIZE);
        words.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox banner = new HBox(Icons.of(Feather.ALERT_TRIANGLE), words);
        for (Control control : controls) {
            control.setFocusTraversable(false);
            control.setMinWidth(Region.USE_PREF_SIZE);
            banner.getChildren().add(control);
        }
        banner.setId(id + "-banner");
        banner.getStyleClass().addAll("banner", style);
        banner.managedProperty().bind(banner.visibleProperty());
        study.addBelowTraces(banner);
        return banner;
    }
}
