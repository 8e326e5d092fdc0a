package org.nasion.learning.newfm;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A neural network with weighted fuzzy membership functions for two classes (Lee and Lim 2009, section 3 and figure 5).
 * The hyperbox with the largest output gives the class.
 */
@Deprecated
public record Newfm(List<Input> inputs, List<Hyperbox> hyperboxes) {
    /** The log-odds that one input is worth when it fits one class fully and the other not at all. */
    static final double LOG_ODDS_AN_INPUT = 3;

    /** What one input says about one case: its value, and the curves of the best hyperbox of each class. */
    public record Reason(Input input, double value, Bswfm positive, Bswfm negative) {
        /** Above zero when the value speaks for the positive class. The reasons of a case add up to its log-odds. */
        public double logOdds() {
            double scaled = input.scale(value);
            return LOG_ODDS_AN_INPUT * (positive.at(scaled) - negative.at(scaled));
        }
    }

    public Newfm {
        inputs = List.copyOf(inputs);
        hyperboxes = List.copyOf(hyperboxes);
        int width = inputs.size();
        if (width == 0
                || hyperboxes.stream().anyMatch(box -> box.sets().size() != width)
                || hyperboxes.stream().map(Hyperbox::positive).distinct().count() != 2) {
            throw new IllegalArgumentException("A NEWFM needs hyperboxes of both classes, with a BSWFM for each input");
        }
    }

    /** The lead of the best positive hyperbox over the best negative one. It is a true log-odds once the weights are tuned. */
    public double logOdds(float[] features) {
        double[] scaled = scale(features);
        double positive = 0;
        double negative = 0;
        for (Hyperbox box : hyperboxes) {
            if (box.positive()) {
                positive = Math.max(positive, box.output(scaled));
            } else {
                negative = Math.max(negative, box.output(scaled));
            }
        }
        return LOG_ODDS_AN_INPUT * scaled.length * (positive - negative);
    }

    /** One reason for each input, in the order of the inputs. */
    public List<Reason> reasons(float[] features) {
        double[] scaled = scale(features);
        Hyperbox positive = best(true, scaled);
        Hyperbox negative = best(false, scaled);
        return IntStream.range(0, scaled.length)
                .mapToObj(i -> new Reason(
                        inputs.get(i),
                        features[inputs.get(i).feature()],
                        positive.sets().get(i),
                        negative.sets().get(i)))
                .toList();
    }

    /** The weighted share of the patterns that get their own class. */
    public double accuracy(List<Pattern> patterns) {
        return patterns.stream()
                        .filter(pattern -> (logOdds(pattern.features()) > 0) == pattern.positive())
                        .mapToDouble(Pattern::weight)
                        .sum()
                / patterns.stream().mapToDouble(Pattern::weight).sum();
    }

    double[] scale(float[] features) {
        double[] scaled = new double[inputs.size()];
        for (int i = 0; i < scaled.length; i++) {
            Input input = inputs.get(i);
            scaled[i] = input.scale(features[input.feature()]);
        }
        return scaled;
    }

    Hyperbox best(boolean positive, double[] scaled) {
        Hyperbox best = hyperboxes.get(0);
        double largest = Double.NEGATIVE_INFINITY;
        for (Hyperbox box : hyperboxes) {
            double output = box.positive() == positive ? box.output(scaled) : Double.NEGATIVE_INFINITY;
            if (output > largest) {
                largest = output;
                best = box;
            }
        }
        return best;
    }

    Newfm copy() {
        return new Newfm(inputs, hyperboxes.stream().map(Hyperbox::copy).toList());
    }
}
