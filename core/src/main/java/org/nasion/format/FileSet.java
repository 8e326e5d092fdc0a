package org.nasion.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.brainvision.BrainVisionReader;
import org.nasion.format.edf.EdfReader;
import org.nasion.format.eeglab.EeglabReader;
import org.nasion.format.joined.JoinedReader;
import org.nasion.format.nihonkohden.NihonKohdenReader;
import org.nasion.format.persyst.PersystReader;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Format;
import org.nasion.format.source.TextHeader;
import org.nasion.format.text.TextReader;
import org.nasion.format.vendor.ClosedFormat;

/** The format and main file of the set that a file belongs to. */
record FileSet(Format format, DataFile main) {
    static final JoinedReader JOINED = new JoinedReader((file, settings) -> {
        FileSet set = of(file);
        return set.format.open(set.main, settings);
    });

    /** In the order of asking: the less a format's signature says, the later it comes. */
    static final List<Format> FORMATS = List.of(
            JOINED,
            new NihonKohdenReader(),
            new BrainVisionReader(),
            new PersystReader(),
            new EeglabReader(),
            new EdfReader(),
            new TextReader());

    static Optional<FileSet> find(Path file) {
        DataFile data = new DataFile(file);
        byte[] head = data.bytes(0, TextHeader.HEAD_BYTES);
        return Stream.concat(FORMATS.stream(), ClosedFormat.ALL.stream())
                .flatMap(format -> format.mainFile(data, head).map(main -> new FileSet(format, main)).stream())
                .findFirst();
    }

    static FileSet of(Path file) {
        if (Files.isDirectory(file)) {
            throw ClosedFormat.ofFolder(file).orElseGet(() -> new ProblemException(file, "this is a folder"));
        }
        return find(file).orElseThrow(() -> new ProblemException(file, whyNot(file)));
    }

    private static String whyNot(Path file) {
        if (new DataFile(file).size() == 0) {
            return "the file is empty";
        }
        return FORMATS.stream()
                        .map(format -> format.title)
                        .collect(Collectors.joining(", ", "this is not an EEG recording that Nasion reads (", ")"))
                + FORMATS.stream()
                        .filter(format -> format.companions.contains(Companions.extension(file)))
                        .map(format -> "; a " + format.title + " file needs its main file (." + format.extensions.get(0)
                                + ") in the same folder")
                        .collect(Collectors.joining())
                + ". From another maker's system, such as Natus, Nicolet, Micromed or Compumedics, export the recording as EDF+";
    }
}
