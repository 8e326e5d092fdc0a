package org.nasion.format.joined;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Format;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextHeader;
import org.nasion.recording.Annotation;
import org.nasion.recording.Patient;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;

/** Reads a {@link StudyFile} and its pieces as one recording. */
public final class JoinedReader extends Format {
    private static final int PROBES = 16;
    private static final int PROBE_SAMPLES = 64;

    private final BiFunction<Path, Settings, Source> opener;

    /** Takes the way to open a piece of any format. */
    public JoinedReader(BiFunction<Path, Settings, Source> opener) {
        super("joined studies", List.of("study"));
        this.opener = opener;
    }

    @Override
    public Optional<DataFile> mainFile(DataFile file, byte[] head) {
        return Optional.of(file).filter(main -> StudyFile.recognises(TextHeader.textOf(head)));
    }

    @Override
    public boolean isOneFile() {
        return false;
    }

    public Joining join(Path study, List<Path> files, Settings settings) {
        return new Joining(
                study,
                files.stream()
                        .map(file -> {
                            if (StudyFile.is(file)) {
                                throw new ProblemException(
                                        study,
                                        "it lists another study, " + file.getFileName() + "; join the files again");
                            }
                            return opener.apply(file, settings);
                        })
                        .toList());
    }

    @Override
    public Source open(DataFile main, Settings settings) {
        Joining joining = join(main.path(), StudyFile.pieces(main.path()), settings);
        List<Piece> pieces = joining.pieces();
        JoinedSamples samples = new JoinedSamples(pieces);
        return new Source(
                Stream.concat(Stream.of(main.path()), pieces.stream().flatMap(piece -> piece.source().files().stream()))
                        .toList(),
                pieces.stream()
                        .map(piece -> piece.source().format())
                        .distinct()
                        .collect(Collectors.joining(
                                ", ", "Study of " + Numbers.count(pieces.size(), "file") + " (", ")")),
                pieces.get(0).start(),
                pieces.stream()
                        .map(piece -> piece.source().patient())
                        .filter(patient -> !patient.equals(Patient.UNKNOWN))
                        .findFirst()
                        .orElse(Patient.UNKNOWN),
                IntStream.range(0, pieces.get(0).order().size())
                        .mapToObj(channel -> signal(pieces, channel, samples.length(channel)))
                        .toList(),
                joining.segments(),
                byPiece(pieces.stream().map(piece -> piece.source().notices()).toList()),
                pieces.stream().anyMatch(piece -> piece.source().simulated()),
                samples,
                () -> notes(joining),
                () -> "joined" + joining.offsetsMicros()
                        + pieces.stream().map(JoinedReader::probed).toList());
    }

    /** The integers are kept only where they mean the same in every piece. The filters are those of all pieces together. */
    private static Signal signal(List<Piece> pieces, int channel, long length) {
        List<Signal> all = pieces.stream().map(piece -> piece.signal(channel)).toList();
        Signal first = all.get(0);
        boolean alike = all.stream()
                .allMatch(
                        own -> Objects.equals(own.calibration(), first.calibration()) && Piece.factor(own, first) == 1);
        String filters = all.stream()
                .map(Signal::prefilter)
                .distinct()
                .collect(Collectors.joining(" "))
                .strip();
        return new Signal(
                first.label(),
                first.reference(),
                first.unit(),
                first.rateHz(),
                length,
                first.state(),
                alike ? first.calibration() : null,
                filters,
                first.type());
    }

    private static Notes notes(Joining joining) {
        List<Annotation> annotations = new ArrayList<>();
        List<List<String>> notices = new ArrayList<>();
        List<Long> offsets = joining.offsetsMicros();
        for (int index = 0; index < offsets.size(); index++) {
            Notes own = joining.pieces().get(index).source().notes().get();
            long offset = offsets.get(index);
            own.annotations()
                    .forEach(note -> annotations.add(new Annotation(
                            new Span(
                                    note.span().startMicros() + offset,
                                    note.span().endMicros() + offset),
                            note.text())));
            notices.add(own.notices());
        }
        return new Notes(annotations, byPiece(notices));
    }

    /** Each notice once, with the numbers of its pieces unless it is true of all. */
    private static List<String> byPiece(List<List<String>> notices) {
        Map<String, Set<Integer>> numbers = new LinkedHashMap<>();
        IntStream.range(0, notices.size())
                .forEach(index -> notices.get(index)
                        .forEach(notice -> numbers.computeIfAbsent(notice, none -> new TreeSet<>())
                                .add(index + 1)));
        return numbers.entrySet().stream()
                .map(entry -> entry.getValue().size() == notices.size()
                        ? entry.getKey()
                        : entry.getValue().stream()
                                        .map(String::valueOf)
                                        .collect(Collectors.joining(", ", "File ", ": "))
                                + entry.getKey())
                .toList();
    }

    /** A week comes in hundreds of files, too many to hash through at each opening. */
    private static String probed(Piece piece) {
        List<SampleRange> ranges = new ArrayList<>();
        for (int channel : piece.order()) {
            long length = piece.source().signals().get(channel).samples();
            int count = (int) Math.min(PROBE_SAMPLES, length);
            IntStream.range(0, PROBES)
                    .forEach(probe ->
                            ranges.add(new SampleRange(channel, (length - count) * probe / (PROBES - 1), count)));
        }
        return piece.start() + " " + piece.recordedSeconds() + " "
                + Arrays.deepHashCode(piece.source().samples().read(ranges));
    }
}
