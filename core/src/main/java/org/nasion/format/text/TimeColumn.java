package org.nasion.format.text;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Segment;

/**
 * Follows a time column, for the sampling rate and the gaps. Stamps are either steady, when any longer step is a gap, or
 * taken as packets arrived, when only their average says anything and only a long silence is a gap.
 */
final class TimeColumn {
    private static final int STEPS_FOR_USUAL = 200;
    private static final double LONGEST_STEP_IN_SECONDS = 0.1;
    private static final double DAY_SECONDS = 86_400;
    /** No device holds its samples back for longer than this. */
    private static final double SILENCE_SECONDS = 2;

    private static final int FEWEST_PACKETS = 3;
    /** Rates that differ by less than this share are the same rate, measured by two clocks. */
    private static final double SAME_RATE = 0.02;

    private static final double[] USUAL_RATES_HZ = {
        100, 125, 128, 200, 220, 250, 256, 300, 500, 512, 1000, 1024, 2000, 2048
    };

    private final Path file;
    private final Column column;
    private final List<Stamp> firstStamps = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final List<Jump> silences = new ArrayList<>();
    private @Nullable LocalDateTime start;
    private double secondsPerUnit;
    private double longestUsualStep = Double.NaN;
    private boolean uneven;
    private Stamp first = new Stamp(0, 0);
    private @Nullable Stamp previous;
    private Stamp lastPacket = first;
    private double days;
    private double steadyTime;
    private long steadySteps;
    private long rows;
    private long unstamped;
    private long firstUnstampedLine;
    private boolean rising = true;

    private record Stamp(long row, double time) {}

    private record Jump(Stamp before, Stamp after) {}

    TimeColumn(Path file, Column column) {
        this.file = file;
        this.column = column;
        secondsPerUnit = column.secondsPerUnit();
    }

    Column column() {
        return column;
    }

    /** The first stamp, if it has a date. */
    @Nullable
    LocalDateTime start() {
        return start;
    }

    /** A row without a time is taken to follow the one before it. */
    void add(String cell, long line) {
        double time = NumberStyle.parse(cell);
        if (Double.isNaN(time)) {
            time = ClockCell.seconds(cell) + days * DAY_SECONDS;
            secondsPerUnit = Double.isNaN(time) ? secondsPerUnit : 1;
            start = rows == 0 ? ClockCell.dateAndTime(cell) : start;
            Stamp last = previous != null || firstStamps.isEmpty() ? previous : firstStamps.get(firstStamps.size() - 1);
            if (last != null && time < last.time() - DAY_SECONDS / 2) {
                days++;
                time += DAY_SECONDS;
            }
        }
        Stamp stamp = new Stamp(rows++, time);
        if (Double.isNaN(time)) {
            firstUnstampedLine = unstamped++ == 0 ? line : firstUnstampedLine;
        } else if (Double.isNaN(longestUsualStep)) {
            firstStamps.add(stamp);
            if (firstStamps.size() > STEPS_FOR_USUAL) {
                settle();
            }
        } else {
            follow(stamp);
        }
    }

    private void follow(Stamp stamp) {
        Stamp before = previous;
        previous = stamp;
        if (before == null) {
            return;
        }
        double step = stamp.time() - before.time();
        long steps = stamp.row() - before.row();
        rising &= step >= 0;
        if (step > ((double) steps + 0.5) * longestUsualStep) {
            lastPacket = stamp;
            if (jumps.size() < Limits.SEGMENTS) {
                jumps.add(new Jump(before, stamp));
            }
            if (step * secondsPerUnit > SILENCE_SECONDS && silences.size() < Limits.SEGMENTS) {
                silences.add(new Jump(before, stamp));
            }
        } else {
            steadyTime += step;
            steadySteps += steps;
        }
    }

    /**
     * The rate that the file gives, by this column and its title together; NaN if neither says.
     *
     * @param statedHz the title's, or NaN
     */
    double rateHz(double statedHz) {
        double measured = isByArrival(statedHz) ? averageHz() : steadyHz();
        boolean believed =
                Double.isNaN(measured) || isByArrival(statedHz) || Math.abs(measured / statedHz - 1) < SAME_RATE;
        return believed && !Double.isNaN(statedHz) ? statedHz : measured;
    }

    /** Why the column gives no rate. */
    String fault() {
        settle();
        if (rows - unstamped < 2) {
            return "its time column holds no times";
        }
        return rising && steadyTime > 0 ? "its time column names no unit" : "its time column does not rise steadily";
    }

    /** Whether most of the time passes between packets, or the steps inside them are too uneven for a sampling clock. */
    private boolean isByArrival(double statedHz) {
        settle();
        double steadyHz = steadyHz();
        if (Math.abs(steadyHz / statedHz - 1) < SAME_RATE && !uneven) {
            return false;
        }
        double averageHz = averageHz();
        boolean packets = jumps.size() - silences.size() >= FEWEST_PACKETS;
        return Math.abs(averageHz / statedHz - 1) < Math.abs(steadyHz / statedHz - 1)
                || (uneven && rising)
                || (packets && (uneven || !(steadyHz < 4 * averageHz)))
                || (!Double.isNaN(statedHz) && (uneven || !(steadyHz < 4 * statedHz)) && !jumps.isEmpty());
    }

    /** The roundest rate that steady times allow; NaN if they do not rise or their unit is in doubt. */
    private double steadyHz() {
        double seconds = steadyTime * secondsPerUnit;
        if (!rising || jumps.size() == Limits.SEGMENTS || !(seconds > 0)) {
            return Double.NaN;
        }
        double steps = (double) steadySteps;
        for (double perHertz = 1; perHertz <= 1000; perHertz *= 10) {
            double round = Math.rint(steps / seconds * perHertz) / perHertz;
            if (Math.abs(steps / round - seconds) < longestUsualStep * secondsPerUnit / 4) {
                return round;
            }
        }
        return steps / seconds;
    }

    /** From the first packet to the last, less the silences; a usual rate if one is near. */
    private double averageHz() {
        Stamp last = Objects.requireNonNullElse(uneven && 2 * lastPacket.row() < rows ? previous : lastPacket, first);
        double silent = silences.stream()
                .mapToDouble(jump -> jump.after().time() - jump.before().time())
                .sum();
        double hertz = (double) (last.row() - first.row() - silences.size())
                / ((last.time() - first.time() - silent) * secondsPerUnit);
        double nearest = Arrays.stream(USUAL_RATES_HZ)
                .boxed()
                .min(Comparator.comparingDouble(usual -> Math.abs(hertz - usual)))
                .orElse(hertz);
        return Math.abs(hertz / nearest - 1) < SAME_RATE
                ? nearest
                : hertz > 0 && Double.isFinite(hertz) ? Math.rint(10 * hertz) / 10 : Double.NaN;
    }

    /** Steady jumps are measured in the column's own steps, so they need no unit. */
    List<Segment> segments(double rateHz, double statedHz, List<String> notices) {
        settle();
        Timeline timeline = new Timeline(file);
        double lead = (double) first.row() / rateHz;
        if (isByArrival(statedHz)) {
            notices.add(
                    "The time stamps say when samples arrived, not when they were taken, so only a silence of over 2 s counts as a gap."
                            + (Double.isNaN(statedHz)
                                    ? " The rate is their average; set it (--rate) if you know it."
                                    : ""));
            for (Jump jump : silences) {
                double recorded = (double) jump.after().row() / rateHz;
                double clock = lead + (jump.after().time() - first.time()) * secondsPerUnit;
                if (clock - timeline.clockSecondsAt(recorded) > SILENCE_SECONDS / 2) {
                    timeline.breakAt(recorded, clock);
                }
            }
        } else if (rising && steadyTime > 0 && jumps.size() < Limits.SEGMENTS) {
            double unit =
                    Math.abs(steadyHz() - rateHz) < 1e-9 ? secondsPerUnit : (double) steadySteps / rateHz / steadyTime;
            jumps.forEach(jump -> timeline.breakAt(
                    (double) jump.after().row() / rateHz, lead + (jump.after().time() - first.time()) * unit));
            if (Math.abs(steadyHz() / statedHz - 1) >= SAME_RATE) {
                notices.add("The title says " + Numbers.brief(statedHz) + " Hz and the time column "
                        + Numbers.brief(steadyHz()) + " Hz.");
            }
        } else {
            notices.add("The time column does not rise steadily and is ignored; the samples are taken as continuous.");
        }
        if (unstamped > 0) {
            notices.add("The time is empty or unreadable in " + Numbers.count(unstamped, "row") + ", first on line "
                    + firstUnstampedLine + "; each is taken to follow the row before it.");
        }
        return timeline.segments((double) rows / rateHz);
    }

    private void settle() {
        if (!Double.isNaN(longestUsualStep)) {
            return;
        }
        double[] steps = IntStream.range(1, firstStamps.size())
                .mapToDouble(at ->
                        (firstStamps.get(at).time() - firstStamps.get(at - 1).time())
                                / (double) (firstStamps.get(at).row()
                                        - firstStamps.get(at - 1).row()))
                .sorted()
                .toArray();
        longestUsualStep = steps.length == 0 ? 0 : steps[(steps.length - 1) * 9 / 10];
        // Rounding makes steps of two sizes; arrival makes any.
        uneven = steps.length > 0
                && steps[steps.length / 10] < longestUsualStep / 3
                && Arrays.stream(steps)
                                .filter(step -> step > 0)
                                .map(step -> Math.rint(20 * step / longestUsualStep))
                                .distinct()
                                .count()
                        > 1;
        first = firstStamps.isEmpty() ? first : firstStamps.get(0);
        lastPacket = first;
        secondsPerUnit = Double.isNaN(secondsPerUnit) ? unitOf(first.time()) : secondsPerUnit;
        firstStamps.forEach(this::follow);
    }

    /** The size of a count since 1970 tells its unit. Other times are seconds if their steps are short enough. */
    private double unitOf(double time) {
        if (time >= 1e9) {
            return Math.pow(1000, -Math.floor((Math.log10(time) - 9) / 3));
        }
        return longestUsualStep <= LONGEST_STEP_IN_SECONDS ? 1 : Double.NaN;
    }
}
