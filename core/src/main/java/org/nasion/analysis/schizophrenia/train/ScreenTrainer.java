package org.nasion.analysis.schizophrenia.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.ScreenAnalysis;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.detect.DefaultScreenAnalysis;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.analysis.schizophrenia.detect.ScreenProvider;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.Table;

/** Builds, scores and retrains the schizophrenia research screen. */
public class ScreenTrainer implements Learner {
    static final String TITLE = "Schizophrenia research screen";
    static final String NO_DIAGNOSIS = "A research screen, not a diagnosis. ";

    private static final int FEWEST_DECISIONS = 6;
    private static final int SIMULATED_CASES = 40;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SCHIZOPHRENIA;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new ScreenProvider().analysis(model, workspaceFolder);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        List<LabelledMinute> cases = casesOf(recordings, progress.part(0, 0.9));
        AgeRange ages = PopulationTraining.agesOf(cases);
        Screen screen = ScreenTraining.fit(Method.DEFAULT, cases, ages, List.of());
        List<LabelledMinute> used = cases.stream()
                .filter(one -> one.minute().serves(Method.DEFAULT))
                .toList();
        ModelCard card = new ModelCard(
                TITLE + " (ridge regression and HMM)",
                "One minute from each of " + used.size() + " of the " + recordings.size()
                        + " recordings of a manifest.",
                LabelledMinute.subjects(used, false) + " controls and " + LabelledMinute.subjects(used, true)
                        + " patients. "
                        + (ages.equals(AgeRange.ANY)
                                ? "Their files give no ages, so the screen cannot refuse anyone by age."
                                : "It answers for ages " + ages.youngest() + " to " + ages.oldest() + "."),
                "Not validated. Cross-validate by subject with: nasion evaluate schizophrenia --manifest FILE --folds 8",
                NO_DIAGNOSIS + "If the two groups were recorded differently, it has learned that difference.");
        return Model.of(kind(), Method.DEFAULT, "trained on " + recordings.size() + " recordings", card, screen);
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        ScreenEvaluation answers = new ScreenEvaluation()
                .add(
                        casesOf(recordings, progress),
                        ScreenEvaluation.answering(
                                model.method(),
                                new ScreenProvider().analysis(model, null).screen()));
        return List.of(ScreenEvaluation.table(
                TITLE, List.of(answers.row(model.id())), "Subjects that the model was trained on flatter it."));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        ScreenEvaluation answers = crossValidated(
                method, casesOf(recordings, progress.part(0, 0.5)), List.of(), folds, progress.part(0.5, 1));
        return List.of(
                ScreenEvaluation.table(TITLE + ", cross-validated by subject", List.of(answers.row(method.word()))));
    }

    static ScreenEvaluation crossValidated(
            Method method, List<LabelledMinute> cases, List<Minute> strangers, int folds, Progress progress) {
        return ScreenEvaluation.crossValidated(
                cases,
                folds,
                training -> ScreenEvaluation.answering(
                        method, ScreenTraining.fit(method, training, PopulationTraining.agesOf(training), strangers)),
                progress);
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        List<LabelledMinute> cases = ScreenRetraining.casesOf(examples);
        int usable = ScreenRetraining.teachable(bundled(), cases).size();
        if (usable >= FEWEST_DECISIONS) {
            return Optional.empty();
        }
        String more = (FEWEST_DECISIONS - usable)
                + " more recordings need a screen accepted as, or corrected to, normal or schizophrenia";
        List<LabelledMinute> strangers = ScreenRetraining.strangers(bundled(), cases);
        return Optional.of(
                strangers.isEmpty()
                        ? more
                        : more + ". Recordings unlike the training set count only when there are "
                                + ScreenRetraining.FEWEST_STRANGERS_OF_A_CLASS + " of each class (now "
                                + LabelledMinute.subjects(strangers, false)
                                + " normal and " + LabelledMinute.subjects(strangers, true) + " schizophrenia)");
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        progress.report(0);
        PatternScreen retrained =
                ScreenRetraining.retrained(prior.parametersAs(PatternScreen.class), ScreenRetraining.casesOf(examples));
        return Model.of(kind(), Method.DEFAULT, prior.origin(), prior.card(), retrained);
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        Function<Minute, String> answer = ScreenEvaluation.answering(
                model.method(), new ScreenProvider().analysis(model, null).screen());
        return example -> Minute.in(example.evidence())
                .map(answer)
                .orElse(Verdict.INDETERMINATE)
                .equals(example.finding().subtype());
    }

    /** Each simulated minute twice: with its own class, confirmed, and with the other, rejected. */
    @Override
    public List<Example> simulatedExamples() {
        return SimulatedMinutes.of(bundled(), SIMULATED_CASES, 1).stream()
                .flatMap(one -> Stream.of(example(one, one.patient()), example(one, !one.patient())))
                .toList();
    }

    static Example example(LabelledMinute one, boolean calledPatient) {
        Finding finding = new Finding(
                MarkKind.SCHIZOPHRENIA_SCREEN, Verdict.subtypeOf(calledPatient), Span.ofSeconds(0, 60), List.of());
        return new Example(
                one.subject(),
                finding,
                calledPatient == one.patient(),
                "",
                one.minute().addTo(Evidence.NONE));
    }

    @Override
    public List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress) {
        return BundledScreenModels.build(data, figures, progress);
    }

    static List<LabelledMinute> casesOf(List<LabelledRecording> recordings, Progress progress) {
        List<LabelledMinute> cases = new ArrayList<>();
        for (LabelledRecording labelled : recordings) {
            progress.report((double) cases.size() / recordings.size());
            boolean patient = classOf(labelled);
            try (Recording recording = labelled.open()) {
                List<Finding> artifacts = labelled.events().stream()
                        .filter(event -> event.kind() == MarkKind.ARTIFACT)
                        .toList();
                Minute minute = ScreenAnalysis.bestMinute(new ScalpReader(recording, Set.of()), artifacts)
                        .map(clean -> DefaultScreenAnalysis.minuteOf(clean, recording.info()))
                        .orElse(Minute.NONE);
                cases.add(new LabelledMinute(labelled.subject(), minute, patient));
            }
        }
        return cases;
    }

    private static boolean classOf(LabelledRecording labelled) {
        return Stream.concat(
                        Stream.of(labelled.label()),
                        labelled.events().stream()
                                .filter(event -> event.kind() == MarkKind.SCHIZOPHRENIA_SCREEN)
                                .map(Finding::subtype))
                .filter(label -> label.equals(Verdict.NORMAL) || label.equals(Verdict.SCHIZOPHRENIA))
                .findFirst()
                .orElseThrow(() ->
                        new ProblemException(labelled.name() + ": the screen needs the label normal or schizophrenia"))
                .equals(Verdict.SCHIZOPHRENIA);
    }

    private static PatternScreen bundled() {
        return ModelFiles.bundled(AnalysisKind.SCHIZOPHRENIA, Method.DEFAULT).parametersAs(PatternScreen.class);
    }
}
