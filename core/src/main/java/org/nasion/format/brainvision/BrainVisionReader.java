package org.nasion.format.brainvision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Format;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.TextHeader;
import org.nasion.recording.Patient;
import org.nasion.recording.Segment;
import org.nasion.recording.Times;

/** Reads the BrainVision Core Data Format: a header (.vhdr) that names a data file and a marker file (.vmrk). */
@Deprecated
public final class BrainVisionReader extends Format {
    static final String COMMON = "Common Infos";

    public BrainVisionReader() {
        super("BrainVision", List.of("vhdr", "ahdr"), "vmrk", "amrk", "eeg", "dat");
    }

    @Override
    public Optional<DataFile> mainFile(DataFile file, byte[] head) {
        return new TextHeader(extensions, BrainVisionReader::recognises, BrainVisionReader::companions).of(file, head);
    }

    @Override
    public Source open(DataFile main, Settings settings) {
        return read(main.path(), settings.decoder());
    }

    /** Whether a file that starts with this text is a header. */
    public static boolean recognises(String head) {
        return head.matches("(?is)\\s*Brain ?Vision[^\\r\\n]*Header File.*");
    }

    /** The data and marker files of a header, as far as they exist. */
    public static List<Path> companions(Path headerFile) {
        Ini header = new Ini(headerFile, new TextDecoder(null));
        return Stream.concat(
                        dataFile(header, new ArrayList<>()).stream(), markerFile(header, new ArrayList<>()).stream())
                .toList();
    }

    public static Source read(Path headerFile, TextDecoder decoder) {
        List<String> notices = new ArrayList<>();
        Ini header = new Ini(headerFile, decoder);
        String domain = header.value(COMMON, "DataType");
        if (!domain.matches("(?i)|TIMEDOMAIN")) {
            throw header.refusal("DataType", domain, "Nasion reads only TIMEDOMAIN");
        }
        List<ChannelInfo> channels = ChannelInfo.all(header, notices);
        double intervalMicros = header.real(COMMON, "SamplingInterval");
        if (intervalMicros <= 0) {
            throw header.refusal("SamplingInterval", header.value(COMMON, "SamplingInterval"), "it must be above 0");
        }
        double rateHz = Limits.rateHz(headerFile, Times.SECOND / intervalMicros);
        DataFile file = new DataFile(dataFile(header, notices)
                .orElseThrow(() -> header.refusal(
                        "DataFile", header.value(COMMON, "DataFile"), "that file is not in the same folder")));
        Data data = data(header, file, channels, rateHz, notices);
        Optional<Path> markerFile = markerFile(header, notices);
        if (markerFile.isEmpty()) {
            notices.add("The marker file (.vmrk) is missing, so markers, pauses and the start are unknown.");
        }
        Markers markers = new Markers(
                markerFile
                        .map(path -> new Ini(path, decoder).entries("Marker Infos"))
                        .orElse(List.of()),
                rateHz);
        List<Segment> segments = markers.segments(headerFile, data.length(), notices);
        return new Source(
                Stream.concat(Stream.of(headerFile, file.path()), markerFile.stream())
                        .toList(),
                "BrainVision",
                markers.start(),
                Patient.UNKNOWN,
                channels.stream()
                        .map(channel -> channel.signal(rateHz, data.length(), data.type()))
                        .toList(),
                segments,
                notices,
                false,
                data.samples(),
                () -> markers.notes(segments, data.lateNotices().get()),
                () -> file.contentHash()
                        + rateHz
                        + channels.stream().map(ChannelInfo::gain).toList());
    }

    private static Data data(
            Ini header, DataFile file, List<ChannelInfo> channels, double rateHz, List<String> notices) {
        String format = header.value(COMMON, "DataFormat");
        return switch (format.toUpperCase(Locale.ROOT)) {
            case "BINARY" -> BinaryData.read(header, file, channels, rateHz, notices);
            case "ASCII" -> AsciiData.read(header, file, channels);
            default -> throw header.refusal("DataFormat", format, "it must be BINARY or ASCII");
        };
    }

    private static Optional<Path> dataFile(Ini header, List<String> notices) {
        return Companions.named(header.file(), header.value(COMMON, "DataFile"), List.of("eeg", "dat"), notices);
    }

    private static Optional<Path> markerFile(Ini header, List<String> notices) {
        return Companions.named(header.file(), header.value(COMMON, "MarkerFile"), List.of("vmrk", "amrk"), notices);
    }
}
