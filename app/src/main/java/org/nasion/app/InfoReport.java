package org.nasion.app;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.format.ChannelMapping;
import org.nasion.format.source.Numbers;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.filters.RecordedFilters;
import org.nasion.signal.coverage.Coverage;

/** What {@code info} prints, for people and for programs. */
final class InfoReport {
    private static final int FIRST_SAMPLES = 5;
    private static final int MOST_ANNOTATIONS_LISTED = 20;

    private final Recording recording;
    private final RecordingInfo info;

    InfoReport(Recording recording) {
        this.recording = recording;
        info = recording.info();
    }

    String text() {
        List<String> lines = new ArrayList<>();
        lines.add("Format       " + info.format() + (info.simulated() ? " (simulated)" : ""));
        lines.add("Files        "
                + info.files().stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .collect(Collectors.joining(", ")));
        lines.add(
                "Start        " + start().map(start -> start.replace('T', ' ')).orElse("unknown"));
        lines.add("Duration     " + seconds(info.durationMicros()) + " s"
                + (info.gaps().isEmpty()
                        ? ""
                        : ", with " + Numbers.count(info.gaps().size(), "gap") + "; "
                                + Numbers.brief(info.recordedSeconds()) + " s recorded"));
        lines.add("Channels     " + info.channels().size());
        String row = "  %4s  %-18s %-12s %10s  %s";
        if (!info.channels().isEmpty()) {
            lines.add(String.format(Locale.ROOT, row, "#", "Label", "Read as", "Rate (Hz)", "Unit"));
        }
        for (int index = 0; index < info.channels().size(); index++) {
            Channel channel = info.channels().get(index);
            lines.add(String.format(
                    Locale.ROOT,
                    row,
                    index + 1,
                    channel.label(),
                    readAs(channel),
                    Numbers.brief(channel.rateHz()),
                    channel.unit()));
        }
        String filters = RecordedFilters.describe(info.channels());
        if (!filters.isEmpty()) {
            lines.add("Stored with  " + filters);
        }
        lines.add("Annotations  " + info.annotations().size()
                + (info.annotations().size() > MOST_ANNOTATIONS_LISTED ? " (--json lists all)" : ""));
        info.annotations().stream()
                .limit(MOST_ANNOTATIONS_LISTED)
                .forEach(note -> lines.add(
                        String.format(Locale.ROOT, "  %12.3f s  %s", note.span().startSeconds(), note.text())));
        info.notices().forEach(notice -> lines.add("Notice       " + notice));
        Coverage.notices(info.channels()).forEach(notice -> lines.add("Notice       " + notice));
        return lines.stream()
                .map(line -> line.replaceAll("\\p{Cc}", " ").stripTrailing())
                .collect(Collectors.joining(System.lineSeparator()));
    }

    /** Written with the streaming generator, which loads in a fraction of the mapper's time. */
    String json() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("format", info.format());
            json.writeStringField("start", start().orElse(null));
            json.writeNumberField("durationSeconds", Times.seconds(info.durationMicros()));
            json.writeNumberField("recordedSeconds", info.recordedSeconds());
            json.writeBooleanField("simulated", info.simulated());
            json.writeArrayFieldStart("gaps");
            for (Span gap : info.gaps()) {
                json.writeArray(new double[] {gap.startSeconds(), gap.endSeconds()}, 0, 2);
            }
            json.writeEndArray();
            writeChannels(json);
            writeAnnotations(json);
            json.writeFieldName("notices");
            json.writeArray(
                    info.notices().toArray(String[]::new), 0, info.notices().size());
            json.writeEndObject();
        }
        return text.toString();
    }

    private void writeChannels(JsonGenerator json) throws IOException {
        float[][] first = recording.read(IntStream.range(0, info.channels().size())
                .mapToObj(index -> new SampleRange(index, 0, (int)
                        Math.min(FIRST_SAMPLES, info.channels().get(index).samples())))
                .toList());
        Set<Integer> leftOut = Coverage.leftOut(info.channels()).keySet();
        json.writeArrayFieldStart("channels");
        for (int index = 0; index < first.length; index++) {
            Channel channel = info.channels().get(index);
            Electrode electrode = channel.lead().electrode();
            json.writeStartObject();
            json.writeStringField("label", channel.label());
            json.writeStringField("electrode", electrode == null ? null : electrode.name());
            json.writeStringField(
                    "reference", electrode == null ? null : channel.lead().reference());
            json.writeStringField("type", channel.lead().type().name());
            json.writeNumberField("rate", channel.rateHz());
            json.writeNumberField("samples", channel.samples());
            json.writeStringField("unit", channel.unit());
            json.writeNumberField("microvoltsPerUnit", channel.microvoltsPerUnit());
            json.writeBooleanField("usable", channel.usable());
            json.writeBooleanField(
                    "analysed",
                    channel.usable() && channel.lead().type() == ChannelType.EEG && !leftOut.contains(index));
            json.writeStringField("prefilter", channel.prefilter());
            json.writeArrayFieldStart("first");
            for (float value : first[index]) {
                json.writeNumber(value);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeAnnotations(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("annotations");
        for (Annotation annotation : info.annotations()) {
            json.writeStartObject();
            json.writeNumberField("onset", annotation.span().startSeconds());
            json.writeNumberField("duration", annotation.span().durationSeconds());
            json.writeStringField("text", annotation.text());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private Optional<String> start() {
        return Optional.ofNullable(info.start())
                .map(start -> DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS", Locale.ROOT)
                        .format(start)
                        .replace(".000000", ""));
    }

    private static String readAs(Channel channel) {
        return channel.usable() ? ChannelMapping.describe(channel.lead()) : "unusable";
    }

    private static String seconds(long micros) {
        return Numbers.brief(Times.seconds(micros));
    }
}
