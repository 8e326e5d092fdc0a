package org.nasion.simulation.augment;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.signal.Block;
import org.nasion.signal.Derivation;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;

/** The same EEG as other equipment would have recorded it, so that no model leans on one montage, filter or gain. */
public final class Equipment {
    private static final List<Set<String>> SMALL_MONTAGES = List.of(
            Set.of("Fp1", "Fp2", "C3", "C4", "O1", "O2"),
            Set.of("Fp1", "Fp2", "T7", "T8", "C3", "C4", "O1", "O2"),
            Set.of("Fp1", "Fp2", "F3", "Fz", "F4"),
            Set.of("F3", "F4", "C3", "C4", "P3", "P4"),
            Set.of("Fp1"),
            Set.of("C3"));
    private static final List<Set<String>> OFTEN_MISSING = List.of(
            Set.of("O1", "O2"), Set.of("Fp1", "Fp2"), Set.of("Fz", "Pz"), Set.of("Fp2", "T7"), Set.of("Fp1", "Cz"));

    private Equipment() {}

    /** Another reference, set of electrodes, polarity, gain and pass band, for an excerpt of the 10-20 electrodes. */
    public static Excerpt otherSetup(Excerpt excerpt, Random random) {
        Excerpt referenced = random.nextDouble() < 0.4
                ? excerpt.against(random.nextBoolean() ? excerpt.names() : List.of("Fz", "Cz"))
                : excerpt;
        return withElectrodes(referenced, random)
                .scaled((random.nextDouble() < 0.15 ? -1 : 1) * random.nextDouble(0.7, 1.6))
                .filtered(filters(random));
    }

    /** At times adds noise and mains in proportion to the background's deviation, a low-pass, and another reference. */
    public static Excerpt otherAmplifier(Excerpt eeg, double deviationMicrovolts, Dice dice) {
        Excerpt result = eeg;
        if (dice.chance(0.5)) {
            result = AddedNoise.white(result, (float) (deviationMicrovolts * dice.scaleBetween(0.04, 0.5)), dice);
        }
        if (dice.chance(0.1)) {
            result = AddedNoise.mains(result, deviationMicrovolts * dice.scaleBetween(0.2, 3), dice);
        }
        if (dice.chance(0.55)) {
            result = result.filtered(Filter.lowPass(4, dice.between(32, 80), Block.FAST_HZ));
        }
        if (eeg.names().size() > 8 && dice.chance(0.25)) {
            result = result.against(dice.chance(0.6) ? eeg.names() : List.of(dice.oneOf(eeg.names())));
        }
        return result;
    }

    /** With the slow waves up to twice as large against the fast, or somewhat smaller, as age and filters make them. */
    public static Excerpt tilted(Excerpt excerpt, Random random) {
        Filter slow = Filter.lowPass(1, random.nextDouble(2, 12), Block.FAST_HZ);
        float gain = (float) random.nextDouble(-0.4, 1.2);
        return excerpt.withRows(row -> {
            float[] tilted = row.clone();
            Rows.addScaled(tilted, slow.apply(row), gain);
            return tilted;
        });
    }

    /** As a file in the longitudinal montage, which links neither the two sides nor the midline; unchanged if that loses electrodes. */
    public static Recording bipolar(Excerpt excerpt) {
        List<String> names = excerpt.names();
        List<Derivation> pairs = Derivation.LONGITUDINAL.stream()
                .filter(pair -> names.contains(pair.first().name())
                        && names.contains(pair.second().name()))
                .toList();
        long linked = pairs.stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .count();
        Recording referential = excerpt.recording();
        if (linked < names.stream().filter(name -> !name.equals("ECG")).count()) {
            return referential;
        }
        List<Channel> channels = pairs.stream()
                .map(pair -> new Channel(
                        pair.name(),
                        "uV",
                        Block.FAST_HZ,
                        excerpt.rows()[0].length,
                        new Lead(ChannelType.EEG, pair.first(), pair.second().name()),
                        1,
                        true,
                        null))
                .toList();
        float[][] differences = pairs.stream()
                .map(pair -> Rows.difference(
                        excerpt.row(pair.first().name()),
                        excerpt.row(pair.second().name())))
                .toArray(float[][]::new);
        RecordingInfo info = referential.info();
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(),
                        info.format(),
                        null,
                        info.patient(),
                        channels,
                        info.segments(),
                        List.of(),
                        List.of(),
                        true),
                differences);
    }

    private static Excerpt withElectrodes(Excerpt excerpt, Random random) {
        double draw = random.nextDouble();
        if (draw < 0.3) {
            return excerpt.keeping(SMALL_MONTAGES.get(random.nextInt(SMALL_MONTAGES.size()))::contains);
        }
        Set<String> missing = draw < 0.6 ? OFTEN_MISSING.get(random.nextInt(OFTEN_MISSING.size())) : Set.of();
        return excerpt.keeping(name -> !missing.contains(name));
    }

    private static Filter filters(Random random) {
        Filter low = random.nextDouble() < 0.6
                ? Filter.highPass(1, random.nextDouble(0.3, 1.2), Block.FAST_HZ)
                : Filter.NONE;
        return random.nextDouble() < 0.6 ? low.then(Filter.lowPass(4, random.nextDouble(25, 70), Block.FAST_HZ)) : low;
    }
}
