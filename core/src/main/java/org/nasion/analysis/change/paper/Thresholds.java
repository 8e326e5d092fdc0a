package org.nasion.analysis.change.paper;

import org.nasion.analysis.change.ChangeType;
import org.nasion.analysis.change.common.ChangeClassifier;

/** A change is where NMED peaks above its threshold or PMEV dips below its own. The paper gives neither, so they are fitted. */
public record Thresholds(double nmedAbove, double pmevBelow) implements ChangeClassifier {
    /** Log-odds for each unit beyond a threshold. It only spreads the confidences. */
    private static final double SLOPE = 25;

    @Override
    public double logOdds(float[] features) {
        return SLOPE * Math.max(features[0] - nmedAbove, pmevBelow - features[1]);
    }

    @Override
    public String featuresName() {
        return "published.1";
    }

    /** Says what changed by which thresholds were crossed or, with neither, by the nearer. */
    ChangeType typeOf(float[] features) {
        double amplitude = features[0] - nmedAbove;
        double frequency = pmevBelow - features[1];
        return ChangeType.of(amplitude >= 0, frequency >= 0 || frequency > amplitude);
    }
}
