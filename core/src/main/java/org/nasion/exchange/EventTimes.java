package org.nasion.exchange;

import java.util.ArrayList;
import java.util.List;
import org.nasion.format.events.EventColumns;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Timeline;
import org.nasion.format.text.TextTable;
import org.nasion.recording.RecordingInfo;

/** Puts the rows of an events table on the recording's clock, which counts pauses although some programs do not. */
final class EventTimes {
    /** Tables round their onsets, and some count samples from 1. */
    private static final double ROUNDING_SECONDS = 0.006;

    private final RecordingInfo info;
    private final double rateHz;
    private final boolean withoutPauses;
    private int disagreeing;

    EventTimes(TextTable table, RecordingInfo info) {
        this.info = info;
        rateHz = EventsTable.sampleRateHz(info);
        // Nasion's own tables, which have ids, count the pauses.
        withoutPauses = !info.gaps().isEmpty()
                && !(table.has("id") && table.has("status"))
                && table.rows().stream().anyMatch(row -> !Double.isNaN(sampleSeconds(row)))
                && table.rows().stream()
                        .noneMatch(row ->
                                differ(written(row), sampleSeconds(row)) || written(row) > info.recordedSeconds());
    }

    /** NaN when the row gives none. */
    double onsetSeconds(TextTable.Row row) {
        double onset = Double.isNaN(written(row))
                ? clock(sampleSeconds(row))
                : withoutPauses ? afterPauses(row) : written(row);
        disagreeing +=
                differ(onset, clock(sampleSeconds(row))) && row.text("id").isEmpty() ? 1 : 0;
        return onset;
    }

    double durationSeconds(TextTable.Row row, double onsetSeconds) {
        double duration = EventColumns.number(row, EventColumns.DURATION)
                .orElseGet(() -> EventColumns.number(row, EventColumns.END).orElse(written(row)) - written(row));
        if (!withoutPauses || !(duration > ROUNDING_SECONDS) || Double.isNaN(written(row))) {
            return Double.isNaN(duration) ? 0 : duration;
        }
        return clock(written(row) + duration - ROUNDING_SECONDS) + ROUNDING_SECONDS - onsetSeconds;
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (withoutPauses) {
            notices.add(
                    "The table's onsets leave out the recording's pauses, as its sample column shows. The events are placed on their samples.");
        }
        if (disagreeing > 0) {
            notices.add("The sample column does not fit the onset in " + Numbers.count(disagreeing, "row")
                    + "; the onsets are used.");
        }
        return notices;
    }

    /** A rounded onset could fall on the wrong side of a pause, which the sample does not. */
    private double afterPauses(TextTable.Row row) {
        return clock(Double.isNaN(sampleSeconds(row)) ? written(row) : sampleSeconds(row));
    }

    private boolean differ(double one, double other) {
        return Math.abs(one - other) > ROUNDING_SECONDS + 1 / rateHz;
    }

    private double clock(double recordedSeconds) {
        return Double.isNaN(recordedSeconds) ? Double.NaN : Timeline.clockSeconds(info.segments(), recordedSeconds);
    }

    private static double written(TextTable.Row row) {
        return EventColumns.number(row, EventColumns.ONSET).orElse(Double.NaN);
    }

    private double sampleSeconds(TextTable.Row row) {
        return row.text(EventColumns.SAMPLE).map(Numbers::parse).orElse(Double.NaN) / rateHz;
    }
}
