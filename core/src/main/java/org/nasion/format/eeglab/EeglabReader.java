package org.nasion.format.eeglab;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.label.Labels;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Format;
import org.nasion.format.source.Frames;
import org.nasion.format.source.Limits;
import org.nasion.format.source.MemorySamples;
import org.nasion.format.source.NonFinite;
import org.nasion.format.source.NoteCollector;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Samples;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.Timeline;
import org.nasion.format.source.Track;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Patient;
import org.nasion.recording.Segment;

/** Reads an EEGLAB set: a MAT file (.set) that holds its samples, in microvolts, or names a file of them (.fdt). */
public final class EeglabReader extends Format {
    private static final Set<String> FIELDS = Set.of(
            "EEG",
            "data",
            "nbchan",
            "pnts",
            "trials",
            "srate",
            "subject",
            "chanlocs",
            "labels",
            "type",
            "event",
            "latency",
            "duration");

    /** The samples, and what only a pass through them can tell. */
    private record Stored(DataFile file, Samples samples, long length, Supplier<List<String>> lateNotices) {}

    public EeglabReader() {
        super("EEGLAB", List.of("set"), "fdt");
    }

    @Override
    public Optional<DataFile> mainFile(DataFile file, byte[] head) {
        return Optional.of(file.path())
                .filter(path -> Companions.extension(path).matches("set|fdt"))
                .flatMap(path -> Companions.withExtension(path, "set"))
                .map(DataFile::new)
                .filter(set -> signature(set).matches("(?s)MATLAB .*|.HDF.*"));
    }

    private static String signature(DataFile file) {
        return new String(file.bytes(0, 16), StandardCharsets.ISO_8859_1);
    }

    @Override
    public Source open(DataFile main, Settings settings) {
        Path path = main.path();
        if (!signature(main).startsWith("MATLAB 5")) {
            throw new ProblemException(
                    path,
                    "this set is saved in MATLAB's 7.3 format, which Nasion cannot read. In EEGLAB, save it again with pop_saveset(EEG, 'savemode', 'twofiles', 'version', '7'), or export it as EDF+");
        }
        MatValue variables = new MatFile(path, FIELDS, "data").read();
        MatValue set = variables.field("EEG").items().stream().findFirst().orElse(variables);
        if (Double.isNaN(set.field("srate").number())) {
            throw new ProblemException(path, "this MATLAB file holds no EEGLAB set: it has no srate");
        }
        List<String> notices = new ArrayList<>();
        double rateHz = Limits.rateHz(path, set.field("srate").number());
        int channels = Limits.channels(path, (long) set.field("nbchan").number());
        Stored stored = stored(main, set.field("data"), channels, notices);
        long epochLength = (long) set.field("pnts").number();
        long epochs = (long) Math.max(1, set.field("trials").number());
        checkLength(stored, channels, epochLength * epochs, rateHz, notices);
        List<MatValue> events = set.field("event").items();
        return new Source(
                Stream.of(path, stored.file().path()).distinct().toList(),
                title,
                null,
                new Patient(set.field("subject").asText(), "", "", null),
                signals(set.field("chanlocs").items(), channels, rateHz, stored.length(), notices),
                segments(path, breaks(events, epochs, epochLength, notices), stored.length(), rateHz),
                notices,
                false,
                stored.samples(),
                () -> notes(events, rateHz, stored.lateNotices().get()),
                () -> stored.file().contentHash() + rateHz + ":" + channels);
    }

    private static Stored stored(DataFile main, MatValue data, int channels, List<String> notices) {
        if (data.matrix() == null) {
            String name = data.asText();
            DataFile file = new DataFile(Companions.named(main.path(), name, List.of("fdt"), notices)
                    .filter(found -> Companions.extension(found).equals("fdt"))
                    .orElseThrow(() -> new ProblemException(
                            main.path(),
                            "its samples are in " + Numbers.quoted(name)
                                    + ", which is no .fdt file in the same folder")));
            return inFile(
                    file, new MatValue.InFile(0, SampleType.FLOAT32, file.size() / Float.BYTES), channels, notices);
        }
        if (data.shape().isEmpty() || data.shape().get(0) != channels) {
            throw new ProblemException(
                    main.path(), "nbchan is " + channels + ", but the samples have the shape " + data.shape());
        }
        if (data.matrix() instanceof MatValue.InFile matrix) {
            return inFile(main, matrix, channels, notices);
        }
        float[] values = ((MatValue.Unpacked) data.matrix()).values();
        double[] gains = DoubleStream.generate(() -> 1).limit(channels).toArray();
        return new Stored(
                main,
                new MemorySamples(values, gains, false),
                Frames.count(main.path(), values.length, channels, notices),
                () -> NonFinite.in(values));
    }

    private static Stored inFile(DataFile file, MatValue.InFile matrix, int channels, List<String> notices) {
        SampleType type = matrix.type();
        int frameBytes = channels * type.bytes();
        long length = Frames.count(
                file.path(),
                Math.min(matrix.count() * type.bytes(), file.size() - matrix.position()),
                frameBytes,
                notices);
        List<Track> tracks = IntStream.range(0, channels)
                .mapToObj(index -> Track.multiplexed(matrix.position(), index, channels, type, 1))
                .toList();
        return new Stored(
                file,
                new BinarySamples(file, type, tracks),
                length,
                () -> NonFinite.in(file, type, matrix.position(), length * frameBytes));
    }

    /** A file of samples that is too long, or that fits fewer channels exactly, belongs to another set, and would be read as mixed channels. */
    private static void checkLength(Stored stored, int channels, long stated, double rateHz, List<String> notices) {
        long values = stored.file().size() / Float.BYTES;
        if (stored.length() > stated
                || (stored.length() < stated && values % stated == 0 && 2 * values > stated * channels)) {
            throw new ProblemException(
                    stored.file().path(),
                    "it does not hold the set's " + channels + " channels of " + stated
                            + " samples, so they cannot be told apart");
        }
        if (stored.length() < stated) {
            notices.add(Frames.cutShort(stored.length(), stated, rateHz));
        }
    }

    private static List<Signal> signals(
            List<MatValue> places, int channels, double rateHz, long length, List<String> notices) {
        if (places.size() != channels) {
            notices.add("The set names " + places.size() + " channels and has " + channels + ", so they are numbered.");
        }
        return IntStream.range(0, channels)
                .mapToObj(index -> {
                    MatValue place = places.size() == channels ? places.get(index) : MatValue.EMPTY;
                    String label = place.field("labels").asText();
                    ChannelType type =
                            Labels.parse(place.field("type").asText()).type();
                    return new Signal(
                            label.isEmpty() ? "Ch" + (index + 1) : label,
                            "",
                            "uV",
                            rateHz,
                            length,
                            Signal.State.CALIBRATED,
                            null,
                            "",
                            type);
                })
                .toList();
    }

    /** The samples before which the signal was cut. A boundary's latency lies half way between two samples, counted from 1. */
    private static NavigableSet<Long> breaks(
            List<MatValue> events, long epochs, long epochLength, List<String> notices) {
        NavigableSet<Long> breaks = new TreeSet<>();
        events.stream()
                .filter(event -> event.field("type").asText().matches("boundary|-99"))
                .mapToLong(event -> (long) Math.ceil(event.field("latency").number() - 1))
                .filter(sample -> sample > 1)
                .forEach(breaks::add);
        LongStream.range(1, Math.min(epochs, Limits.SEGMENTS + 1)).forEach(epoch -> breaks.add(epoch * epochLength));
        if (!breaks.isEmpty()) {
            notices.add("The set was cut "
                    + (epochs > 1
                            ? "into " + epochs + " epochs"
                            : "at " + Numbers.count(breaks.size(), "boundary event"))
                    + ". The pieces are shown end to end, as in EEGLAB, and filters and analyses restart at each.");
        }
        return breaks;
    }

    private static List<Segment> segments(Path file, NavigableSet<Long> breaks, long length, double rateHz) {
        Timeline timeline = new Timeline(file);
        breaks.headSet(length).forEach(sample -> timeline.breakAt((double) sample / rateHz, (double) sample / rateHz));
        return timeline.segments((double) length / rateHz);
    }

    private static Notes notes(List<MatValue> events, double rateHz, List<String> notices) {
        NoteCollector collector = new NoteCollector();
        for (MatValue event : events) {
            double samples = event.field("duration").number();
            collector.add(
                    (event.field("latency").number() - 1) / rateHz,
                    Double.isNaN(samples) ? 0 : samples / rateHz,
                    event.field("type").asText());
        }
        return collector.finish(notices);
    }
}
