package org.nasion.ui.window;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.nasion.analysis.Outcome;
import org.nasion.base.log.Log;
import org.nasion.simulation.Demo;
import org.nasion.ui.Forms;
import org.nasion.ui.Messages;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.traces.DisplayMemory;

/** The commands that are there with or without a recording. */
final class WindowActions {
    private static final Messages TEXT = Messages.VIEWER;
    private static final String FOLDER = "open.folder";
    private static final double DEMO_MINUTES = 10;

    private final Shell shell;
    private final Theme theme;
    private final NamesChoice names;
    private final DisplayMemory display;
    private final Path workspaceFolder;

    WindowActions(Shell shell, Theme theme, NamesChoice names, DisplayMemory display, Path workspaceFolder) {
        this.names = names;
        this.workspaceFolder = workspaceFolder;
        this.shell = shell;
        this.theme = theme;
        this.display = display;
    }

    BooleanProperty analysesAtOpening() {
        return shell.preferences().flag("analysis.atOpening", true);
    }

    /** Those that come first in their menus. */
    List<Action> leading() {
        BooleanSupplier reading = () -> shell.reading().isPresent();
        return List.of(
                Action.of(MenuName.FILE, TEXT.get("file.open"), this::chooseFile)
                        .keys("Ctrl+O"),
                Action.of(MenuName.FILE, TEXT.get("file.demo"), this::openDemo),
                Action.of(MenuName.FILE, TEXT.get("file.close"), shell::showStartScreen)
                        .keys("Ctrl+W")
                        .enabledWhen(reading),
                Action.of(MenuName.FILE, TEXT.get("file.details"), this::showDetails)
                        .keys("Ctrl+I")
                        .enabledWhen(reading));
    }

    List<Action> trailing() {
        Stage stage = shell.stage();
        return List.of(
                Action.of(
                                MenuName.FILE,
                                TEXT.get("file.preferences"),
                                () -> PreferencesDialog.show(
                                        shell,
                                        theme.darkProperty(),
                                        names.classicProperty(),
                                        analysesAtOpening(),
                                        display))
                        .keys("Ctrl+,")
                        .openingGroup(),
                Action.of(MenuName.FILE, TEXT.get("file.quit"), stage::close).keys("Ctrl+Q"),
                Action.toggle(MenuName.MONTAGE, TEXT.get("names.toggle"), names.classicProperty())
                        .openingGroup(),
                Action.toggle(MenuName.VIEW, TEXT.get("theme.toggle"), theme.darkProperty())
                        .keys("Ctrl+D")
                        .openingGroup(),
                Action.of(
                                MenuName.VIEW,
                                TEXT.get("window.fullScreen"),
                                () -> stage.setFullScreen(!stage.isFullScreen()))
                        .checkedWhen(stage::isFullScreen)
                        .keys("F11"),
                Action.of(MenuName.GO, TEXT.get("window.escape"), shell::escape)
                        .keys("Esc")
                        .openingGroup(),
                Action.of(
                                MenuName.HELP,
                                TEXT.get("help.shortcuts"),
                                () -> shell.showView(
                                        TEXT.get("help.shortcuts"),
                                        new ShortcutSheet(
                                                shell.actions(),
                                                shell.palette(),
                                                shell.reading().isPresent())))
                        .keys("F1", "Shift+/"),
                Action.of(
                        MenuName.HELP,
                        TEXT.get("log.title"),
                        () -> shell.showView(
                                TEXT.get("log.title"), new LogView(Log.fileIn(workspaceFolder), shell.tasks()))),
                Action.of(MenuName.HELP, TEXT.get("help.about"), this::showAbout));
    }

    void chooseFile() {
        String last = shell.preferences().text(FOLDER, "");
        shell.tasks().run(() -> new File(last).isDirectory(), exists -> {
            FileChooser chooser = new FileChooser();
            chooser.setTitle(TEXT.get("open.title"));
            chooser.setInitialDirectory(exists ? new File(last) : null);
            File file = chooser.showOpenDialog(shell.stage());
            if (file != null) {
                shell.preferences().put(FOLDER, Objects.toString(file.getParent(), ""));
                shell.open(file.toPath());
            }
        });
    }

    void openDemo() {
        shell.tasks().say(TEXT.get("open.demo"));
        shell.opener()
                .start(CompletableFuture.supplyAsync(
                        () -> Demo.of(DEMO_MINUTES, 1).recording(),
                        shell.tasks().background()));
    }

    void showDetails() {
        List<Outcome> outcomes = shell.study()
                .map(study -> study.analyses().outcomesProperty().get())
                .orElse(List.of());
        shell.reading()
                .ifPresent(reading -> RecordingDetails.show(
                        shell.stage(),
                        shell.tasks(),
                        reading.page(),
                        outcomes,
                        shell.preferences()
                                .flag(Preferences.PATIENTS_HIDDEN, false)
                                .get()));
    }

    private void showAbout() {
        String version =
                Objects.requireNonNullElse(WindowActions.class.getPackage().getImplementationVersion(), "");
        Node content = Forms.column(
                420,
                Forms.heading(TEXT.get("about.name", version)),
                new Label(TEXT.get("start.tagline")),
                Forms.hint(TEXT.get("about.device")),
                Forms.hint(TEXT.get("about.privacy")));
        Forms.dialog(shell.stage(), TEXT.get("help.about"), content, ButtonType.CLOSE)
                .show();
    }
}
