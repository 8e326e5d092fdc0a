package org.nasion.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.recording.Recording;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.Preferences;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.Tasks;
import org.nasion.ui.feature.WindowContext;
import org.nasion.ui.studies.StudyFeature;
import org.nasion.ui.studies.WorklistScreen;
import org.nasion.ui.studies.WorklistViewModel;
import org.nasion.ui.traces.TraceView;

/** The window: it shows the start screen or one study, and holds what the features add. */
final class Shell implements WindowContext, Opener.Screen {
    private final Stage stage;
    private final Home home;
    private final Supplier<List<Feature>> featureList;
    private final Tasks tasks;
    private final Theme theme;
    private final NamesChoice names;
    private final Opener opener;
    private final BooleanProperty hidden;
    private final Frame frame = new Frame();
    private final List<Action> added = new ArrayList<>();
    private final WindowActions own;
    private List<Feature> features = List.of();
    private Frame.@Nullable Chrome chrome;
    private @Nullable Workspace workspace;
    private @Nullable Reading reading;
    private @Nullable OpenStudy study;
    private @Nullable WorklistViewModel worklist;
    private @Nullable WorklistScreen start;
    private boolean listed;

    Shell(Stage stage, Home home, Supplier<List<Feature>> featureList) {
        this.stage = stage;
        this.home = home;
        this.featureList = featureList;
        tasks = new Tasks(home.background, home.writer, Platform::runLater);
        theme = new Theme(home.preferences());
        names = new NamesChoice(home.preferences());
        hidden = home.preferences().flag(Preferences.PATIENTS_HIDDEN, false);
        hidden.addListener((property, before, now) -> showTitle());
        opener = new Opener(this, home::workspace, tasks);
        own = new WindowActions(this, theme, names, home.display(), home.folder());
        Scene scene = new Scene(frame);
        scene.fillProperty().bind(theme.palette().map(Palette::background));
        new Keyboard(
                        scene,
                        List.of(() -> reading == null ? List.of() : reading.moves(), this::actions),
                        () -> reading != null && !frame.showsView())
                .attach();
        KeyLayouts.mend(stage);
        stage.setScene(scene);
        stage.setTitle(Messages.VIEWER.get("window.name"));
        Placement.restore(stage, home.preferences());
        Placement.acceptDrops(scene, this::open);
        home.preferences().onFailure(failure -> Platform.runLater(() -> tasks.say(Tasks.inWords(failure))));
    }

    Opener opener() {
        return opener;
    }

    Optional<Reading> reading() {
        return Optional.ofNullable(reading);
    }

    void onClosed(Runnable then) {
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            try {
                opener.forget();
                closeStudy();
            } finally {
                then.run();
            }
        });
    }

    List<Action> actions() {
        List<Action> actions = new ArrayList<>(own.leading());
        reading().ifPresent(open -> actions.addAll(open.actions()));
        if (study != null) {
            actions.addAll(study.actions());
        }
        if (start != null && reading == null) {
            actions.addAll(start.actions());
        }
        actions.addAll(added);
        actions.addAll(own.trailing());
        return actions;
    }

    /** The review's commands come first. */
    private List<Action> actionsAtPointer() {
        return actions().stream()
                .filter(Action::isAtPointer)
                .sorted(Comparator.comparing(action -> action.menu() != MenuName.REVIEW))
                .toList();
    }

    /** Loads the controls. */
    private Frame.Chrome chrome() {
        if (chrome == null) {
            theme.style(stage.getScene());
            Placement.setIcons(stage);
            Frame.Chrome made =
                    new Frame.Chrome(new TopBar(this::actions, hidden), new StatusLine(tasks), new Banner("failure"));
            chrome = made;
            frame.dress(made);
            Runnable showFailure = () -> Optional.of(tasks.noteProperty().get())
                    .filter(Tasks.Note::failure)
                    .ifPresent(note -> made.failure().say(note.text()));
            tasks.noteProperty().addListener(observable -> showFailure.run());
            showFailure.run();
            home.display().montageProblem().ifPresent(tasks::fail);
        }
        return chrome;
    }

    @Override
    public void useWorkspace(Workspace opened) {
        if (workspace == null) {
            workspace = opened;
            chrome();
            names.keepIn(opened, tasks);
            WorklistViewModel model = new WorklistViewModel(opened, tasks);
            worklist = model;
            model.start(own.analysesAtOpening());
            features = Stream.concat(featureList.get().stream(), Stream.of(new StudyFeature(model)))
                    .toList();
            features.forEach(feature -> guarded(() -> feature.addTo(this)));
            if (!opened.notices().isEmpty()) {
                tasks.fail(new ProblemException(String.join("\n", opened.notices())));
            }
        }
    }

    /** One feature that breaks leaves the rest of the window working. */
    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException failure) {
            tasks.fail(failure);
        }
    }

    @Override
    public void showStartScreen() {
        opener.forget();
        closeStudy();
        chrome().top().show(Optional.empty());
        chrome().status().show(Optional.empty());
        stage.setTitle(Messages.VIEWER.get("window.name"));
        WorklistScreen screen = start != null ? start : new WorklistScreen(this, own::chooseFile, own::openDemo);
        start = screen;
        frame.setContent(screen);
        screen.takeFocus();
        opener.withWorkspace(
                opened -> {
                    WorklistViewModel model = Objects.requireNonNull(worklist);
                    if (!listed) {
                        listed = true;
                        screen.list(model, hidden);
                    }
                    model.setOnScreen(reading == null);
                },
                () -> {});
    }

    /** The controls load once the first page is on screen. */
    @Override
    public void preview(Recording recording, Runnable then) {
        Reading shown = show(recording);
        FirstPage.await(stage.getScene(), shown, () -> {
            then.run();
            if (shown.equals(reading)) {
                dress(shown);
            }
        });
    }

    @Override
    public boolean previews(Recording recording) {
        return study == null && reading != null && reading.recording().equals(recording);
    }

    @Override
    public void present(Study opened) {
        Reading shown = reading;
        if (shown == null || !shown.recording().equals(opened.recording())) {
            long place = study != null
                            && study.study()
                                    .review()
                                    .fingerprint()
                                    .equals(opened.review().fingerprint())
                    ? study.page().span().startMicros()
                    : 0;
            shown = show(opened.recording());
            shown.page().startAt(place);
            dress(shown);
            tasks.say("");
        }
        OpenStudy context = new OpenStudy(this, opened, shown);
        study = context;
        chrome().status().follow(context.analyses());
        features.forEach(feature -> guarded(() -> feature.addTo(context)));
        chrome().status().showButtons(actions());
        if (own.analysesAtOpening().get()) {
            context.analyses().run();
        }
    }

    private Reading show(Recording recording) {
        closeStudy();
        names.fitTo(recording.info().channels());
        Reading shown = new Reading(recording, home.display(), this);
        reading = shown;
        if (worklist != null) {
            worklist.setOnScreen(false);
        }
        frame.setContent(shown);
        shown.traces().requestFocus();
        showTitle();
        return shown;
    }

    /** A file's name may be the patient's. */
    private void showTitle() {
        stage.setTitle(reading()
                .filter(open -> !hidden.get())
                .map(open -> Messages.VIEWER.get(
                        "window.title",
                        open.recording().info().files().stream()
                                .findFirst()
                                .map(file -> String.valueOf(file.getFileName()))
                                .orElse(Messages.VIEWER.get("window.demo"))))
                .orElse(Messages.VIEWER.get("window.name")));
    }

    private void dress(Reading shown) {
        chrome().top().show(Optional.of(shown));
        chrome().status().show(Optional.of(shown));
        chrome().status().showButtons(actions());
        Menus.offerOn(shown.traces(), this::actionsAtPointer);
        Copying copying = new Copying(this);
        Menus.offerOn(
                shown.panel(),
                () -> shown.panel().front().stream()
                        .flatMap(tab -> Stream.concat(
                                actions().stream()
                                        .filter(action -> action.submenu().equals(tab.getText()))
                                        .map(Action::unnested),
                                Stream.of(
                                        copying.text(tab.getContent()).openingGroup(),
                                        copying.picture(tab.getContent()))))
                        .toList());
        shown.setNotices(new Notices(shown.page(), tasks, own::showDetails));
    }

    private void closeStudy() {
        frame.closeView();
        if (reading != null) {
            reading.stopPaging();
            if (study != null) {
                study.close();
            } else {
                tasks.write(reading.recording()::close);
            }
        }
        study = null;
        reading = null;
    }

    /** Escape takes back one thing at a time. */
    void escape() {
        if (chrome != null && chrome.failure().isVisible()) {
            chrome.failure().say("");
        } else if (reading != null && stage.getScene().getFocusOwner() instanceof TraceView) {
            reading.stopPaging();
            reading.traces().escape();
        } else {
            closeView();
        }
    }

    /** A failure that concerned an earlier attempt goes when another file is asked for. */
    private void open(Path file, Function<Workspace, Study> opening) {
        chrome().failure().say("");
        opener.open(file, opening);
    }

    @Override
    public void open(Path file) {
        open(file, opened -> Study.open(opened, file));
    }

    @Override
    public void open(Path file, OpenOptions options) {
        open(file, opened -> Study.openAnew(opened, file, options));
    }

    @Override
    public void onOpenFailure(BiPredicate<Path, Throwable> handler) {
        opener.onFailure(handler);
    }

    @Override
    public Workspace workspace() {
        return Objects.requireNonNull(workspace, "Features are added once the workspace is open");
    }

    @Override
    public Tasks tasks() {
        return tasks;
    }

    @Override
    public Preferences preferences() {
        return home.preferences();
    }

    @Override
    public ObservableValue<Palette> palette() {
        return theme.palette();
    }

    @Override
    public Stage stage() {
        return stage;
    }

    @Override
    public void style(Scene scene) {
        theme.style(scene);
    }

    @Override
    public Optional<StudyContext> study() {
        return Optional.ofNullable(study);
    }

    @Override
    public void add(Action action) {
        added.add(action);
    }

    @Override
    public void addStatus(Node node) {
        chrome().status().add(node);
    }

    @Override
    public void showView(String title, Node view) {
        reading().ifPresent(Reading::stopPaging);
        Copying copying = new Copying(this);
        List<Action> offered = List.of(
                copying.picture(view),
                copying.text(view),
                Action.of(MenuName.GO, Messages.VIEWER.get("view.back"), this::closeView)
                        .keys("Esc")
                        .openingGroup());
        if (view.getOnContextMenuRequested() == null) {
            Menus.offerOn(view, () -> offered);
        }
        frame.showView(title, view, this::closeView);
    }

    @Override
    public void closeView() {
        frame.closeView();
        reading().ifPresent(shown -> shown.traces().requestFocus());
        if (start != null && reading == null) {
            start.takeFocus();
        }
    }
}
