package org.nasion.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.base.Progress;

/** How one analysis's models are built, used, scored and improved. Everything is seeded, so the same input gives the same model. */
public interface Learner {
    AnalysisKind kind();

    /**
     * The analysis that runs a model of either method.
     *
     * @param workspaceFolder where a user's own files lie, such as waveform templates; null for the bundled ones alone
     */
    Analysis analysis(Model model, @Nullable Path workspaceFolder);

    /** Trains a default-method model. Throws {@link org.nasion.base.ProblemException} when the labels do not allow it. */
    Model train(List<LabelledRecording> recordings, Progress progress);

    /** Scores a model of either method. */
    List<Table> evaluate(Model model, List<LabelledRecording> recordings, Progress progress);

    /** Trains and scores by turns, so that no subject is on both sides. See {@link SubjectFolds}. */
    List<Table> crossValidate(Method method, List<LabelledRecording> recordings, int folds, Progress progress);

    /** How many more decisions retraining needs, in plain words; empty when these are enough. */
    Optional<String> shortfall(List<Example> examples);

    /** Fits the examples, held close to the prior so that a few decisions cannot wreck it. The caller writes the origin and card. */
    Model retrain(Model prior, List<Example> examples, Progress progress);

    /** Whether the model, at the default sensitivity, would propose the example's finding. */
    Predicate<Example> proposes(Model model);

    /** A fixed simulated set with true and false examples, quick to make, that reveals what a retrained model has forgotten. */
    List<Example> simulatedExamples();

    /**
     * Builds the two bundled models, default and published, with measured figures on their cards.
     *
     * @param data the folder of public recordings
     * @param figures takes the tables that the docs quote
     */
    List<Model> buildBundled(Path data, Consumer<Table> figures, Progress progress);
}
