package org.nasion.simulation.augment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.nasion.recording.Electrode;
import org.nasion.signal.Rows;

/** The same EEG as electrodes at other places would have recorded it. */
public final class Placement {
    /** A common consumer headset, which has none at the frontal poles or on the midline. */
    public static final List<String> HEADSET =
            List.of("AF3", "F7", "F3", "FC5", "T7", "P7", "O1", "O2", "P8", "T8", "FC6", "F4", "F8", "AF4");

    /** The 10-20 electrodes around each of the headset's others. */
    private static final Map<String, List<String>> AROUND = Map.of(
            "AF3", List.of("Fp1", "F3"),
            "AF4", List.of("Fp2", "F4"),
            "FC5", List.of("F7", "F3", "T7", "C3"),
            "FC6", List.of("F8", "F4", "T8", "C4"));

    /** An electrode between others has this much of the differences among them as its own. */
    private static final float OWN_SHARE = 0.25f;

    private Placement() {}

    /** The headset's electrodes, as far as the excerpt has or surrounds them. Four of them are interpolated. */
    public static Excerpt onHeadset(Excerpt all) {
        Excerpt result = all;
        for (String name : HEADSET) {
            List<String> around = AROUND.get(name);
            if (around != null && !all.names().contains(name) && all.names().containsAll(around)) {
                result = result.with(name, between(all, around));
            }
        }
        return result.keeping(HEADSET::contains);
    }

    private static float[] between(Excerpt all, List<String> around) {
        float[] row = new float[all.rows()[0].length];
        around.forEach(name -> Rows.addScaled(row, all.row(name), 1f / around.size()));
        float[] own = Rows.difference(all.row(around.get(1)), all.row(around.get(around.size() > 2 ? 3 : 0)));
        // Played backwards, it has the right spectrum and no event in common with the neighbours.
        for (int i = 0; i < row.length; i++) {
            row[i] += (around.size() > 2 ? OWN_SHARE : OWN_SHARE / 2) * own[row.length - 1 - i];
        }
        return row;
    }

    /** Each electrode takes some of its nearest neighbours, as a cap that has slipped or a thicker skull would give it. */
    public static Excerpt blurred(Excerpt all, double share, Dice dice) {
        if (all.names().size() < 3
                || all.names().stream().anyMatch(name -> Electrode.named(name).isEmpty())) {
            return all;
        }
        float[][] rows = Arrays.stream(all.rows()).map(float[]::clone).toArray(float[][]::new);
        for (int sensor = 0; sensor < rows.length; sensor++) {
            Electrode place = Electrode.of(all.names().get(sensor));
            List<String> nearest = all.names().stream()
                    .sorted(Comparator.comparingDouble(
                            name -> Electrode.of(name).radiansTo(place)))
                    .skip(1)
                    .limit(3)
                    .toList();
            for (String neighbour : nearest) {
                float taken = (float) dice.between(0, 2 * share / nearest.size());
                Rows.addScaled(rows[sensor], all.row(neighbour), taken);
                Rows.addScaled(rows[sensor], all.rows()[sensor], -taken);
            }
        }
        return new Excerpt(all.names(), rows);
    }
}
