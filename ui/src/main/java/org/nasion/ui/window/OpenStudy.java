package org.nasion.ui.window;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Outcome;
import org.nasion.base.ProblemException;
import org.nasion.display.Page;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.AnalysisViewModel;
import org.nasion.ui.feature.Copying;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.Lane;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.Menus;
import org.nasion.ui.feature.Overlay;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.WindowContext;
import org.nasion.ui.overview.Overview;
import org.nasion.ui.overview.ReadRanges;
import org.nasion.ui.traces.AnnotationLayer;
import org.nasion.ui.traces.MarkLayer;
import org.nasion.ui.traces.TraceView;

/** A study in the window: its view models, and what the features have added to it. */
final class OpenStudy implements StudyContext {
    private static final Messages TEXT = Messages.VIEWER;

    /** A growing file's annotations are read again this often, since that goes through the whole file. */
    private static final long ANNOTATIONS_PAUSE_MILLIS = 15_000;

    private final WindowContext window;
    private final Study study;
    private final Reading reading;
    private final MarksViewModel marks;
    private final AnalysisViewModel analyses;
    private final Overview overview;
    private final Layers layers;
    private final List<Action> actions = new ArrayList<>();
    private final Map<MarkKind, List<Function<Mark, Node>>> details = new EnumMap<>(MarkKind.class);
    private final List<Runnable> cleanUps = new ArrayList<>();
    private Optional<AnnotationLayer> annotations = Optional.empty();

    OpenStudy(WindowContext window, Study study, Reading reading) {
        this.window = window;
        this.study = study;
        this.reading = reading;
        reading.page().badElectrodesProperty().set(study.badElectrodes());
        marks = new MarksViewModel(study.review(), reading.page(), window.tasks());
        analyses = new AnalysisViewModel(study, reading.page(), window.tasks());
        ReadRanges read = new ReadRanges(study.review().settings(), reading.page(), window.tasks());
        cleanUps.add(read::flush);
        overview = new Overview(window.palette(), reading.page(), marks, analyses, read, window.tasks());
        layers = new Layers(reading.traces(), window.preferences(), actions::add);
        overview.heedArtifacts(study);
        reading.setOverview(overview);
        Menus.offerOn(
                overview,
                () -> List.of(
                        new Copying(window).picture(overview),
                        Action.of(MenuName.VIEW, TEXT.get("overview.hide"), reading::hideOverview)
                                .keys("W")
                                .openingGroup()));
        addMarks();
        addAnnotations();
        addAnalysisActions();
        study.identity().remarks().forEach(notice -> window.tasks().fail(new ProblemException(notice)));
        study.watch(problem ->
                window.tasks().foreground().execute(() -> window.tasks().fail(problem)));
    }

    private void addMarks() {
        Map<MarkKind, BooleanProperty> switches = new EnumMap<>(MarkKind.class);
        for (MarkKind kind : MarkKind.ON_PAGES) {
            switches.put(kind, layers.addSwitch(kind.word(), kind.look().plural(), true));
        }
        reading.traces()
                .addOverlay(
                        new MarkLayer(
                                marks,
                                kind -> Optional.ofNullable(switches.get(kind))
                                        .filter(BooleanProperty::get)
                                        .isPresent()),
                        layers.any());
        marks.allProperty().addListener((property, before, now) -> {
            if (page().readyPages().stream()
                    .map(Page::span)
                    .anyMatch(span -> !before.overlapping(span).equals(now.overlapping(span)))) {
                reading.traces().repaint();
            }
        });
        marks.selectedProperty()
                .addListener((property, before, now) -> reading.traces().repaint());
        marks.leastConfidenceProperty()
                .addListener((property, before, now) -> reading.traces().repaint());
        analyses.seriesChangesProperty().addListener((property, before, now) -> repaint());
    }

    private void addAnnotations() {
        BooleanProperty shown = layers.addSwitch("annotations", TEXT.get("layers.annotations"), true);
        reading.traces()
                .addOverlay(
                        (painter, page) -> annotations.ifPresent(layer -> layer.paint(painter, page)),
                        Bindings.createBooleanBinding(
                                () -> shown.get() && layers.any().getValue(), shown, layers.any()));
        List<Action> steps = new ArrayList<>();
        Runnable read = window.tasks().coalescing(ANNOTATIONS_PAUSE_MILLIS, () -> {
            AnnotationLayer layer = new AnnotationLayer(study.recording().info());
            window.tasks().foreground().execute(() -> {
                annotations = Optional.of(layer);
                overview.showAnnotations(layer.annotations());
                actions.removeAll(steps);
                steps.clear();
                steps.addAll(layer.actions(page(), window.tasks()));
                actions.addAll(steps);
                reading.traces().repaint();
            });
        });
        AtomicLong readTo = new AtomicLong(page().info().durationMicros());
        page().shownProperty().addListener((property, before, now) -> {
            if (readTo.getAndSet(page().info().durationMicros()) < page().info().durationMicros()) {
                read.run();
            }
        });
        read.run();
    }

    private void addAnalysisActions() {
        BooleanSupplier running = () -> analyses.stateProperty().get() == AnalysisViewModel.State.RUNNING;
        actions.add(Action.of(MenuName.TOOLS, TEXT.get("analysis.run"), analyses::run)
                .keys("F5")
                .enabledWhen(() -> !running.getAsBoolean()));
        actions.add(Action.of(MenuName.TOOLS, TEXT.get("analysis.cancel"), () -> {
                    analyses.cancel();
                    List.copyOf(window.tasks().jobs()).forEach(Job::cancel);
                })
                .keys("Shift+F5")
                .enabledWhen(
                        () -> running.getAsBoolean() || !window.tasks().jobs().isEmpty()));
        actions.add(Action.of(MenuName.MONTAGE, TEXT.get("bad.edit"), () -> BadElectrodesDialog.show(this))
                .keys("B")
                .atPointer()
                .openingGroup());
        analyses.outcomesProperty().addListener((property, before, now) -> {
            String failures = now.stream()
                    .filter(Outcome.Failed.class::isInstance)
                    .map(RecordingDetails::describe)
                    .collect(Collectors.joining("\n"));
            if (!failures.isEmpty()) {
                window.tasks().fail(new ProblemException(failures));
            }
        });
    }

    List<Action> actions() {
        return actions;
    }

    void close() {
        cleanUps.forEach(Runnable::run);
        marks.close();
        analyses.close();
        window.tasks().write(() -> {
            analyses.awaitEnd();
            study.close();
        });
    }

    @Override
    public WindowContext window() {
        return window;
    }

    @Override
    public Study study() {
        return study;
    }

    @Override
    public PageViewModel page() {
        return reading.page();
    }

    @Override
    public MarksViewModel marks() {
        return marks;
    }

    @Override
    public AnalysisViewModel analyses() {
        return analyses;
    }

    @Override
    public void setBadElectrodes(Set<String> names) {
        tasks().write(
                        () -> {
                            study.setBadElectrodes(names);
                            return study.badElectrodes();
                        },
                        stored -> {
                            page().badElectrodesProperty().set(stored);
                            analyses.run();
                        });
    }

    @Override
    public void add(Action action) {
        actions.add(action);
    }

    @Override
    public void addTab(String title, Supplier<Node> content) {
        reading.panel().add(title, content);
    }

    @Override
    public void dock(@Nullable Node content) {
        reading.panel().dock(content);
    }

    @Override
    public void addBelowTraces(Node content) {
        reading.addBelowTraces(content);
    }

    @Override
    public void replaceOverview(@Nullable Region content, ObservableValue<Number> share) {
        reading.replaceOverview(content, share);
    }

    @Override
    public void showTab(String title) {
        Node focus = window.stage().getScene().getFocusOwner();
        reading.panel().show(title);
        if (focus instanceof TraceView) {
            focus.requestFocus();
        }
    }

    @Override
    public void addDetails(MarkKind kind, Function<Mark, Node> explanation) {
        details.computeIfAbsent(kind, unused -> new ArrayList<>()).add(explanation);
    }

    @Override
    public List<Node> detailsOf(Mark mark) {
        return details.getOrDefault(mark.kind(), List.of()).stream()
                .map(explanation -> explanation.apply(mark))
                .toList();
    }

    @Override
    public void addOverlay(Overlay overlay) {
        reading.traces().addOverlay(overlay, new SimpleBooleanProperty(true));
    }

    @Override
    public BooleanProperty addLayer(String key, String title, boolean shownAtFirst, Overlay overlay) {
        return layers.addLayer(key, title, shownAtFirst, overlay);
    }

    @Override
    public BooleanProperty addStrip(String key, String title, double height, boolean shownAtFirst, Lane lane) {
        return layers.addStrip(key, title, height, shownAtFirst, lane);
    }

    @Override
    public void addOverviewLane(MarkKind kind, Lane lane) {
        overview.addLane(kind, lane);
    }

    @Override
    public void repaint() {
        reading.traces().repaint();
        overview.repaintLanes();
    }

    @Override
    public void focusTraces() {
        window.closeView();
    }

    @Override
    public void onClose(Runnable cleanUp) {
        cleanUps.add(cleanUp);
    }
}
