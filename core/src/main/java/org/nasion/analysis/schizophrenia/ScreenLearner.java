package org.nasion.analysis.schizophrenia;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
public final class ScreenLearner implements Learner {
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
        return new ScreenAnalysis(model);
    }

    @Override
    public Model train(List<LabelledRecording> recordings, Progress progress) {
        List<Case> cases = casesOf(recordings, progress.part(0, 0.9));
        Ages ages = Ages.of(cases);
        Screen screen = Screen.fit(Method.DEFAULT, cases, ages);
        List<Case> used = cases.stream()
                .filter(one -> one.minute().serves(Method.DEFAULT))
                .toList();
        ModelCard card = new ModelCard(
                TITLE + " (HMM)",
                "One minute from each of " + used.size() + " of the " + recordings.size()
                        + " recordings of a manifest.",
                Case.subjects(used, false) + " controls and " + Case.subjects(used, true) + " patients. "
                        + (ages.equals(Ages.ANY)
                                ? "Their files give no ages, so the screen cannot refuse anyone by age."
                                : "It answers for ages " + ages.youngest() + " to " + ages.oldest() + "."),
                "Not validated. Cross-validate by subject with: nasion evaluate schizophrenia --manifest FILE --folds 8",
                NO_DIAGNOSIS + "If the two groups were recorded differently, it has learned that difference.");
        return Model.of(kind(), Method.DEFAULT, "trained on " + recordings.size() + " recordings", card, screen);
    }

    @Override
    public List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress) {
        Answers answers =
                new Answers().add(casesOf(recordings, progress), Answers.answering(model.method(), Screen.of(model)));
        return List.of(Answers.table(
                TITLE, List.of(answers.row(model.id())), "Subjects that the model was trained on flatter it."));
    }

    @Override
    public List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress) {
        Answers answers =
                crossValidated(method, casesOf(recordings, progress.part(0, 0.5)), folds, progress.part(0.5, 1));
        return List.of(Answers.table(TITLE + ", cross-validated by subject", List.of(answers.row(method.word()))));
    }

    static Answers crossValidated(Method method, List<Case> cases, int folds, Progress progress) {
        return Answers.crossValidated(
                cases,
                folds,
                training -> Answers.answering(method, Screen.fit(method, training, Ages.of(training))),
                progress);
    }

    @Override
    public Optional<String> shortfall(List<Example> examples) {
        List<Case> cases = casesOf(examples);
        int usable = bundled().teachable(cases).size();
        if (usable >= FEWEST_DECISIONS) {
            return Optional.empty();
        }
        String more = (FEWEST_DECISIONS - usable)
                + " more recordings need a screen accepted as, or corrected to, normal or schizophrenia";
        List<Case> strangers = bundled().strangers(cases);
        return Optional.of(
                strangers.isEmpty()
                        ? more
                        : more + ". Recordings unlike the training set count only when there are "
                                + PatternScreen.FEWEST_STRANGERS_OF_A_CLASS + " of each class (now "
                                + Case.subjects(strangers, false)
                                + " normal and " + Case.subjects(strangers, true) + " schizophrenia)");
    }

    @Override
    public Model retrain(Model prior, List<Example> examples, Progress progress) {
        progress.report(0);
        PatternScreen retrained = prior.parametersAs(PatternScreen.class).retrained(casesOf(examples));
        return Model.of(kind(), Method.DEFAULT, prior.origin(), prior.card(), retrained);
    }

    @Override
    public Predicate<Example> proposes(Model model) {
        Function<Minute, String> answer = Answers.answering(model.method(), Screen.of(model));
        return example -> Minute.in(example.evidence())
                .map(answer)
                .orElse(Verdict.INDETERMINATE)
                .equals(example.finding().subtype());
    }

    /** Each simulated minute twice: with its own class, confirmed, and with the other, rejected. */
    @Override
    public List<Example> simulatedExamples() {
        return SimulatedCases.of(bundled(), SIMULATED_CASES, 1).stream()
                .flatMap(one -> Stream.of(example(one, one.patient()), example(one, !one.patient())))
                .toList();
    }

    static Example example(Case one, boolean calledPatient) {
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
        return BundledScreens.build(data, figures, progress);
    }

    static List<Case> casesOf(List<LabelledRecording> recordings, Progress progress) {
        List<Case> cases = new ArrayList<>();
        for (LabelledRecording labelled : recordings) {
            progress.report((double) cases.size() / recordings.size());
            boolean patient = classOf(labelled);
            try (Recording recording = labelled.open()) {
                List<Finding> artifacts = labelled.events().stream()
                        .filter(event -> event.kind() == MarkKind.ARTIFACT)
                        .toList();
                Minute minute = ScreenAnalysis.minuteOf(new ScalpReader(recording, Set.of()), artifacts)
                        .orElse(Minute.NONE);
                cases.add(new Case(labelled.subject(), minute, patient));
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

    /** One case for a recording, from its last decision that names a class. */
    private static List<Case> casesOf(List<Example> examples) {
        Map<String, Case> byRecording = new TreeMap<>();
        for (Example example : examples) {
            classOf(example)
                    .ifPresent(patient -> Minute.in(example.evidence())
                            .filter(minute -> minute.serves(Method.DEFAULT))
                            .ifPresent(minute -> byRecording.put(
                                    example.recording(), new Case(example.recording(), minute, patient))));
        }
        return List.copyOf(byRecording.values());
    }

    /**
     * Rejecting "schizophrenia" says normal, unless the reason blames the signal. Rejecting "normal" says nothing: only a
     * person's explicit word makes someone a patient.
     */
    private static Optional<Boolean> classOf(Example example) {
        boolean saysPatient = example.finding().subtype().equals(Verdict.SCHIZOPHRENIA);
        if (example.confirmed()) {
            return saysPatient || example.finding().subtype().equals(Verdict.NORMAL)
                    ? Optional.of(saysPatient)
                    : Optional.empty();
        }
        return saysPatient && Set.of("", "other").contains(example.reason()) ? Optional.of(false) : Optional.empty();
    }

    private static PatternScreen bundled() {
        return ModelFiles.bundled(AnalysisKind.SCHIZOPHRENIA, Method.DEFAULT).parametersAs(PatternScreen.class);
    }
}
