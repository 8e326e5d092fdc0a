package org.nasion.format.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Segment;

/** Follows a time column, for the sampling rate and the gaps. */
final class TimeColumn {
    private static final int STEPS_FOR_USUAL = 200;
    private static final double LONGEST_STEP_IN_SECONDS = 0.1;

    private final Path file;
    private final Column column;
    private final List<Double> firstTimes = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private double longestUsualStep = Double.NaN;
    private double previous;
    private double steadyTime;
    private long rows;
    private boolean rising = true;

    private record Jump(long row, double sinceFirst) {}

    TimeColumn(Path file, Column column) {
        this.file = file;
        this.column = column;
    }

    Column column() {
        return column;
    }

    void add(double time) {
        if (Double.isNaN(longestUsualStep)) {
            firstTimes.add(time);
            if (firstTimes.size() > STEPS_FOR_USUAL) {
                settle();
            }
            return;
        }
        double step = rows == 0 ? 0 : time - previous;
        rising &= step >= 0 && jumps.size() < Limits.SEGMENTS;
        if (rising && step > 1.5 * longestUsualStep) {
            jumps.add(new Jump(rows, time - firstTimes.get(0)));
        } else {
            steadyTime += step;
        }
        previous = time;
        rows++;
    }

    /** The roundest rate that the times allow; NaN if they do not rise or their unit is in doubt. */
    double rateHz() {
        settle();
        double unit = column.secondsPerUnit();
        unit = Double.isNaN(unit) && longestUsualStep <= LONGEST_STEP_IN_SECONDS ? 1 : unit;
        double steps = (double) (rows - 1 - jumps.size());
        if (!rising || !(steadyTime * unit > 0)) {
            return Double.NaN;
        }
        double seconds = steadyTime * unit;
        for (double perHertz = 1; perHertz <= 1000; perHertz *= 10) {
            double round = Math.rint(steps / seconds * perHertz) / perHertz;
            if (Math.abs(steps / round - seconds) < longestUsualStep * unit / 4) {
                return round;
            }
        }
        return steps / seconds;
    }

    /** Jumps are measured in the column's own steps, so they need no unit. */
    List<Segment> segments(double rateHz, List<String> notices) {
        settle();
        Timeline timeline = new Timeline(file);
        if (rising && steadyTime > 0) {
            double unit = Math.abs(rateHz() - rateHz) < 1e-9
                    ? (Double.isNaN(column.secondsPerUnit()) ? 1 : column.secondsPerUnit())
                    : (double) (rows - 1 - jumps.size()) / rateHz / steadyTime;
            jumps.forEach(jump -> timeline.breakAt((double) jump.row() / rateHz, jump.sinceFirst() * unit));
        } else {
            notices.add("The time column does not rise steadily and is ignored; the samples are taken as continuous.");
        }
        return timeline.segments((double) rows / rateHz);
    }

    private void settle() {
        if (Double.isNaN(longestUsualStep)) {
            double[] steps = IntStream.range(1, firstTimes.size())
                    .mapToDouble(row -> firstTimes.get(row) - firstTimes.get(row - 1))
                    .sorted()
                    .toArray();
            double usual = steps.length == 0 ? 0 : steps[(steps.length - 1) * 9 / 10];
            longestUsualStep = Double.isNaN(usual) ? 0 : usual;
            firstTimes.forEach(this::add);
        }
    }
}
