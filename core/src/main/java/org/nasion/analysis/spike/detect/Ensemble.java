package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Scorer;
import org.nasion.signal.Rows;

/** Networks that were trained differently on the same samples. Their mean log-odds vary less from training to training. */
public record Ensemble(List<Network> members) {
    /** Below this the first member's word is enough, which spares the others most peaks. */
    private static final double PLAIN_LOG_ODDS = -6.5;

    /** In a large ensemble, the word of so many is enough below this. */
    private static final int FIRST_ROUND = 3;

    private static final double UNLIKELY_LOG_ODDS = -3;

    public Ensemble {
        members = List.copyOf(members);
        if (members.stream().map(Network::inputs).distinct().count() != 1
                || members.stream().anyMatch(member -> member.outputs() != 1)) {
            throw new IllegalArgumentException("The networks do not take the spike inputs");
        }
    }

    /** From inputs to log-odds, for one thread. */
    public ToDoubleFunction<float[]> scorer() {
        Function<List<float[]>, float[]> scorer = scorerOfAll();
        return features -> scorer.apply(List.of(features))[0];
    }

    /** The same for many samples at once, which is several times as fast. */
    public Function<List<float[]>, float[]> scorerOfAll() {
        List<Scorer> scorers = members.stream().map(Network::scorer).toList();
        return samples -> logOdds(scorers, samples);
    }

    private float[] logOdds(List<Scorer> scorers, List<float[]> samples) {
        int count = members.get(0).inputs();
        List<float[]> inputs = new ArrayList<>(samples.size());
        for (float[] features : samples) {
            inputs.add(features.length == count ? features : Arrays.copyOf(features, count));
        }
        float[] logOdds = scorers.get(0).logOddsOfAll(inputs);
        int firstRound = scorers.size() >= 2 * FIRST_ROUND ? FIRST_ROUND : scorers.size();
        askFurther(scorers.subList(1, firstRound), 1, PLAIN_LOG_ODDS, inputs, logOdds);
        askFurther(scorers.subList(firstRound, scorers.size()), firstRound, UNLIKELY_LOG_ODDS, inputs, logOdds);
        return logOdds;
    }

    /** Takes more members into the means, which stand for {@code asked} so far, of the samples that reach the least log-odds. */
    private static void askFurther(
            List<Scorer> further, int asked, double least, List<float[]> inputs, float[] logOdds) {
        if (further.isEmpty()) {
            return;
        }
        List<float[]> doubtful = new ArrayList<>();
        for (int sample = 0; sample < logOdds.length; sample++) {
            if (logOdds[sample] >= least) {
                doubtful.add(inputs.get(sample));
            }
        }
        float[] others = new float[doubtful.size()];
        for (Scorer scorer : further) {
            Rows.addScaled(others, scorer.logOddsOfAll(doubtful), 1);
        }
        int next = 0;
        for (int sample = 0; sample < logOdds.length; sample++) {
            if (logOdds[sample] >= least) {
                logOdds[sample] = (asked * logOdds[sample] + others[next++]) / (asked + further.size());
            }
        }
    }
}
