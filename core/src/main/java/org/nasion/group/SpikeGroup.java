package org.nasion.group;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.base.Internal;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpField;

/**
 * Spike marks that look alike.
 *
 * @param name what the events table's {@code group} column holds; no two groups of a recording share one
 * @param members in order of onset
 */
public record SpikeGroup(String name, List<Mark> members) {
    private static final int MOST_SKETCHED = 64;

    /** Half the distance between unrelated discharges. */
    private static final float ALIKE_WITHIN = 0.8f;

    /** A group at a glance: the waveform at the peak electrode, in microvolts, and the voltage map. */
    public record Sketch(float[] waveform, ScalpField field) {}

    public SpikeGroup {
        members = List.copyOf(members);
    }

    /** The spike marks by the group that each names, largest group first. Marks not yet grouped are left out. */
    public static List<SpikeGroup> among(Stream<Mark> marks) {
        return marks
                .filter(mark -> mark.kind() == MarkKind.SPIKE && !mark.group().isEmpty())
                .collect(Collectors.groupingBy(Mark::group, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(entry -> new SpikeGroup(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(group -> -group.members().size()))
                .toList();
    }

    /** The mean of the members' own measurements, which needs no signals; of many, that of a sample. */
    public Sketch sketch() {
        Mean mean = mean();
        return new Sketch(
                mean.waveform(),
                ScalpField.of(Electrode.TEN_TWENTY.stream().map(Electrode::name).toList(), mean.field()));
    }

    /** The group among these that has this one's field and shape, if any has. They may be another recording's. */
    @Internal
    public Optional<SpikeGroup> mostAlike(List<SpikeGroup> others) {
        Signature own = signature().orElse(null);
        if (own == null) {
            return Optional.empty();
        }
        // Which phase counts as the apex varies, in a polyspike most, so the field may be the other way round.
        float[] opposite = own.field().clone();
        Rows.scale(opposite, -1);
        Signature turned = new Signature(opposite, own.shape());
        ToDoubleFunction<SpikeGroup> distance = other -> other.signature()
                .map(its -> Math.min(own.distanceTo(its), turned.distanceTo(its)))
                .orElse(ALIKE_WITHIN);
        return others.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(nearest -> distance.applyAsDouble(nearest) < ALIKE_WITHIN);
    }

    private Optional<Signature> signature() {
        List<Signature> sample = Signature.ofCommonPolarity(Grouping.evenSample(members, MOST_SKETCHED)).stream()
                .flatMap(mark -> Signature.of(mark).stream())
                .toList();
        return sample.isEmpty() ? Optional.empty() : Optional.of(Signature.mean(sample));
    }

    /** In microvolts: the waveform at the peak electrode, and the field at its apex on the 10-20 electrodes. */
    record Mean(float[] waveform, float[] field) {}

    Mean mean() {
        List<SpikeEvidence> sample = Signature.ofCommonPolarity(Grouping.evenSample(members, MOST_SKETCHED)).stream()
                .flatMap(mark -> SpikeEvidence.of(mark.evidence()).stream())
                .toList();
        float[] waveform = new float[SpikeEvidence.WAVEFORM_SAMPLES];
        float[] field = new float[Electrode.TEN_TWENTY.size()];
        // Members that peak at the field's other pole are turned over, or they would cancel the rest.
        double usualSign = sample.stream()
                                .mapToDouble(spike -> Math.signum(spike.peakMicrovolts()))
                                .sum()
                        > 0
                ? 1
                : -1;
        for (SpikeEvidence spike : sample) {
            Rows.addScaled(
                    waveform, spike.waveform(), (spike.peakMicrovolts() * usualSign < 0 ? -1f : 1f) / sample.size());
            Rows.addScaled(field, spike.field(), 1f / sample.size());
        }
        return new Mean(waveform, field);
    }

    /** How many members fall in each of so many equal parts of the recording. */
    public int[] spread(long durationMicros, int parts) {
        int[] counts = new int[parts];
        for (Mark member : members) {
            long part = member.span().middleMicros() * parts / Math.max(1, durationMicros);
            counts[(int) Math.max(0, Math.min(parts - 1, part))]++;
        }
        return counts;
    }
}
