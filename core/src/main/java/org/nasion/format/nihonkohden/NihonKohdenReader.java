package org.nasion.format.nihonkohden;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Dates;
import org.nasion.format.source.Format;
import org.nasion.format.source.Frames;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.Timeline;
import org.nasion.recording.Patient;
import org.nasion.recording.Segment;

/** Reads a Nihon Kohden set: samples (.EEG), electrode names (.21E), log (.LOG) and patient (.PNT). */
@Deprecated
public final class NihonKohdenReader extends Format {
    private static final List<String> COMPANIONS = List.of("21e", "log", "pnt");
    private static final List<String> UNREAD = List.of("cmt", "evt", "cn2", "cn3", "11d", "vf2", "bft", "trd");
    private static final int PATIENT_BYTES = 0x700;

    public NihonKohdenReader() {
        super("Nihon Kohden", List.of("eeg"), COMPANIONS.toArray(String[]::new));
    }

    @Override
    public Optional<DataFile> mainFile(DataFile file, byte[] head) {
        return isCompanion(file.path())
                ? Companions.withExtension(file.path(), "EEG")
                        .map(DataFile::new)
                        .filter(main -> recognises(main.bytes(0, 16)))
                : Optional.of(file).filter(main -> recognises(head));
    }

    @Override
    public Source open(DataFile main, Settings settings) {
        return read(main, settings.decoder());
    }

    /** Whether a file starts with the signature that the binary files of a set share. */
    public static boolean recognises(byte[] head) {
        return signature(head).matches("(EEG-|QI-|DAE-)[ -~]{4,6}V\\d\\d\\.\\d\\d");
    }

    /** Whether a file's name makes it a lesser member of a set. */
    public static boolean isCompanion(Path file) {
        return COMPANIONS.contains(Companions.extension(file)) || UNREAD.contains(Companions.extension(file));
    }

    public static Source read(DataFile file, TextDecoder decoder) {
        List<String> notices = new ArrayList<>();
        Path path = file.path();
        boolean extended = signature(file.bytes(0, 16)).startsWith("EEG-1200");
        List<WaveformBlock> blocks = held(file, WaveformBlock.all(new Fields(file), extended, notices), notices);
        WaveformBlock first = blocks.get(0);
        LocalDateTime start = first.start().orElse(null);
        if (start == null) {
            notices.add("The start is not a real date and time, so it is unknown.");
        }
        List<Segment> segments = segments(path, blocks, notices);
        List<String> labels = Inputs.labels(
                first.inputs(), Companions.withExtension(path, "21E").map(names -> new Ini(names, decoder)), notices);
        long samples = blocks.stream().mapToLong(WaveformBlock::samples).sum();
        Notes notes = Companions.withExtension(path, "LOG")
                .map(new Log(decoder, start, segments)::read)
                .orElse(new Notes(List.of(), List.of("The log (.LOG) is missing, so there are no annotations.")));
        Patient patient = patient(path, decoder, notices);
        notices.add(
                "Not read: the event word beside the samples, stored montages, and comment, event and video files (.CMT, .EVT, .CN2).");
        return new Source(
                Stream.concat(
                                Stream.of(path),
                                COMPANIONS.stream()
                                        .flatMap(extension -> Companions.withExtension(path, extension).stream()))
                        .toList(),
                "Nihon Kohden",
                start,
                patient,
                IntStream.range(0, labels.size())
                        .mapToObj(index -> Signal.calibrated(
                                labels.get(index),
                                "uV",
                                first.rateHz(),
                                samples,
                                Inputs.calibration(first.inputs().get(index))))
                        .toList(),
                segments,
                notices,
                false,
                new BlockSamples(file, blocks),
                () -> notes,
                file::contentHash);
    }

    /** The blocks with the samples that the file really holds. */
    private static List<WaveformBlock> held(DataFile file, List<WaveformBlock> stated, List<String> notices) {
        WaveformBlock first = stated.get(0);
        Limits.channels(file.path(), first.inputs().size());
        Limits.rateHz(file.path(), first.rateHz());
        List<WaveformBlock> blocks = new ArrayList<>();
        for (WaveformBlock block : stated) {
            if (block.rateHz() != first.rateHz() || !block.inputs().equals(first.inputs())) {
                throw new ProblemException(
                        file.path(),
                        "its channels or sampling rate change during the recording; export each part as EDF+");
            }
            long held = (file.size() - block.dataStart()) / block.frameBytes();
            if (held < block.samples()) {
                notices.add(Frames.cutShort(held, block.samples(), block.rateHz()));
            }
            if (Math.min(held, block.samples()) > 0) {
                blocks.add(block.withSamples(Math.min(held, block.samples())));
            }
        }
        if (blocks.isEmpty()) {
            throw new ProblemException(file.path(), "its waveform blocks hold no samples");
        }
        return blocks;
    }

    /** Starts are known to the second, so blocks less than a second apart are taken as continuous. */
    private static List<Segment> segments(Path file, List<WaveformBlock> blocks, List<String> notices) {
        Timeline timeline = new Timeline(file);
        double rateHz = blocks.get(0).rateHz();
        long before = 0;
        for (WaveformBlock block : blocks) {
            double recorded = (double) before / rateHz;
            double expected = timeline.clockSecondsAt(recorded);
            double clock = blocks.get(0)
                    .start()
                    .flatMap(first -> block.start().map(own -> (double) ChronoUnit.SECONDS.between(first, own)))
                    .orElse(Double.NaN);
            if (clock - expected >= 1) {
                timeline.breakAt(recorded, clock);
            } else if (before > 0 && !(clock - expected > -1)) {
                timeline.breakAt(recorded, expected);
                notices.add(
                        "A waveform block has an impossible start; it is shown right after the one before, so later clock times may be off.");
            }
            before += block.samples();
        }
        return timeline.segments((double) before / rateHz);
    }

    private static Patient patient(Path main, TextDecoder decoder, List<String> notices) {
        byte[] bytes = Companions.withExtension(main, "PNT")
                .map(file -> new DataFile(file).bytes(0, PATIENT_BYTES))
                .orElse(new byte[0]);
        if (bytes.length < PATIENT_BYTES || !recognises(bytes)) {
            notices.add("The patient file (.PNT) is missing or damaged, so the patient is unknown.");
            return Patient.UNKNOWN;
        }
        String sex = decoder.fresh().field(bytes, 0x64A, 6).toUpperCase(Locale.ROOT);
        return new Patient(
                decoder.field(bytes, 0x604, 10),
                decoder.field(bytes, 0x62E, 20),
                sex.matches("[FW여女].*") ? "F" : sex.matches("[M남男].*") ? "M" : "",
                Dates.threeNumbers(decoder.field(bytes, 0x660, 10))
                        .filter(parts -> parts[0] >= 1000)
                        .flatMap(parts -> Dates.date(parts[0], parts[1], parts[2]))
                        .orElse(null));
    }

    private static String signature(byte[] head) {
        return new String(head, 0, Math.min(head.length, 16), StandardCharsets.ISO_8859_1);
    }
}
