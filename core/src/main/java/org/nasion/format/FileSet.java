package org.nasion.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import org.nasion.base.ProblemException;
import org.nasion.format.brainvision.BrainVisionReader;
import org.nasion.format.edf.EdfReader;
import org.nasion.format.nihonkohden.NihonKohdenReader;
import org.nasion.format.persyst.PersystReader;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Source;
import org.nasion.format.source.TextDecoder;
import org.nasion.format.text.TextReader;

/** The format and main file of the set that a file belongs to. */
record FileSet(Format format, DataFile main) {
    private static final int HEAD_BYTES = 4096;
    private static final Set<String> NEVER_COMPANIONS = Set.of("edf", "bdf", "rec", "csv", "tsv", "pdf", "json");
    private static final int MOST_HEADERS_TRIED = 200;

    enum Format {
        EDF,
        BRAIN_VISION,
        NIHON_KOHDEN,
        PERSYST,
        TEXT
    }

    /** Content decides; names only help to find the main file of a set, whose data file may look like anything. */
    static Optional<FileSet> of(Path file) {
        DataFile data = new DataFile(file);
        byte[] head = data.bytes(0, HEAD_BYTES);
        String text = new TextDecoder(StandardCharsets.ISO_8859_1).document(head);
        return header(data, text)
                .or(() -> nihonKohden(data, head))
                .or(() -> owner(file))
                .or(() -> EdfReader.recognises(head) ? Optional.of(new FileSet(Format.EDF, data)) : Optional.empty())
                .or(() -> TextReader.isText(text) && TextReader.recognises(data)
                        ? Optional.of(new FileSet(Format.TEXT, data))
                        : Optional.empty());
    }

    Source read(OpenOptions options, TextDecoder decoder) {
        return switch (format) {
            case EDF -> EdfReader.read(main, decoder);
            case BRAIN_VISION -> BrainVisionReader.read(main.path(), decoder);
            case NIHON_KOHDEN -> NihonKohdenReader.read(main, decoder);
            case PERSYST -> PersystReader.read(main.path(), decoder);
            case TEXT -> TextReader.read(main, decoder, options.rateHz(), options.unit());
        };
    }

    private static Optional<FileSet> header(DataFile data, String text) {
        if (BrainVisionReader.recognises(text)) {
            return Optional.of(new FileSet(Format.BRAIN_VISION, data));
        }
        return PersystReader.recognises(text) ? Optional.of(new FileSet(Format.PERSYST, data)) : Optional.empty();
    }

    private static Optional<FileSet> nihonKohden(DataFile data, byte[] head) {
        Optional<DataFile> main = NihonKohdenReader.isCompanion(data.path())
                ? Companions.withExtension(data.path(), "EEG")
                        .map(DataFile::new)
                        .filter(samples -> NihonKohdenReader.recognises(samples.bytes(0, HEAD_BYTES)))
                : Optional.of(data).filter(samples -> NihonKohdenReader.recognises(head));
        return main.map(samples -> new FileSet(Format.NIHON_KOHDEN, samples));
    }

    /** The header in the same folder that names this file; one of the same stem comes first. */
    private static Optional<FileSet> owner(Path file) {
        if (NEVER_COMPANIONS.contains(Companions.extension(file))) {
            return Optional.empty();
        }
        return Companions.siblings(file, other -> Set.of("vhdr", "lay").contains(Companions.extension(other))).stream()
                .sorted(Comparator.comparing(other -> !Companions.stem(other).equalsIgnoreCase(Companions.stem(file))))
                .limit(MOST_HEADERS_TRIED)
                .flatMap(other -> ifOwns(other, file).stream())
                .findFirst();
    }

    /** Another recording's damaged header must not keep this file from opening. */
    private static Optional<FileSet> ifOwns(Path header, Path file) {
        try {
            DataFile data = new DataFile(header);
            return header(data, new TextDecoder(StandardCharsets.ISO_8859_1).document(data.bytes(0, HEAD_BYTES)))
                    .filter(set -> (set.format == Format.PERSYST
                                    ? PersystReader.companions(header)
                                    : BrainVisionReader.companions(header))
                            .contains(file));
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }
}
