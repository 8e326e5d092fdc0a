package org.nasion.format.edf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Segment;

/**
 * Finds the gaps of an EDF+ file from its records' time stamps, whatever its header claims. Stamps only rise, so two
 * records that lie as far apart on the clock as in the file have no gap between them: bisection finds every gap of a
 * long file in a few reads. A file whose stamps break that rule is walked record by record.
 */
final class RecordClock {
    private static final int ALWAYS_WALKED_RECORDS = 512;
    private static final int FIRST_PROBES = 16;
    private static final int STAMP_BYTES = 66;
    private static final int MOST_DOUBTFUL_RECORDS = 100_000;
    private static final double NOTED_DRIFT_SECONDS = 0.01;
    /** Many writers round their stamps to milliseconds. */
    private static final double LEAST_TOLERANCE_SECONDS = 0.0011;

    private final Path path;
    private final EdfHeader header;
    private final DataFile.Bytes bytes;
    private final EdfSignal timekeeper;
    private final double toleranceSeconds;
    private final byte[] buffer;
    private final double originSeconds;

    /** @param originSeconds how long after the header's start the first sample came */
    record Reading(double originSeconds, List<Segment> segments) {}

    private RecordClock(Path path, EdfHeader header, DataFile.Bytes bytes) throws IOException {
        this.path = path;
        this.header = header;
        this.bytes = bytes;
        timekeeper = header.annotationSignals().get(0);
        int fastest = header.dataSignals().stream()
                .mapToInt(EdfSignal::samplesPerRecord)
                .max()
                .orElse(1);
        toleranceSeconds = Math.max(LEAST_TOLERANCE_SECONDS, header.recordSeconds() / fastest / 2);
        buffer = new byte[(int) Math.min(STAMP_BYTES, header.bytesOf(timekeeper))];
        originSeconds = origin();
    }

    static Reading read(DataFile file, EdfHeader header, List<String> notices) {
        double recordedSeconds = (double) header.records() * header.recordSeconds();
        Limits.duration(file.path(), recordedSeconds);
        if (header.annotationSignals().isEmpty()) {
            if (header.format().contains("+")) {
                notices.add("The file is marked " + header.format()
                        + " but has no annotation signal; it is read as continuous.");
            }
            return new Reading(0, new Timeline(file.path()).segments(recordedSeconds));
        }
        return file.visit(bytes -> {
            RecordClock clock = new RecordClock(file.path(), header, bytes);
            int earlierNotices = notices.size();
            List<Segment> segments = clock.timeline(notices).segments(recordedSeconds);
            if (notices.size() == earlierNotices) {
                clock.noteDrift(segments, notices);
            }
            return new Reading(clock.originSeconds, segments);
        });
    }

    /** From the first stamp or, if that is unreadable, from the second. */
    private double origin() throws IOException {
        for (int record = 0; record < Math.min(2, header.records()); record++) {
            double origin = stamp(record) - record * header.recordSeconds();
            if (Math.abs(origin) <= Limits.SECONDS) {
                return origin;
            }
        }
        return 0;
    }

    private Timeline timeline(List<String> notices) throws IOException {
        Timeline timeline = new Timeline(path);
        if (header.recordSeconds() == 0) {
            return timeline;
        }
        if (header.records() <= ALWAYS_WALKED_RECORDS) {
            return walk(notices);
        }
        long last = header.records() - 1;
        boolean orderly = true;
        boolean anyLate = false;
        for (int probe = 0; probe < FIRST_PROBES; probe++) {
            long from = last * probe / FIRST_PROBES;
            long to = last * (probe + 1) / FIRST_PROBES;
            double toDelay = delay(to);
            anyLate |= toDelay > toleranceSeconds;
            orderly = orderly && bisect(timeline, from, delay(from), to, toDelay);
        }
        if (orderly) {
            return timeline;
        }
        if (anyLate || header.format().endsWith("D")) {
            return walk(notices);
        }
        notices.add(
                "Some records have missing or impossible time stamps; the file is read as continuous, as its header says.");
        return new Timeline(path);
    }

    /** Adds the gaps between two records; false if a stamp is unreadable or out of order. */
    private boolean bisect(Timeline timeline, long from, double fromDelay, long to, double toDelay) throws IOException {
        if (!(toDelay - fromDelay >= -toleranceSeconds) || toDelay > Limits.SECONDS) {
            return false;
        }
        if (toDelay - fromDelay <= toleranceSeconds) {
            return true;
        }
        if (to == from + 1) {
            breakAt(timeline, to, toDelay);
            return true;
        }
        long middle = (from + to) / 2;
        double middleDelay = delay(middle);
        return bisect(timeline, from, fromDelay, middle, middleDelay)
                && bisect(timeline, middle, middleDelay, to, toDelay);
    }

    /** A record whose stamp is unreadable, early, or late while the next is on time, follows the record before it. */
    private Timeline walk(List<String> notices) throws IOException {
        Timeline timeline = new Timeline(path);
        long doubtful = 0;
        double current = 0;
        double next = delay(0);
        for (long record = 0; record < header.records() && doubtful < MOST_DOUBTFUL_RECORDS; record++) {
            double delay = next;
            next = record + 1 < header.records() ? delay(record + 1) : Double.NaN;
            boolean late = delay - current > toleranceSeconds;
            if (!(delay - current >= -toleranceSeconds)
                    || (late && (record == 0 || Math.abs(next - current) <= toleranceSeconds))) {
                doubtful++;
                continue;
            }
            if (late) {
                breakAt(timeline, record, delay);
            }
            current = delay;
        }
        if (doubtful == MOST_DOUBTFUL_RECORDS) {
            notices.add(
                    "The time stamp is missing or out of order in at least " + doubtful
                            + " records; the rest of the file is read as continuous, so clock times and annotations may be off.");
        } else if (doubtful > 0) {
            notices.add(
                    "The time stamp is missing or out of order in " + Numbers.count(doubtful, "record")
                            + "; each is placed right after the record before it, so clock times and annotations may be off there.");
        }
        return timeline;
    }

    /** Stamps that creep away from the record duration make no gap, but annotations follow them and samples do not. */
    private void noteDrift(List<Segment> segments, List<String> notices) throws IOException {
        double worst = 0;
        for (Segment segment : segments) {
            long last =
                    Math.round((segment.recordedBeforeSeconds() + segment.durationSeconds()) / header.recordSeconds())
                            - 1;
            double drift = Math.abs(delay(last) - (segment.span().startSeconds() - segment.recordedBeforeSeconds()));
            worst = drift > worst ? drift : worst;
        }
        if (worst > Math.max(toleranceSeconds, NOTED_DRIFT_SECONDS)) {
            notices.add("The time stamps drift from the header's record duration by up to "
                    + Numbers.brief(Math.rint(worst * 1000) / 1000)
                    + " s. The header is followed, so clock times and annotations may be off by that much.");
        }
    }

    private void breakAt(Timeline timeline, long record, double delaySeconds) {
        double recordedSeconds = (double) record * header.recordSeconds();
        timeline.breakAt(recordedSeconds, recordedSeconds + delaySeconds);
    }

    /** How much later a record starts than it would with no gaps. */
    private double delay(long record) throws IOException {
        return stamp(record) - originSeconds - (double) record * header.recordSeconds();
    }

    private double stamp(long record) throws IOException {
        bytes.read(header.positionOf(record, timekeeper), buffer, buffer.length);
        return Tals.recordStamp(buffer, 0, buffer.length);
    }
}
