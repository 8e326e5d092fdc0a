package org.nasion.learning.newfm;

import java.util.List;

/** One fuzzy rule: a class, and a BSWFM for each input. */
@Deprecated
public record Hyperbox(boolean positive, List<Bswfm> sets) {
    public Hyperbox {
        sets = List.copyOf(sets);
    }

    /** The mean of the BSWFMs at the scaled inputs. */
    double output(double[] scaled) {
        double sum = 0;
        for (int input = 0; input < scaled.length; input++) {
            sum += sets.get(input).at(scaled[input]);
        }
        return sum / scaled.length;
    }

    Hyperbox copy() {
        return new Hyperbox(positive, sets.stream().map(Bswfm::copy).toList());
    }
}
