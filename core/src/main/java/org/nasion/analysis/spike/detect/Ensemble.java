package org.nasion.analysis.spike.detect;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nasion.learning.network.Network;
import org.nasion.learning.network.Scorer;

/** Networks that were trained differently on the same samples. Their mean log-odds vary less from training to training. */
public record Ensemble(List<Network> members) {
    /** Below this the first member's word is enough, which spares the others most peaks. */
    private static final double PLAIN_LOG_ODDS = -8;

    public Ensemble {
        members = List.copyOf(members);
        if (members.stream().map(Network::inputs).distinct().count() != 1
                || members.stream().anyMatch(member -> member.outputs() != 1)) {
            throw new IllegalArgumentException("The networks do not take the spike inputs");
        }
    }

    /** From inputs to log-odds, for one thread. */
    public ToDoubleFunction<float[]> scorer() {
        List<Scorer> scorers = members.stream().map(Network::scorer).toList();
        int count = members.get(0).inputs();
        return features -> {
            float[] inputs = features.length == count ? features : Arrays.copyOf(features, count);
            double sum = scorers.get(0).logOdds(inputs);
            if (sum < PLAIN_LOG_ODDS) {
                return sum;
            }
            for (int member = 1; member < scorers.size(); member++) {
                sum += scorers.get(member).logOdds(inputs);
            }
            return sum / scorers.size();
        };
    }
}
