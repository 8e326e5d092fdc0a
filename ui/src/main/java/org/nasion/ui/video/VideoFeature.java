package org.nasion.ui.video;

import static org.nasion.ui.video.VideoViewModel.TEXT;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.event.EventHandler;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.stage.FileChooser;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;
import org.nasion.video.Video;

/** The video's commands, its cue from the marks, and dropped video files. */
public final class VideoFeature implements Feature {
    private static final double GAMMA_STEP = 0.35;
    private static final double MOST_GAMMA = 3.1;

    @Override
    public void addTo(StudyContext study) {
        VideoViewModel model = new VideoViewModel(study.study(), study.page(), study.tasks());
        BooleanProperty apart = study.window().preferences().flag("video.apart", false);
        List<Action> more = new ArrayList<>();
        VideoDock dock = new VideoDock(
                study,
                model.shown,
                apart,
                () -> new VideoPanel(model, study.page().clock(), more));
        more.addAll(picture(model, dock, apart));
        more.addAll(files(study, model));
        Stream.concat(playing(model).stream(), more.stream())
                .forEach(action -> study.add(action.in(TEXT.get("title"))));

        study.marks()
                .selectedProperty()
                .addListener((property, before, now) -> now.filter(mark -> model.shown.get()
                                && !before.map(Mark::id).equals(now.map(Mark::id))
                                && (mark.kind() == MarkKind.SEIZURE || mark.kind() == MarkKind.NOTE))
                        .ifPresent(mark -> model.playhead.cue(mark.span())));
        acceptDrops(study, model);
        study.onClose(model::close);
        model.load();
    }

    private static List<Action> playing(VideoViewModel model) {
        BooleanSupplier shown = model.shown::get;
        return List.of(
                Action.toggle(MenuName.VIEW, TEXT.get("show"), model.shown).keys("Ctrl+J"),
                Action.toggle(MenuName.VIEW, TEXT.get("play"), model.playhead.playing)
                        .keys("Shift+Space")
                        .enabledWhen(shown)
                        .openingGroup(),
                action("previous", () -> model.step(-1)).keys("Ctrl+Left").enabledWhen(shown),
                action("next", () -> model.step(1)).keys("Ctrl+Right").enabledWhen(shown),
                action("slower", () -> model.playhead.changeSpeed(-1))
                        .keys("Alt+,")
                        .enabledWhen(shown),
                action("faster", () -> model.playhead.changeSpeed(1))
                        .keys("Alt+.")
                        .enabledWhen(shown));
    }

    private static List<Action> picture(VideoViewModel model, VideoDock dock, BooleanProperty apart) {
        return Stream.of(
                        action("zoomIn", () -> dock.panel().screen().zoom(1))
                                .keys("Alt+=", "Alt+Plus")
                                .openingGroup(),
                        action("zoomOut", () -> dock.panel().screen().zoom(-1)).keys("Alt+-"),
                        action("brighter", () -> model.gamma.set(Math.min(MOST_GAMMA, model.gamma.get() + GAMMA_STEP)))
                                .keys("Alt+]"),
                        action("darker", () -> model.gamma.set(Math.max(1, model.gamma.get() - GAMMA_STEP)))
                                .keys("Alt+["),
                        Action.toggle(MenuName.VIEW, TEXT.get("sound"), model.sound),
                        Action.toggle(MenuName.VIEW, TEXT.get("apart"), apart).keys("Ctrl+Shift+J"))
                .map(action -> action.enabledWhen(model.shown::get))
                .toList();
    }

    private static List<Action> files(StudyContext study, VideoViewModel model) {
        return List.of(
                action("lineUp", model::lineUp)
                        .keys("Ctrl+K")
                        .checkedWhen(model.playhead.held::get)
                        .enabledWhen(model.shown::get)
                        .atPointerWhen(model.playhead.held::get)
                        .openingGroup(),
                action("lineUp.cancel", () -> model.playhead.held.set(false)).enabledWhen(model.playhead.held::get),
                action("attach", () -> {
                    FileChooser chooser = new FileChooser();
                    chooser.setTitle(TEXT.get("attach").replace("…", ""));
                    Optional.ofNullable(chooser.showOpenMultipleDialog(
                                    study.window().stage()))
                            .ifPresent(files -> model.attach(
                                    files.stream().map(File::toPath).toList()));
                }),
                action("detach", model::detach)
                        .enabledWhen(() -> model.current().isPresent()));
    }

    private static void acceptDrops(StudyContext study, VideoViewModel model) {
        EventHandler<DragEvent> drops = event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            if (!files.isEmpty() && files.stream().allMatch(Video::isVideo)) {
                model.attach(files);
                event.setDropCompleted(true);
                event.consume();
            }
        };
        Scene scene = study.window().stage().getScene();
        scene.addEventFilter(DragEvent.DRAG_DROPPED, drops);
        study.onClose(() -> scene.removeEventFilter(DragEvent.DRAG_DROPPED, drops));
    }

    private static Action action(String key, Runnable command) {
        return Action.of(MenuName.VIEW, TEXT.get(key), command);
    }
}
