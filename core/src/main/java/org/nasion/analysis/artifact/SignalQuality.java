package org.nasion.analysis.artifact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nasion.mark.Finding;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;

/**
 * How much of a recording is free of artifact, as a whole and by electrode.
 *
 * @param usableShare of the recorded time, 0 to 1. A fault of a few electrodes leaves the time usable, since the others
 *     can still be read; it shows in those electrodes' shares.
 * @param lostShares the share of the time that each kind takes from the whole; kinds may overlap
 * @param electrodes in the order given
 */
public record SignalQuality(
        double usableShare, Map<ArtifactKind, Double> lostShares, List<ElectrodeQuality> electrodes) {
    /** An electrode artifact costs the whole page when it takes more than this share of the electrodes. */
    private static final double FEW_ELECTRODES = 0.25;

    /**
     * One electrode.
     *
     * @param cleanShare of the recorded time, 0 to 1
     * @param lostShares by kind, for the kinds that occur
     */
    public record ElectrodeQuality(String name, double cleanShare, Map<ArtifactKind, Double> lostShares) {
        /** The kind that takes most of its time. */
        public Optional<ArtifactKind> mainKind() {
            return lostShares.entrySet().stream()
                    .max(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey);
        }
    }

    /**
     * Measures the quality.
     *
     * @param electrodes the names to report on, such as {@link org.nasion.signal.Scalp#names()}
     * @param artifacts those in force, with the reviewers' changes
     */
    public static SignalQuality of(RecordingInfo info, List<String> electrodes, Collection<Finding> artifacts) {
        List<Span> recorded = Span.union(Spans.recorded(info));
        List<Finding> general = new ArrayList<>();
        List<Finding> faults = new ArrayList<>();
        for (Finding artifact : artifacts) {
            boolean local = ArtifactKind.of(artifact) == ArtifactKind.ELECTRODE
                    && !artifact.channels().isEmpty();
            (local ? faults : general).add(artifact);
        }
        general.addAll(whileMany(faults, electrodes));
        return new SignalQuality(
                1 - share(general, recorded),
                sharesByKind(general, recorded),
                electrodes.stream()
                        .map(name -> {
                            List<Finding> own = artifacts.stream()
                                    .filter(artifact -> touches(artifact, name))
                                    .toList();
                            return new ElectrodeQuality(name, 1 - share(own, recorded), sharesByKind(own, recorded));
                        })
                        .toList());
    }

    /** The stretches in which more than a few electrodes are faulty at once. */
    private static List<Finding> whileMany(List<Finding> faults, List<String> electrodes) {
        SortedMap<Long, Integer> changes = new TreeMap<>();
        for (String name : electrodes) {
            for (Span span : Finding.covered(
                    faults.stream().filter(fault -> touches(fault, name)).toList())) {
                changes.merge(span.startMicros(), 1, Integer::sum);
                changes.merge(span.endMicros(), -1, Integer::sum);
            }
        }
        List<Finding> stretches = new ArrayList<>();
        int faulty = 0;
        long since = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            if (faulty > FEW_ELECTRODES * electrodes.size()) {
                stretches.add(ArtifactKind.ELECTRODE.finding(new Span(since, change.getKey()), List.of()));
            }
            faulty += change.getValue();
            since = change.getKey();
        }
        return stretches;
    }

    /** Whether the artifact names the electrode, alone or in a derivation, or names none and so means all. */
    public static boolean touches(Finding artifact, String electrode) {
        for (String channel : artifact.channels()) {
            if (channel.equals(electrode)
                    || (channel.indexOf('-') > 0
                            && (channel.startsWith(electrode + "-") || channel.endsWith("-" + electrode)))) {
                return true;
            }
        }
        return artifact.channels().isEmpty();
    }

    private static Map<ArtifactKind, Double> sharesByKind(List<Finding> artifacts, List<Span> recorded) {
        Map<ArtifactKind, Double> shares = new EnumMap<>(ArtifactKind.class);
        artifacts.stream()
                .collect(Collectors.groupingBy(ArtifactKind::of))
                .forEach((kind, ofKind) -> shares.put(kind, share(ofKind, recorded)));
        return Collections.unmodifiableMap(shares);
    }

    private static double share(List<Finding> artifacts, List<Span> recorded) {
        long total = Spans.micros(recorded);
        return total == 0 ? 0 : (double) Spans.sharedMicros(Finding.covered(artifacts), recorded) / (double) total;
    }
}
