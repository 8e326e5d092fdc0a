package org.nasion.simulation;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ElectrodeGraph;
import org.nasion.signal.Filter;
import org.nasion.signal.ScalpReader;

/** What events are measured against: the places of a recording and the size of its ongoing activity at each. */
public final class Background {
    private static final int PROBES = 6;
    private static final double PROBE_SECONDS = 8;
    private static final int ENOUGH_FOR_AVERAGE = 8;
    private static final double MEDIAN_TO_DEVIATION = 1.4826;
    private static final double FALLBACK_MICROVOLTS = 10;
    private static final Filter BAND = Filter.highPass(2, 1, Block.FAST_HZ).then(Filter.lowPass(2, 40, Block.FAST_HZ));

    private final List<String> places;
    private final List<String> allPlaces;
    private final Map<String, Double> deviations = new HashMap<>();
    private final double typicalMicrovolts;

    Background(Recording recording) {
        ScalpReader reader = new ScalpReader(recording, Set.of());
        places = reader.scalp().names();
        if (places.isEmpty() || recording.info().recordedSeconds() <= 0) {
            throw new ProblemException(recording.info().files().stream()
                            .findFirst()
                            .map(file -> file + ": ")
                            .orElse("") + "the recording has no usable EEG to add events to");
        }
        allPlaces = Stream.concat(
                        places.stream(),
                        new ElectrodeGraph(recording.info().channels())
                                .electrodes().stream().map(Electrode::name))
                .distinct()
                .toList();
        List<float[][]> probes = probes(recording.info()).stream()
                .map(span -> reader.read(span, 0))
                .map(block -> places.size() >= ENOUGH_FOR_AVERAGE ? block.average() : block.referential())
                .map(signals -> BAND.apply(signals.rows()))
                .toList();
        double[] measured = IntStream.range(0, places.size())
                .mapToDouble(row -> median(probes.stream()
                        .mapToDouble(rows -> deviationOf(rows[row]))
                        .toArray()))
                .toArray();
        typicalMicrovolts = median(measured) > 1e-6 ? median(measured) : FALLBACK_MICROVOLTS;
        for (int row = 0; row < measured.length; row++) {
            deviations.put(places.get(row), Math.max(measured[row], typicalMicrovolts / 2));
        }
    }

    /** The places that the analyses read. */
    public List<String> places() {
        return places;
    }

    /** The standard deviation from 1 to 40 Hz, estimated from the median so that artifacts do not inflate it. */
    public double deviationMicrovolts(String place) {
        return deviations.getOrDefault(place, typicalMicrovolts);
    }

    /** The places where the field has at least half its greatest strength, strongest first. */
    public List<String> placesIn(Field field) {
        Map<String, Double> strengths = places.stream()
                .distinct()
                .collect(Collectors.toMap(place -> place, place -> Math.abs(field.at(place))));
        double greatest = Collections.max(strengths.values());
        return places.stream()
                .filter(place -> strengths.getOrDefault(place, 0.0) >= greatest / 2)
                .sorted(Comparator.comparingDouble(place -> -strengths.getOrDefault(place, 0.0)))
                .toList();
    }

    /** With the ears and the electrodes between those of the 10-20 system. */
    List<String> allPlaces() {
        return allPlaces;
    }

    static String placeOf(Channel channel) {
        Electrode electrode = channel.lead().electrode();
        return electrode == null ? channel.label() : electrode.name();
    }

    private static List<Span> probes(RecordingInfo info) {
        Segment longest = Collections.max(info.segments(), Comparator.comparingDouble(Segment::durationSeconds));
        double step = longest.durationSeconds() / PROBES;
        double seconds = Math.min(PROBE_SECONDS, longest.durationSeconds());
        return IntStream.range(0, PROBES)
                .mapToObj(probe -> Span.ofSeconds(
                        longest.span().startSeconds() + Math.min(probe * step, longest.durationSeconds() - seconds),
                        seconds))
                .toList();
    }

    private static double deviationOf(float[] row) {
        double[] sizes = new double[(row.length + 3) / 4];
        Arrays.setAll(sizes, i -> Math.abs(row[4 * i]));
        return MEDIAN_TO_DEVIATION * median(sizes);
    }

    private static double median(double[] values) {
        return new org.apache.commons.math3.stat.descriptive.rank.Median().evaluate(values);
    }
}
