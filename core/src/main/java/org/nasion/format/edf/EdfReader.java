package org.nasion.format.edf;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Format;
import org.nasion.format.source.Limits;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.source.Track;
import org.nasion.recording.Calibration;
import org.nasion.recording.Times;

/** Reads EDF, EDF+, BDF and BDF+. */
@Deprecated
public final class EdfReader extends Format {
    public EdfReader() {
        super("EDF, BDF", List.of("edf", "bdf", "rec"));
    }

    @Override
    public Optional<DataFile> mainFile(DataFile file, byte[] head) {
        return Optional.of(file).filter(main -> recognises(head));
    }

    @Override
    public Source open(DataFile main, Settings settings) {
        return read(main, settings.decoder());
    }

    /** Whether a file starts with the version field of EDF or BDF or, if that is damaged, has their row of numbers. */
    public static boolean recognises(byte[] head) {
        String text = new String(head, 0, Math.min(head.length, EdfHeader.BLOCK_BYTES), StandardCharsets.ISO_8859_1);
        if (text.regionMatches(true, 0, "ÿBIOSEMI", 0, 8)) {
            return true;
        }
        if (text.lines().filter(line -> line.matches("[-+.,;\\deE\\s]+")).count() > 1) {
            return false;
        }
        return text.matches("(?s)0[ \\x00]{7}.*")
                || (text.length() == EdfHeader.BLOCK_BYTES
                        && text.substring(168).matches("(?s)(\\d\\d\\.\\d\\d\\.\\d\\d){2}\\d+ +.{44,}\\d +"));
    }

    public static Source read(DataFile file, TextDecoder decoder) {
        List<String> notices = new ArrayList<>();
        EdfHeader header = new HeaderParser(file, decoder, notices).parse();
        List<Signal> signals = header.dataSignals().stream()
                .map(signal -> describe(signal, header, file.path()))
                .toList();
        header.signals().stream()
                .filter(signal -> !signal.isAnnotations() && signal.samplesPerRecord() == 0)
                .forEach(signal ->
                        notices.add("Signal " + Numbers.quoted(signal.label()) + " has no samples and is left out."));
        RecordClock.Reading clock = RecordClock.read(file, header, notices);
        if (clock.segments().size() > 1 && !header.format().endsWith("D")) {
            notices.add(
                    "The file is marked as continuous, but its time stamps show gaps; the time stamps are followed.");
        }
        if (!header.format().contains("+") && !header.annotationSignals().isEmpty()) {
            notices.add("The file is not marked " + header.format() + "+ but has an annotation signal, which is read.");
        }
        List<Track> tracks = header.dataSignals().stream()
                .map(signal -> track(signal, header))
                .toList();
        LocalDateTime start = Identification.start(header, notices);
        PassingAnnotations passing = new PassingAnnotations(header);
        return new Source(
                List.of(file.path()),
                header.format(),
                start == null ? null : start.plusNanos(Times.micros(clock.originSeconds()) * 1000),
                Identification.patient(header),
                signals,
                clock.segments(),
                notices,
                header.recording().contains(Identification.SIMULATED),
                new BinarySamples(file, header.type(), tracks, passing::saw),
                () -> AnnotationScan.read(file, header, passing, clock.originSeconds(), decoder.fresh()),
                file::contentHash);
    }

    private static Signal describe(EdfSignal signal, EdfHeader header, Path path) {
        double rateHz = java.math.BigDecimal.valueOf(signal.samplesPerRecord())
                .divide(java.math.BigDecimal.valueOf(header.recordSeconds()), java.math.MathContext.DECIMAL128)
                .doubleValue();
        return new Signal(
                signal.label(),
                "",
                signal.unit(),
                Limits.rateHz(path, rateHz),
                header.records() * signal.samplesPerRecord(),
                signal.state(),
                signal.calibration(header.type()),
                signal.prefilter(),
                null);
    }

    private static Track track(EdfSignal signal, EdfHeader header) {
        Calibration calibration = signal.calibration(header.type());
        return new Track(
                header.positionOf(0, signal),
                signal.samplesPerRecord(),
                header.recordBytes(),
                calibration.gain(),
                calibration.offset());
    }
}
