package org.nasion.analysis.spike.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.detect.Corrections;
import org.nasion.analysis.spike.detect.SpikeClassifier;
import org.nasion.analysis.spike.detect.SpikeProvider;
import org.nasion.base.Progress;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds, runs, scores and retrains the spike models. */
public class SpikeTrainer implements Learner {
    private static final int LEAST_DECISIONS = 20;
    private static final int COPIES = 1400;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SPIKES;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new SpikeProvider().analysis(model, workspaceFolder);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        SpikeClassifier parameters = SpikeTraining.fit(
                SpikeTraining.mine(recordings, List.of(), COPIES, progress.part(0, 0.5)), progress.part(0.5, 1));
        List<LabelledRecording> used =
                recordings.stream().filter(CandidateMining::isUsable).toList();
        ModelCard card = new ModelCard(
                "Spike scorer",
                used.size()
                        + " labelled recordings, and copies of them with simulated discharges and look-alikes added.",
                used.stream().map(LabelledRecording::subject).distinct().count() + " subjects of the manifest.",
                "Not validated. Use nasion evaluate spikes with --folds, or on other subjects.",
                "It knows only these recordings' backgrounds.");
        return parameters.toModel("trained", card);
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        List<Table> tables = new ArrayList<>(SpikeEvaluation.tables(
                "Spikes, " + model.id(), SpikeEvaluation.tallies(analysis(model, null), recordings, progress)));
        if (model.method() == Method.PUBLISHED) {
            tables.addAll(PublishedSpikeModel.byChannel(model, recordings));
        }
        return tables;
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        List<SubjectFolds.Fold<LabelledRecording>> turns = SubjectFolds.of(recordings, folds);
        if (method == Method.PUBLISHED) {
            return evaluate(ModelFiles.bundled(kind(), method), recordings, progress);
        }
        List<SpikeTraining.Mined> mined = SpikeTraining.mine(recordings, List.of(), COPIES, progress.part(0, 0.3));
        List<ScoredRecording> tallies = new ArrayList<>();
        for (int i = 0; i < turns.size(); i++) {
            Progress part = progress.part(0.3, 1).part((double) i / turns.size(), (i + 1.0) / turns.size());
            Set<String> names = turns.get(i).training().stream()
                    .map(LabelledRecording::name)
                    .collect(Collectors.toSet());
            Analysis analysis = SpikeTraining.fit(
                            mined.stream()
                                    .filter(one -> names.contains(one.name()))
                                    .toList(),
                            part.part(0, 0.8))
                    .analysis();
            tallies.addAll(SpikeEvaluation.tallies(analysis, turns.get(i).test(), part.part(0.8, 1)));
        }
        return SpikeEvaluation.tables("Spikes, " + turns.size() + " folds by subject", tallies);
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        long usable = examples.stream()
                .filter(example -> SpikeEvidence.of(example.evidence()).isPresent())
                .count();
        long missing = LEAST_DECISIONS - usable;
        return missing <= 0
                ? Optional.empty()
                : Optional.of(missing + " more " + (missing == 1 ? "decision on a spike is" : "decisions on spikes are")
                        + " needed (" + usable + " of " + LEAST_DECISIONS + " so far)");
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        SpikeClassifier network = SpikeClassifier.of(prior);
        Corrections lessons = SpikeRetraining.fit(network, examples, TestSets.rehearsalExamples(), progress);
        return network.with(lessons).toModel("retrained", prior.card());
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        if (model.method() == Method.PUBLISHED) {
            return example -> SpikeEvidence.of(example.evidence())
                    .filter(spike -> !spike.segments().isEmpty())
                    .isPresent();
        }
        Predicate<SpikeEvidence> marks = SpikeClassifier.of(model).marks();
        return example -> SpikeEvidence.of(example.evidence()).filter(marks).isPresent();
    }

    @Override
    public List<Example> simulatedExamples() {
        return TestSets.fixedExamples();
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return BundledSpikeModels.build(data, figures, progress);
    }
}
