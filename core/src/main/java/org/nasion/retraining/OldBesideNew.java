package org.nasion.retraining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Recording;
import org.nasion.review.Review;
import org.nasion.review.Workspace;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.study.StoredOptions;
import org.nasion.training.Example;
import org.nasion.training.Learner;
import org.nasion.training.Learners;
import org.nasion.training.ModelStore;
import org.nasion.training.Retraining;
import org.nasion.training.SubjectFolds;

/**
 * Retrains, always from the bundled model, and predicts what the user will see: the old and the new detector are run on
 * the recordings themselves, on background EEG and on simulated EEG. Each decision is judged by a model fitted without
 * its patient.
 */
public final class OldBesideNew {
    private static final int MOST_BACKGROUNDS = 6;
    /** Ten minutes of each. */
    private static final int BACKGROUND_BLOCKS = 5;

    private static final int RECENT_TRIED = 40;
    private static final double SIMULATED_MINUTES = 10;
    /** Another than the demo's, which a user may have reviewed. */
    private static final long SIMULATED_SEED = 7411;

    private final Workspace workspace;
    private final AnalysisKind kind;
    private final MarkKind markKind;
    private final Learner learner;
    private final Model prior;
    private final Model active;
    private final Comparison comparison;
    private final Set<String> notes = new LinkedHashSet<>();

    private OldBesideNew(Workspace workspace, AnalysisKind kind) {
        this.workspace = workspace;
        this.kind = kind;
        learner = Learners.of(kind);
        markKind = Stream.of(MarkKind.values()).filter(kind::makes).findFirst().orElseThrow();
        prior = ModelFiles.bundled(kind, Method.DEFAULT);
        active = new ModelStore(workspace.folder()).active(kind);
        comparison = new Comparison(markKind.isWholeRecording());
    }

    /**
     * The new version, not yet kept or activated, with the comparison.
     *
     * @param background EEG that should get no marks; when empty, recent recordings of other patients in which nobody confirmed any
     * @throws ProblemException saying how many more decisions are needed, when there are too few
     */
    public static Retraining.Result run(
            Workspace workspace, AnalysisKind kind, List<Source> sources, List<Source> background, Progress progress) {
        return new OldBesideNew(workspace, kind).run(sources, background, progress);
    }

    private Retraining.Result run(List<Source> sources, List<Source> background, Progress progress) {
        List<Example> examples = Source.examplesOf(sources);
        if (!markKind.isOnPages() && !markKind.isWholeRecording()) {
            // Stages cover all the time, so they are judged epoch by epoch and have no marks to count.
            return Retraining.run(learner, prior, active, examples, progress);
        }
        Retraining.requireEnough(learner, examples);
        Model fitted = learner.retrain(prior, examples, progress.part(0, 0.1));
        Map<String, String> patients = sources.stream().collect(Collectors.toMap(Source::fingerprint, Source::patient));
        List<Turn> turns = new ArrayList<>();
        List<SubjectFolds.Fold<Example>> folds =
                Retraining.folds(examples, example -> patients.getOrDefault(example.recording(), ""));
        for (SubjectFolds.Fold<Example> fold : folds) {
            turns.add(new Turn(
                    learner.retrain(prior, fold.training(), step(progress.part(0.1, 0.35), turns.size(), folds.size())),
                    fold.test()));
        }
        notes.add(
                Set.copyOf(patients.values()).size() > 1
                        ? "Decisions left out: each was judged by a version that learned nothing from its patient."
                        : "Decisions left out: all come from one patient, so each was judged by a version that learned from the other decisions. Expect less on another patient.");
        for (int i = 0; i < sources.size(); i++) {
            onDecisions(sources.get(i), fitted, turns, step(progress.part(0.35, 0.8), i, sources.size()));
        }
        if (!markKind.isWholeRecording()) {
            onBackground(
                    background.isEmpty() ? recentWithoutFindings(sources) : background,
                    !background.isEmpty(),
                    fitted,
                    progress.part(0.8, 0.92));
            onSimulation(fitted, progress.part(0.92, 1));
        }
        if (!active.id().equals(prior.id())) {
            notes.add("The old version may have learned from some of these decisions, which flatters it.");
        }
        notes.add("Old: " + active.id() + ". New: " + fitted.id() + ".");
        progress.report(1);
        return Retraining.resultOf(
                prior,
                fitted,
                examples,
                comparison.rows(),
                Stream.concat(comparison.inWords().stream(), notes.stream()).toList());
    }

    /** A version fitted without the tested decisions. */
    private record Turn(Model model, List<Example> tested) {
        List<Example> testedIn(Source source) {
            return tested.stream()
                    .filter(example -> example.recording().equals(source.fingerprint()))
                    .toList();
        }
    }

    private static Progress step(Progress progress, int step, int steps) {
        return progress.part((double) step / steps, (step + 1.0) / steps);
    }

    private void onDecisions(Source source, Model fitted, List<Turn> allTurns, Progress progress) {
        List<Turn> turns = allTurns.stream()
                .filter(turn -> !turn.testedIn(source).isEmpty())
                .toList();
        if (source.file().isEmpty()) {
            turns.forEach(turn -> comparison.add(
                    Comparison.Test.ESTIMATED,
                    Score.estimated(learner.proposes(active), turn.testedIn(source)),
                    Score.estimated(learner.proposes(turn.model()), turn.testedIn(source))));
            notes.add(
                    "Estimated: a recording that is no longer at hand is judged from stored measurements, which often promise more than the detector then finds.");
            return;
        }
        withTrial(source, Trial.MOST_BLOCKS, trial -> {
            int runs = turns.size() + 2;
            List<Example> decided = source.examples();
            List<Finding> old = trial.marks(active, step(progress, 0, runs));
            comparison.add(
                    Comparison.Test.AGAIN,
                    Score.of(old, trial.within(decided), decided, trial.minutes()),
                    Score.of(
                            trial.marks(fitted, step(progress, 1, runs)),
                            trial.within(decided),
                            decided,
                            trial.minutes()));
            for (int i = 0; i < turns.size(); i++) {
                List<Example> tested = trial.within(turns.get(i).testedIn(source));
                comparison.add(
                        Comparison.Test.LEFT_OUT,
                        Score.of(old, tested, decided, trial.minutes()),
                        Score.of(
                                trial.marks(turns.get(i).model(), step(progress, i + 2, runs)),
                                tested,
                                decided,
                                trial.minutes()));
            }
            if (!markKind.isWholeRecording()) {
                notes.add("Other marks lie where nobody has decided anything, so some may be true.");
            }
            if (trial.isSample()) {
                notes.add("Of each long recording two hours were analysed, mostly where the decisions lie.");
            }
        });
    }

    private void withTrial(Source source, int mostBlocks, Consumer<Trial> use) {
        Review review = workspace.review(source.fingerprint());
        Path file = source.file().orElseThrow();
        try (Recording recording = Recordings.open(file, StoredOptions.of(workspace, file))) {
            use.accept(new Trial(
                    new ScalpReader(recording, review.settings().badElectrodes()),
                    workspace.folder(),
                    source.examples().stream().map(Example::finding).toList(),
                    markKind.isWholeRecording() ? Integer.MAX_VALUE / 4 : mostBlocks));
        }
    }

    private List<Source> recentWithoutFindings(List<Source> taught) {
        Set<String> withFindings = workspace.examples(kind).stream()
                .filter(Example::confirmed)
                .map(Example::recording)
                .collect(Collectors.toSet());
        Set<String> patients = taught.stream().map(Source::patient).collect(Collectors.toSet());
        return workspace.catalogue().recent(RECENT_TRIED).stream()
                .filter(recent -> !withFindings.contains(recent.fingerprint()))
                .map(recent -> Source.of(workspace, recent.fingerprint(), List.of()))
                .filter(source ->
                        source.file().isPresent() && !source.simulated() && !patients.contains(source.patient()))
                .filter(this::isCalm)
                .limit(MOST_BACKGROUNDS)
                .toList();
    }

    /** A recording with seizures or patterns, decided or not, has so many true marks that they would hide a rise in false ones. */
    private boolean isCalm(Source source) {
        return workspace.review(source.fingerprint()).lightMarks().shown().stream()
                .noneMatch(mark -> (mark.kind() == MarkKind.PATTERN
                                || (mark.kind() == MarkKind.SEIZURE && markKind != MarkKind.SEIZURE))
                        && mark.status() != MarkStatus.REJECTED);
    }

    private void onBackground(List<Source> background, boolean chosen, Model fitted, Progress progress) {
        for (int i = 0; i < background.size(); i++) {
            Progress part = step(progress, i, background.size());
            withTrial(
                    background.get(i),
                    BACKGROUND_BLOCKS,
                    trial -> compare(Comparison.Test.BACKGROUND, trial, List.of(), fitted, part));
        }
        String count = background.size() + (background.size() == 1 ? " recording" : " recordings");
        notes.add(
                background.isEmpty()
                        ? "No real background EEG was at hand, and simulated background gets fewer false marks than real EEG. Open a few normal recordings first, and they will be used."
                        : "Background EEG: up to ten minutes of each of " + count
                                + (chosen
                                        ? " that you chose."
                                        : " of other patients, in which nobody has confirmed such a mark. Some of its marks may be true."));
    }

    private void onSimulation(Model fitted, Progress progress) {
        Simulation demo = Demo.of(SIMULATED_MINUTES, SIMULATED_SEED);
        List<Example> truth = demo.truth().stream()
                .filter(finding -> finding.kind() == markKind)
                .map(finding -> new Example("", finding, true, "", Evidence.NONE))
                .toList();
        compare(Comparison.Test.SIMULATED, trialOf(demo.recording()), truth, fitted, progress.part(0, 0.5));
        if (!comparison.has(Comparison.Test.BACKGROUND)) {
            compare(
                    Comparison.Test.SIMULATED_BACKGROUND,
                    trialOf(Demo.background(SIMULATED_MINUTES, SIMULATED_SEED + 1)),
                    List.of(),
                    fitted,
                    progress.part(0.5, 1));
        }
    }

    private Trial trialOf(Recording simulated) {
        return new Trial(new ScalpReader(simulated, Set.of()), workspace.folder(), List.of(), Trial.MOST_BLOCKS);
    }

    private void compare(Comparison.Test test, Trial trial, List<Example> truth, Model fitted, Progress progress) {
        comparison.add(
                test,
                Score.of(trial.marks(active, progress.part(0, 0.5)), truth, truth, trial.minutes()),
                Score.of(trial.marks(fitted, progress.part(0.5, 1)), truth, truth, trial.minutes()));
    }
}
