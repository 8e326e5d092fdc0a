package org.nasion.analysis.spike;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Derivation;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;

/** Makes one stretch of EEG into many: other electrodes, speed, gain, noise, reference and bandwidth, with events added. */
final class Variation {
    /** A stretch at 256 Hz with the discharges that were added to it. */
    record Varied(Block block, List<Finding> discharges) {}

    private static final List<EventKind> OTHERS = List.of(
            EventKind.BLINK,
            EventKind.POP,
            EventKind.MUSCLE,
            EventKind.MUSCLE,
            EventKind.EYE_MOVEMENT,
            EventKind.MOVEMENT,
            EventKind.SPINDLE,
            EventKind.WICKET,
            EventKind.SHARP_ALPHA);

    private static final List<EventKind> LONG_OTHERS = List.of(
            EventKind.ECG_BLEED,
            EventKind.ECG_BLEED,
            EventKind.CHEWING,
            EventKind.CLIPPED,
            EventKind.FLAT,
            EventKind.MAINS);

    private final Block source;
    private final Dice dice;

    Variation(Block source, long seed) {
        this.source = source;
        dice = new Dice(seed);
    }

    Varied make() {
        Recording base = base();
        double seconds = base.info().recordedSeconds();
        Simulation simulation = Simulation.on(base, dice.seed()).gapSeconds(0.4);
        VariedEvents varied = new VariedEvents(simulation.background(), Deviations.of(base), dice);
        double spacing = dice.scaleBetween(1.5, 5);
        for (double onset = dice.between(0.1, 2); onset < seconds - 0.2; ) {
            Event event = dice.chance(0.07)
                    ? varied.run(onset, dice.scaleBetween(0.3, 3))
                    : dice.chance(0.7) ? varied.discharge(onset) : varied.lookAlike(onset);
            simulation.add(event);
            onset = event.span().endSeconds() + dice.between(0.3, 1.7 * spacing);
        }
        for (int i = 0; i < seconds / spacing / 2; i++) {
            simulation.scatter(1, varied.simulatorsDischarge());
        }
        simulation.scatter(
                dice.chance(0.5) ? 1 : 0,
                EventKind.SPIKE_RUN.recipe().size(6, 16).inverted(0.5));
        for (int i = 0; i < seconds / 12; i++) {
            simulation.scatter(1, dice.oneOf(OTHERS).recipe());
        }
        if (dice.chance(0.35)) {
            simulation.add(dice.oneOf(LONG_OTHERS).recipe(), dice.between(0, seconds));
        }
        return recorded(simulation);
    }

    /** A short stretch that is spike-and-wave from end to end, so that it has no background to stand out from. */
    Varied makeAbsence() {
        Recording base = base(dice.between(5, 12));
        Simulation simulation = Simulation.on(base, dice.seed());
        VariedEvents varied = new VariedEvents(simulation.background(), Map.of(), dice);
        Event absence = varied.absence(dice.between(-0.2, 0.3), base.info().recordedSeconds());

        return recorded(simulation.add(absence));
    }

    private Recording base() {
        return base(Double.POSITIVE_INFINITY);
    }

    private Recording base(double mostSeconds) {
        Signals signals = source.referential();
        double keptShare = dice.chance(0.75) ? 1 : dice.chance(0.85) ? dice.between(0.45, 0.95) : 0.15;
        double speed = (dice.chance(0.3) ? -1 : 1) * (dice.chance(0.3) ? 1 : dice.between(0.75, 1.25));
        int length = (int) Math.min(mostSeconds * Block.FAST_HZ, (signals.length() - 2) / Math.abs(speed));
        float gain = (float) dice.scaleBetween(0.6, 2.2);
        int always = (int) dice.between(0, signals.rows().length);
        List<String> names = new ArrayList<>();
        List<float[]> rows = new ArrayList<>();
        for (int row = 0; row < signals.rows().length; row++) {
            if (row == always || dice.chance(keptShare)) {
                names.add(signals.names().get(row));
                rows.add(stretched(signals.rows()[row], speed, length, gain));
            }
        }
        if (dice.chance(0.4)) {
            source.ecg().ifPresent(ecg -> {
                names.add("ECG");
                rows.add(stretched(ecg, speed, length, 1));
            });
        }
        return MemoryRecording.of(names, Block.FAST_HZ, rows.toArray(float[][]::new));
    }

    /** A negative speed plays the row backwards. */
    private static float[] stretched(float[] row, double speed, int length, float gain) {
        float[] result = new float[length];
        for (int i = 0; i < length; i++) {
            double position = speed > 0 ? i * speed : (i - length + 1) * speed;
            int whole = (int) position;
            float part = (float) (position - whole);
            result[i] = gain * (row[whole] + part * (row[whole + 1] - row[whole]));
        }
        return result;
    }

    /** Passes the mixture through a made-up amplifier. */
    private Varied recorded(Simulation simulation) {
        Recording mixed = simulation.recording();
        List<Channel> channels = mixed.info().channels();
        int length = (int) channels.get(0).samples();
        float[][] rows = mixed.read(IntStream.range(0, channels.size())
                .mapToObj(index -> new SampleRange(index, 0, length))
                .toList());
        float[][] eeg = Arrays.copyOf(rows, simulation.background().places().size());
        double usual = simulation
                .background()
                .deviationMicrovolts(simulation.background().places().get(0));
        if (dice.chance(0.5)) {
            addNoise(eeg, (float) (usual * dice.scaleBetween(0.04, 0.5)));
        }
        if (dice.chance(0.1)) {
            addMains(eeg, usual * dice.scaleBetween(0.2, 3));
        }
        if (dice.chance(0.55)) {
            Filter.lowPass(4, dice.between(32, 80), Block.FAST_HZ).applyInPlace(eeg);
        }
        if (eeg.length > 8 && dice.chance(0.25)) {
            changeReference(eeg);
        }
        Recording whole = new MemoryRecording(mixed.info(), rows);
        ScalpReader reader = new ScalpReader(dice.chance(0.28) ? bipolar(whole, rows) : whole, Set.of());
        return new Varied(
                reader.read(new Span(0, mixed.info().durationMicros())),
                simulation.truth().stream()
                        .filter(finding -> finding.kind() == MarkKind.SPIKE)
                        .toList());
    }

    /** As a file in the longitudinal montage, which links neither the two sides nor the midline; unchanged if that loses electrodes. */
    private static Recording bipolar(Recording recording, float[][] rows) {
        RecordingInfo info = recording.info();
        List<String> labels = info.channels().stream().map(Channel::label).toList();
        List<Derivation> pairs = Derivation.LONGITUDINAL.stream()
                .filter(pair -> labels.contains(pair.first().name())
                        && labels.contains(pair.second().name()))
                .toList();
        long linked = pairs.stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .distinct()
                .count();
        if (linked < labels.stream().filter(label -> !label.equals("ECG")).count()) {
            return recording;
        }
        List<Channel> channels = pairs.stream()
                .map(pair -> new Channel(
                        pair.name(),
                        "uV",
                        Block.FAST_HZ,
                        rows[0].length,
                        new Lead(ChannelType.EEG, pair.first(), pair.second().name()),
                        1,
                        true,
                        null))
                .toList();
        float[][] differences = pairs.stream()
                .map(pair -> Rows.difference(
                        rows[labels.indexOf(pair.first().name())],
                        rows[labels.indexOf(pair.second().name())]))
                .toArray(float[][]::new);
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

    private void addNoise(float[][] rows, float microvolts) {
        for (float[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                row[i] += microvolts * dice.noise();
            }
        }
    }

    private void addMains(float[][] rows, double microvolts) {
        double hertz = dice.chance(0.5) ? 50 : 60;
        float[] mains = new float[rows[0].length];
        for (int i = 0; i < mains.length; i++) {
            mains[i] = (float) (microvolts * Math.sin(2 * Math.PI * hertz * i / Block.FAST_HZ));
        }
        for (float[] row : rows) {
            Rows.addScaled(row, mains, (float) dice.between(-1, 1));
        }
    }

    /** To the average, as a bipolar file gives, or to one electrode. */
    private void changeReference(float[][] rows) {
        List<float[]> members = dice.chance(0.6) ? List.of(rows) : List.of(dice.oneOf(List.of(rows)));
        float[] reference = new float[rows[0].length];
        members.forEach(row -> Rows.addScaled(reference, row, 1f / members.size()));
        for (float[] row : rows) {
            Rows.addScaled(row, reference, -1);
        }
    }
}
