package org.nasion.ui.models;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.retraining.OldBesideNew;
import org.nasion.retraining.Source;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.training.Learners;
import org.nasion.training.ModelStore;
import org.nasion.training.Retraining;
import org.nasion.training.Table;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.Latest;
import org.nasion.ui.feature.Tasks;

/** One analysis's model versions at a time, with what its decisions allow and the last retraining's comparison. */
final class ModelsViewModel {
    static final Messages TEXT = Messages.of("models");

    /** What the workspace holds for one analysis. The shortfall is that of all its recordings together. */
    record Overview(
            AnalysisKind kind,
            List<Model> versions,
            String activeId,
            List<Source> sources,
            Optional<String> shortfall) {
        /** Simulated recordings are left out until the user ticks them. */
        List<Source> usual() {
            return sources.stream().filter(source -> !source.simulated()).toList();
        }
    }

    final ObjectProperty<AnalysisKind> kind = new SimpleObjectProperty<>(AnalysisKind.SPIKES);
    final ObjectProperty<Optional<Overview>> overview = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Model>> chosen = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<Job>> retraining = new SimpleObjectProperty<>(Optional.empty());

    private final Workspace workspace;
    private final ModelStore store;
    private final Tasks tasks;
    private final Latest loads = new Latest();
    private final Runnable onActivated;
    private final Map<String, Table> comparisons = new HashMap<>();

    ModelsViewModel(Workspace workspace, Tasks tasks, Runnable onActivated) {
        this.workspace = workspace;
        this.tasks = tasks;
        this.onActivated = onActivated;
        store = new ModelStore(workspace.folder());
        kind.addListener((property, before, now) -> load(""));
    }

    /** Reads the versions anew and chooses the one with this id, or else the active one. */
    void load(String id) {
        AnalysisKind wanted = kind.get();
        tasks.run(() -> overviewOf(wanted), loads.next().ifWanted(found -> {
            overview.set(Optional.of(found));
            chosen.set(Stream.of(id, found.activeId())
                    .flatMap(first ->
                            found.versions().stream().filter(model -> model.id().equals(first)))
                    .findFirst());
        }));
    }

    private Overview overviewOf(AnalysisKind analysis) {
        List<Source> sources = Source.all(workspace, analysis);
        List<Model> versions = store.versions(
                analysis, damage -> tasks.foreground().execute(() -> tasks.fail(new ProblemException(damage))));
        return new Overview(
                analysis,
                versions,
                store.activeId(analysis),
                sources,
                Learners.of(analysis).shortfall(Source.examplesOf(sources)));
    }

    boolean isActive(Model model) {
        return overview.get()
                .filter(found -> found.activeId().equals(model.id()))
                .isPresent();
    }

    /** Old beside new, for a version retrained while the window has been open. Its card keeps the new side. */
    Optional<Table> comparisonOf(Model model) {
        return Optional.ofNullable(comparisons.get(model.id()));
    }

    /**
     * Makes a new version in the background, in place of any retraining under way. It is not activated.
     *
     * @param name empty for none
     * @throws ProblemException at once, when the recordings hold too few decisions
     */
    void retrain(List<Source> sources, String name) {
        Retraining.requireEnough(Learners.of(kind.get()), Source.examplesOf(sources));
        retraining.get().ifPresent(Job::cancel);
        AnalysisKind analysis = kind.get();
        Job job = tasks.start(
                TEXT.get("retraining", analysis.title()),
                progress -> {
                    if (!name.isBlank()) {
                        store.checkName(name, "");
                    }
                    Study.measureWaiting(workspace, progress)
                            .forEach(notice ->
                                    tasks.foreground().execute(() -> tasks.fail(new ProblemException(notice))));
                    List<Source> measured = Source.all(workspace, analysis).stream()
                            .filter(now -> sources.stream()
                                    .anyMatch(source -> source.fingerprint().equals(now.fingerprint())))
                            .toList();
                    Retraining.Result result = OldBesideNew.run(workspace, analysis, measured, List.of(), progress);
                    store.add(result.model());
                    if (!name.isBlank()) {
                        store.rename(result.model(), name);
                    }
                    return result;
                },
                result -> {
                    comparisons.put(result.model().id(), result.comparison());
                    arrive(result.model(), "retrained");
                });
        retraining.set(
                Optional.of(job).filter(started -> started.runningProperty().get()));
        job.runningProperty()
                .addListener((property, before, now) ->
                        retraining.set(retraining.get().filter(other -> !other.equals(job))));
    }

    void activate(Model model) {
        tasks.write(
                () -> {
                    store.activate(model);
                    return model;
                },
                active -> {
                    arrive(active, "activated");
                    onActivated.run();
                });
    }

    void rename(Model model, String name) {
        tasks.write(() -> store.rename(model, name), named -> arrive(named, "renamed"));
    }

    void importFrom(Path file) {
        tasks.write(() -> store.importFrom(file), model -> arrive(model, "imported"));
    }

    void export(Model model, Path file) {
        tasks.write(
                () -> {
                    ModelStore.export(model, file);
                    return file;
                },
                written -> tasks.say(TEXT.get("exported", written)));
    }

    private void arrive(Model model, String news) {
        if (model.analysis() == kind.get()) {
            load(model.id());
        }
        tasks.say(TEXT.get(news, model.id()));
    }
}
