package org.nasion.format.persyst;

import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Segment;

/** The [SampleTimes] section, whose lines give the second of the day at which a sample was taken. */
final class SampleTimes {
    private static final double DAY_SECONDS = 86_400;
    /** The clock and the amplifier drift apart; more than this is a break. */
    private static final double JITTER_SECONDS = 0.05;

    private static final double DRIFT = 2e-4;

    /** A clock is set back by an hour when summer time ends. A larger step back is the next day. */
    private static final double MOST_SET_BACK_SECONDS = 4000;

    private static final double START_TOLERANCE_SECONDS = 2;

    private SampleTimes() {}

    static List<Segment> segments(Ini layout, long samples, double rateHz, List<String> notices) {
        SortedMap<Long, Double> times = new TreeMap<>();
        for (Ini.Entry entry : layout.entries("SampleTimes")) {
            times.put(
                    Numbers.whole(layout.file(), "a sample number in SampleTimes", entry.key()),
                    Numbers.real(layout.file(), "a time in SampleTimes", entry.value()));
        }
        if (times.size() > Limits.ANNOTATIONS) {
            notices.add("Only the first " + times.size()
                    + " lines of SampleTimes are read, so later breaks are not shown.");
        }
        Timeline timeline = new Timeline(layout.file());
        Map.Entry<Long, Double> before = null;
        double drifted = 0;
        for (Map.Entry<Long, Double> time : times.subMap(0L, samples).entrySet()) {
            if (before != null) {
                double recorded = (double) time.getKey() / rateHz;
                double between = (double) (time.getKey() - before.getKey()) / rateHz;
                double late = time.getValue() - before.getValue() - between;
                if (late < -MOST_SET_BACK_SECONDS) {
                    late += DAY_SECONDS * Math.max(1, Math.ceil((-late - MOST_SET_BACK_SECONDS) / DAY_SECONDS));
                    if (late > DAY_SECONDS / 2) {
                        notices.add(
                                "SampleTimes gives times of day only, so a pause across midnight is taken as shorter than a day.");
                    }
                }
                if (Math.abs(late) > JITTER_SECONDS + DRIFT * between + 1 / rateHz) {
                    timeline.breakAt(recorded, timeline.clockSecondsAt(recorded) + late + drifted);
                    drifted = 0;
                    if (late < 0) {
                        notices.add(
                                "The clock runs backwards in SampleTimes; the segments are shown end to end, so later clock times may be off.");
                    }
                } else {
                    drifted += late;
                }
            }
            before = time;
        }
        return timeline.segments((double) samples / rateHz);
    }

    /** Tells the user when the first sample's time of day is not the start that the patient section gives. */
    static void checkStart(Ini layout, LocalTime start, List<String> notices) {
        double seconds = Numbers.parse(layout.value("SampleTimes", "0"));
        double apart = Math.abs(Math.IEEEremainder(seconds - start.toSecondOfDay(), DAY_SECONDS));
        if (apart > START_TOLERANCE_SECONDS) {
            LocalTime other = LocalTime.ofSecondOfDay(Math.floorMod((long) seconds, (int) DAY_SECONDS));
            notices.add("The two start times disagree: TestTime says " + start.format(DateTimeFormatter.ISO_LOCAL_TIME)
                    + " and SampleTimes " + other.format(DateTimeFormatter.ISO_LOCAL_TIME)
                    + ". The first is used, so clock times may be off.");
        }
    }
}
