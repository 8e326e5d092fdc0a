package org.nasion.analysis.seizure.score;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.NewfmTable;

/**
 * The parameters of a seizure model.
 *
 * @param version of the features and of this layout
 * @param threshold the network's log-odds at which confidence is one half
 */
public record SeizureModel(int version, Newfm network, double threshold) {
    static final int VERSION = 1;

    /** The log-odds of a step that cannot be judged. */
    public static final float NO_EEG = -20;

    public SeizureModel(Newfm network, double threshold) {
        this(VERSION, network, threshold);
    }

    public static SeizureModel of(Model model) {
        SeizureModel parameters = model.parametersAs(SeizureModel.class);
        int features = FeatureNames.of(model.method()).size();
        if (parameters.version != VERSION
                || parameters.network == null
                || parameters.network.inputs().stream().anyMatch(input -> input.feature() >= features)) {
            throw new ProblemException("The model " + model.id() + " needs features that this version of Nasion lacks");
        }
        return parameters;
    }

    /** The log-odds of each step, with zero at the default sensitivity. */
    public float[] scores(List<float[]> windows) {
        return scores(windows, network::logOdds);
    }

    /** Gives {@link #scores(List)} faster, once it is made. Threads may share it. */
    public Function<List<float[]>, float[]> scorer() {
        NewfmTable table = new NewfmTable(network);
        return windows -> scores(windows, table::logOdds);
    }

    private float[] scores(List<float[]> windows, ToDoubleFunction<float[]> logOdds) {
        float[] scores = new float[windows.size()];
        for (int step = 0; step < scores.length; step++) {
            float[] features = windows.get(step);
            scores[step] = features.length == 0 ? NO_EEG : (float) (logOdds.applyAsDouble(features) - threshold);
        }
        return scores;
    }
}
