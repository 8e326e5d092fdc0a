package org.nasion.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.base.Progress;
import org.nasion.group.Snippet;
import org.nasion.mark.Mark;
import org.nasion.signal.ScalpReader;

/** Averages the confirmed discharges of each group. */
final class GroupAverages {
    private static final int MOST_GROUPS = 30;
    private static final int MOST_AVERAGED = 64;

    /** Shared among the groups, so that many groups take no longer than a few. */
    private static final int MOST_READ = 600;

    private final ScalpReader reader;

    GroupAverages(ScalpReader reader) {
        this.reader = reader;
    }

    /** The review's groups, split by location so that the figures agree with the counts in the text. Their names, being free text, stay out. */
    Facts.Excerpt<Facts.Group> of(List<Location> locations, Progress progress) {
        List<Location> groups = locations.stream()
                .flatMap(location -> location.marks().stream()
                        .collect(Collectors.groupingBy(Mark::group, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(marks -> new Location(location.channel(), marks)))
                .sorted(Comparator.comparingInt(group -> -group.marks().size()))
                .toList();
        List<Facts.Group> averages = new ArrayList<>();
        int drawn = Math.min(MOST_GROUPS, groups.size());
        for (Location group : groups.subList(0, drawn)) {
            progress.report((double) averages.size() / drawn);
            averages.add(average(group, Math.min(MOST_AVERAGED, MOST_READ / drawn)));
        }
        return new Facts.Excerpt<>(averages, groups.size());
    }

    private Facts.Group average(Location group, int most) {
        int total = group.marks().size();
        int wanted = reader.scalp().sensors().isEmpty() ? 0 : Math.min(most, total);
        Snippet average = Snippet.average(
                reader,
                IntStream.range(0, wanted)
                        .mapToObj(i -> group.marks().get((int) ((long) i * total / wanted)))
                        .toList());
        String summary = Wording.count(total, "discharge")
                + (wanted > 0 && wanted < total ? ", " + wanted + " of them averaged" : "")
                + (total > 1 ? ", first at " : ", at ")
                + Wording.elapsed(group.marks().get(0).span().startMicros());
        return new Facts.Group(
                group.title(),
                group.channel(),
                summary,
                average.names(),
                average.microvolts(),
                Snippet.RATE_HZ,
                Snippet.PEAK_SAMPLE);
    }
}
