package org.nasion.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.base.Progress;
import org.nasion.mark.Mark;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** Averages the confirmed discharges of each group, aligned on their peaks. */
final class GroupAverages {
    private static final int MOST_GROUPS = 40;
    private static final int MOST_AVERAGED = 40;
    private static final int BEFORE = 3 * Block.FAST_HZ / 10;
    private static final int LENGTH = Block.FAST_HZ;
    private static final long MARGIN_MICROS = 2 * Times.SECOND;

    private final ScalpReader reader;

    GroupAverages(ScalpReader reader) {
        this.reader = reader;
    }

    /** The review's groups, split by location and polarity, since discharges that differ in either would cancel. */
    List<Facts.Group> of(List<Location> locations, Progress progress) {
        List<Location> groups = locations.stream()
                .flatMap(location -> location.marks().stream()
                        .collect(Collectors.groupingBy(
                                mark -> mark.group() + isPositive(mark), TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(marks -> new Location(location.channel(), marks)))
                .sorted(Comparator.comparingInt(group -> -group.marks().size()))
                .limit(MOST_GROUPS)
                .toList();
        List<Facts.Group> averages = new ArrayList<>();
        for (Location group : groups) {
            progress.report((double) averages.size() / groups.size());
            averages.add(average(group));
        }
        return averages;
    }

    private static boolean isPositive(Mark mark) {
        return SpikeEvidence.of(mark.evidence())
                .filter(evidence -> evidence.waveform()[SpikeEvidence.WAVEFORM_APEX] > 0)
                .isPresent();
    }

    private Facts.Group average(Location group) {
        List<String> names = reader.scalp().names();
        int total = group.marks().size();
        int wanted = names.isEmpty() ? 0 : Math.min(MOST_AVERAGED, total);
        float[][] sum = new float[wanted == 0 ? 0 : names.size()][LENGTH];
        for (int i = 0; i < wanted; i++) {
            Mark mark = group.marks().get((int) ((long) i * total / wanted));
            Span middle = new Span(mark.span().middleMicros(), mark.span().middleMicros());
            Signals signals = reader.read(middle, MARGIN_MICROS).average();
            int first = peakSample(mark, signals, names.indexOf(group.channel())) - BEFORE;
            for (int row = 0; row < sum.length; row++) {
                addCentred(sum[row], signals.rows()[row], first, 1f / wanted);
            }
        }
        String summary = Wording.count(total, "discharge")
                + (wanted > 0 && wanted < total ? ", " + wanted + " of them averaged" : "")
                + (total > 1 ? ", first at " : ", at ")
                + Wording.elapsed(group.marks().get(0).span().startMicros());
        return new Facts.Group(group.title(), group.channel(), summary, names, sum, Block.FAST_HZ, BEFORE);
    }

    /** The detector's apex, else the mark's largest deflection on its channel, or on any when that is not among the rows. */
    private static int peakSample(Mark mark, Signals signals, int ownRow) {
        Optional<SpikeEvidence> evidence = SpikeEvidence.of(mark.evidence());
        if (evidence.isPresent() && mark.span().contains(evidence.get().peakMicros())) {
            return signals.sampleAt(evidence.get().peakMicros());
        }
        int from = Math.max(0, signals.sampleAt(mark.span().startMicros()));
        int to = Math.min(signals.length() - 1, signals.sampleAt(mark.span().endMicros()));
        return IntStream.rangeClosed(from, to)
                .boxed()
                .max(Comparator.comparingDouble(sample -> IntStream.range(0, signals.rows().length)
                        .filter(row -> ownRow < 0 || row == ownRow)
                        .mapToDouble(row -> Math.abs(signals.rows()[row][sample]
                                - (signals.rows()[row][from] + signals.rows()[row][to]) / 2))
                        .max()
                        .orElse(0)))
                .orElse(from);
    }

    /** Adds a stretch less its median; beyond the recording's ends the last sample holds. */
    private static void addCentred(float[] sum, float[] row, int first, float weight) {
        float[] stretch = new float[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            stretch[i] = row[Math.max(0, Math.min(row.length - 1, first + i))];
        }
        float[] sorted = stretch.clone();
        Arrays.sort(sorted);
        for (int i = 0; i < LENGTH; i++) {
            sum[i] += weight * (stretch[i] - sorted[LENGTH / 2]);
        }
    }
}
