package org.nasion.ui.measure;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nasion.display.DisplayFilters;
import org.nasion.display.Montage;
import org.nasion.display.MontageLayout;
import org.nasion.display.MontageRow;
import org.nasion.display.PageReader;
import org.nasion.display.Trace;
import org.nasion.display.TraceRow;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ElectrodeGraph;
import org.nasion.signal.ScalpField;

/** Reads what the Measure tab shows. It keeps readers of its own, and works off the window's thread. */
final class Measurer {
    /** Beyond this many samples a page holds only extremes, which have no spectrum. */
    private static final double MOST_SAMPLES = 150_000;

    private static final long BASELINE_MICROS = 5 * Times.SECOND;

    /** What is asked: a row's spectrum over a span, and the scalp at a moment. */
    record Question(TraceRow row, Span span, long cursorMicros, DisplayFilters filters, Set<String> badElectrodes) {}

    /** The span is what the spectrum covers, which may be the beginning of what was asked. */
    record Answer(Question question, Span span, Optional<Spectrum> spectrum, ScalpField field) {}

    private final Recording recording;
    private List<?> scalpKey = List.of();
    private @Nullable PageReader scalpReader;

    Measurer(Recording recording) {
        this.recording = recording;
    }

    /** This one, unless the recording has grown into another. */
    Measurer on(Recording now) {
        return now.equals(recording) ? this : new Measurer(now);
    }

    synchronized Answer answer(Question question) {
        double rateHz = question.row().mix().weights().keySet().stream()
                .mapToDouble(index -> recording.info().channels().get(index).rateHz())
                .max()
                .orElse(1);
        long start = question.span().startMicros();
        Span span = new Span(
                start,
                Math.min(
                        Math.max(start, recording.info().durationMicros()),
                        Math.min(question.span().endMicros(), start + Times.micros(MOST_SAMPLES / rateHz))));
        Trace trace = new PageReader(recording, List.of(question.row()), question.filters())
                .read(span)
                .traces()
                .get(0);
        return new Answer(question, span, Spectrum.of(trace, span), field(question));
    }

    private ScalpField field(Question question) {
        List<?> key = List.of(question.filters(), question.badElectrodes());
        if (scalpReader == null || !key.equals(scalpKey)) {
            scalpKey = key;
            scalpReader = new PageReader(recording, averageRows(question.badElectrodes()), question.filters());
        }
        long at = question.cursorMicros();
        List<Trace> traces = scalpReader
                .read(new Span(at, at).widened(question.filters().lowHz() > 0 ? 1 : BASELINE_MICROS))
                .traces();
        float[] values = new float[traces.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = traces.get(i).valueAt(at) - traces.get(i).baseline();
        }
        return ScalpField.of(
                traces.stream().map(trace -> trace.row().places().get(0)).toList(), values);
    }

    private List<TraceRow> averageRows(Set<String> bad) {
        List<Channel> channels = recording.info().channels();
        List<MontageRow> rows = new ElectrodeGraph(channels)
                .electrodes().stream()
                        .filter(electrode -> electrode.onScalp() && !bad.contains(electrode.name()))
                        .map(electrode -> new MontageRow(electrode, MontageRow.AVERAGE))
                        .toList();
        MontageLayout layout = MontageLayout.of(new Montage(MontageRow.AVERAGE, List.of(rows)), channels, bad);
        return layout.fellBack()
                ? List.of()
                : layout.rows().stream()
                        .filter(row -> row.type() == ChannelType.EEG)
                        .toList();
    }
}
