package org.nasion.background;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.base.Progress;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** The build-up of slow waves during hyperventilation, against the minute before it, and how soon it subsides. */
final class Hyperventilation {
    static final long RECOVERY_MICROS = 120 * Times.SECOND;
    private static final long MINUTE_MICROS = 60 * Times.SECOND;
    private static final int MOST_RUNS = 3;
    private static final int MOST_EPOCHS = 30;
    private static final double BUILD_UP = 1.5;
    private static final double SUBSIDED = 1.25;

    private final Sampler sampler;
    private final Progress progress;

    Hyperventilation(Sampler sampler, Progress progress) {
        this.sampler = sampler;
        this.progress = progress;
    }

    Optional<Statement> of(List<NotedTimes.Breathing> runs) {
        List<Statement> each = runs.stream().limit(MOST_RUNS).map(this::of).toList();
        String words = each.stream().map(Statement::words).collect(Collectors.joining(" "))
                + (runs.size() > MOST_RUNS ? " Later runs were not measured." : "");
        return each.stream()
                .min(Comparator.comparing(run -> run.page() == null))
                .map(first -> new Statement(Aspect.HYPERVENTILATION, words, first.page()));
    }

    private Statement of(NotedTimes.Breathing run) {
        Span span = run.span();
        long end = span.endMicros();
        List<Epoch> before = read(span.startMicros() - MINUTE_MICROS, span.startMicros());
        List<Epoch> late = read(Math.max(span.middleMicros(), end - MINUTE_MICROS), end);
        if (before.size() < 2 || late.size() < 2) {
            return Statement.unmeasured(
                    Aspect.HYPERVENTILATION,
                    "The response to hyperventilation",
                    "there is too little clean signal before it or during it");
        }
        String subject = "Hyperventilation "
                + (run.endKnown() ? "for " : "with no noted end, taken as ")
                + Math.round(span.durationSeconds()) + " s" + (run.endKnown() ? "" : ",");
        double rest = Epoch.median(before, epoch -> size(epoch, 0));
        double rise = Epoch.median(late, epoch -> size(epoch, 0)) / rest;
        double left = Epoch.median(late, epoch -> size(epoch, -1)) / Epoch.median(before, epoch -> size(epoch, -1));
        double right = Epoch.median(late, epoch -> size(epoch, 1)) / Epoch.median(before, epoch -> size(epoch, 1));
        boolean oneSided = Math.max(left / right, right / left) >= BUILD_UP && Math.max(left, right) >= BUILD_UP;
        if (rise < BUILD_UP && !oneSided) {
            return new Statement(
                    Aspect.HYPERVENTILATION,
                    subject + " brought no clear build-up of slow waves.",
                    Epoch.typical(late, epoch -> size(epoch, 0)));
        }
        return new Statement(
                Aspect.HYPERVENTILATION,
                String.format(
                        Locale.ROOT,
                        "%s brought a build-up of slow waves to %.1f times their resting voltage%s%s.",
                        subject,
                        oneSided ? Math.max(left, right) : rise,
                        oneSided ? ", greater on the " + Statement.sideOf(left > right) : "",
                        run.endKnown() ? recovery(end, rest) : ""),
                Epoch.best(late, epoch -> size(epoch, 0)));
    }

    /** It has subsided with the first two quiet epochs in a row. */
    private String recovery(long endMicros, double rest) {
        List<Epoch> after = read(endMicros, endMicros + RECOVERY_MICROS);
        for (int i = 1; i < after.size(); i++) {
            if (Math.max(size(after.get(i - 1), 0), size(after.get(i), 0)) < SUBSIDED * rest) {
                return "; it subsided within " + secondsTo(after.get(i - 1), endMicros) + " s";
            }
        }
        return after.size() < 2
                ? ""
                : "; it had not subsided " + secondsTo(after.get(after.size() - 1), endMicros) + " s later";
    }

    private static long secondsTo(Epoch epoch, long fromMicros) {
        return Math.round(Times.seconds(epoch.span().endMicros() - fromMicros));
    }

    private List<Epoch> read(long fromMicros, long toMicros) {
        return sampler.within(List.of(new Span(fromMicros, toMicros)), MOST_EPOCHS, progress).stream()
                .filter(epoch -> Double.isFinite(size(epoch, 0)))
                .toList();
    }

    /** The slow waves' voltage at the median clean sensor of a side, or of the head for 0; NaN when there is none. */
    private double size(Epoch epoch, int side) {
        double[] powers = Arrays.stream(sampler.head.cerebral)
                .filter(sensor -> epoch.isClean(sensor) && (side == 0 || sampler.head.sideOf(sensor) == side))
                .mapToDouble(sensor -> epoch.sensors().get(sensor).slow())
                .toArray();
        return powers.length == 0 ? Double.NaN : Math.sqrt(Stats.median(powers));
    }
}
