package org.nasion.analysis.artifact.reduce;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.signal.Signals;

/**
 * EEG channels of one rate that are reduced together, as they were recorded, so that every montage follows from them.
 *
 * @param indices into the recording's channels
 */
record ChannelGroup(List<Integer> indices, List<Channel> channels) {
    /** The cost of a group grows with the cube of its size. */
    private static final int MOST_CHANNELS = 32;

    private static final double LEAST_RATE_HZ = 50;

    /** The 10-20 electrodes come first, so that they stay together. */
    static List<ChannelGroup> of(List<Channel> all, Set<String> bad) {
        Map<Double, List<Integer>> byRate = IntStream.range(0, all.size())
                .filter(index -> isGoodEeg(all.get(index), bad))
                .boxed()
                .sorted(Comparator.comparing(
                        index -> !isTenTwenty(all.get(index).lead().electrode())))
                .collect(Collectors.groupingBy(index -> all.get(index).rateHz(), TreeMap::new, Collectors.toList()));
        List<ChannelGroup> groups = new ArrayList<>();
        for (List<Integer> indices : byRate.values()) {
            for (int from = 0; from < indices.size(); from += MOST_CHANNELS) {
                List<Integer> part = indices.subList(from, Math.min(indices.size(), from + MOST_CHANNELS));
                groups.add(new ChannelGroup(part, part.stream().map(all::get).toList()));
            }
        }
        return groups;
    }

    private static boolean isTenTwenty(@Nullable Electrode electrode) {
        return electrode != null && Electrode.TEN_TWENTY.contains(electrode);
    }

    private static boolean isGoodEeg(Channel channel, Set<String> bad) {
        return channel.lead().type() == ChannelType.EEG
                && channel.isVoltage()
                && channel.rateHz() >= LEAST_RATE_HZ
                && !bad.contains(placeOf(channel));
    }

    static String placeOf(Channel channel) {
        Electrode electrode = channel.lead().electrode();
        return electrode == null ? channel.label() : electrode.name();
    }

    double rateHz() {
        return channels.get(0).rateHz();
    }

    int size() {
        return channels.size();
    }

    /** In microvolts. The samples count from the segment's start; what is missing or is no number repeats the value before. */
    Signals read(Recording recording, Segment segment, long from, long to) {
        long first = segment.firstSample(rateHz()) + from;
        float[][] read = recording.read(IntStream.range(0, size())
                .mapToObj(row -> {
                    long start = Math.min(first, channels.get(row).samples());
                    return new SampleRange(indices.get(row), start, (int)
                            Math.min(to - from, channels.get(row).samples() - start));
                })
                .toList());
        float[][] rows = new float[size()][(int) (to - from)];
        for (int row = 0; row < rows.length; row++) {
            float factor = (float) channels.get(row).microvoltsPerUnit(), last = 0;
            for (int i = 0; i < rows[row].length; i++) {
                last = i < read[row].length && Float.isFinite(factor * read[row][i]) ? factor * read[row][i] : last;
                rows[row][i] = last;
            }
        }
        return new Signals(
                channels.stream().map(Channel::label).toList(), rows, rateHz(), segment.microsOf(first, rateHz()));
    }

    long samplesIn(Segment segment) {
        return segment.endSample(rateHz()) - segment.firstSample(rateHz());
    }

    /** The channels' covariance, given that of the potentials at two places: electrodes, labels or names of references. */
    double[][] covariance(ToDoubleBiFunction<String, String> places) {
        double[][] covariance = new double[size()][size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                String a = placeOf(channels.get(i)), b = channels.get(i).lead().reference();
                String c = placeOf(channels.get(j)), d = channels.get(j).lead().reference();
                covariance[i][j] = places.applyAsDouble(a, c)
                        - places.applyAsDouble(a, d)
                        - places.applyAsDouble(b, c)
                        + places.applyAsDouble(b, d);
            }
        }
        return covariance;
    }
}
