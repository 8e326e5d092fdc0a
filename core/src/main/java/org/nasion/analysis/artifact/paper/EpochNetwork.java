package org.nasion.analysis.artifact.paper;

import org.nasion.learning.network.Network;
import org.nasion.learning.network.Scorer;

/**
 * The network of figure 2, whose shape the paper leaves open. Here it has two parts. One reads a quantised epoch whole, for
 * slow waves. The other reads every short stretch with the same weights and the worst decides, so a pop is the same thing at
 * any moment. This class runs either, on one thread at a time.
 */
public final class EpochNetwork {
    private static final int HOPS_A_WINDOW = 4;

    private final Scorer scorer;
    private final float[] window;

    /** The sensor that the network likes least, and its log-odds of artifact. */
    public record Verdict(int sensor, double logOdds) {}

    public EpochNetwork(Network network) {
        scorer = network.scorer();
        window = new float[network.inputs()];
    }

    public Verdict worst(Epoch epoch, double stepMicrovolts) {
        Verdict worst = new Verdict(0, Double.NEGATIVE_INFINITY);
        for (int sensor = 0; sensor < epoch.signals().rows().length; sensor++) {
            float[] levels = epoch.quantised(sensor, stepMicrovolts);
            double logOdds = logOddsAt(levels, worstStart(levels, 0, Epoch.SAMPLES));
            worst = logOdds > worst.logOdds() ? new Verdict(sensor, logOdds) : worst;
        }
        return worst;
    }

    /** Where the worst window starts, of those that start from {@code first} to {@code last} and fit. */
    public int worstStart(float[] levels, int first, int last) {
        int limit = levels.length - window.length;
        int worst = Math.max(0, Math.min(first, limit));
        double most = Double.NEGATIVE_INFINITY;
        for (int start = worst; start <= Math.min(last, limit); start += window.length / HOPS_A_WINDOW) {
            double logOdds = logOddsAt(levels, start);
            if (logOdds > most) {
                most = logOdds;
                worst = start;
            }
        }
        return worst;
    }

    public double logOddsAt(float[] levels, int start) {
        System.arraycopy(levels, start, window, 0, window.length);
        return scorer.logOdds(window);
    }
}
