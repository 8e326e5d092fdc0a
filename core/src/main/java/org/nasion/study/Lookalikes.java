package org.nasion.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.review.Documents;
import org.nasion.review.Workspace;

/**
 * Tells apart large files whose fingerprints, which only sample them, are equal. The first that a workspace sees keeps the
 * fingerprint. Another is read from end to end, once, and gets a fingerprint of its own if it differs from the first.
 */
final class Lookalikes {
    private static final String FIRST = "large-files/1/first/";
    private static final String CHECKSUM = "large-files/1/checksum/";
    private static final int DIGITS = 32;

    private final Documents documents;

    /** A file as it was at one time. */
    private record Version(Path path, String stamp) {
        static Optional<Version> of(Path file) {
            Path path = file.toAbsolutePath().normalize();
            try {
                BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
                return Optional.of(
                        new Version(path, Digests.hex(path + "|" + now.size() + "|" + now.lastModifiedTime(), DIGITS)));
            } catch (IOException gone) {
                return Optional.empty();
            }
        }

        static Version parse(String text) {
            return new Version(Path.of(text.substring(DIGITS)), text.substring(0, DIGITS));
        }

        String toText() {
            return stamp + path;
        }
    }

    Lookalikes(Workspace workspace) {
        documents = workspace.documents();
    }

    /** The fingerprint under which the workspace keeps the review of these files. */
    String distinguish(String fingerprint, List<Path> files) {
        Version own = largeOne(files).orElse(null);
        Optional<Version> first = own == null
                ? Optional.empty()
                : documents.read(FIRST + fingerprint).map(Version::parse);
        if (own == null || first.equals(Optional.of(own))) {
            return fingerprint;
        }
        Optional<String> ofFirst = first.flatMap(this::checksum);
        if (ofFirst.isEmpty()) {
            keep(FIRST + fingerprint, own.toText());
            return fingerprint;
        }
        return checksum(own)
                .filter(sum -> !sum.equals(ofFirst.get()))
                .map(sum -> Digests.hex(fingerprint + sum, DIGITS))
                .orElse(fingerprint);
    }

    /** For when the files have just been read anyway. A later change to them in place is then noticed. */
    void remember(List<Path> files) {
        largeOne(files).ifPresent(this::checksum);
    }

    private static Optional<Version> largeOne(List<Path> files) {
        return files.stream().filter(DataFile::isOnlySampled).findFirst().flatMap(Version::of);
    }

    /** Empty when it was never taken, and that version of the file is gone or cannot be read. */
    private Optional<String> checksum(Version version) {
        Optional<String> known = documents.read(CHECKSUM + version.stamp());
        if (known.isPresent() || !Version.of(version.path()).equals(Optional.of(version))) {
            return known;
        }
        try {
            String sum = new DataFile(version.path()).checksum();
            keep(CHECKSUM + version.stamp(), sum);
            return Optional.of(sum);
        } catch (ProblemException unreadable) {
            return Optional.empty();
        }
    }

    private void keep(String name, String text) {
        try {
            documents.write(name, text);
        } catch (ProblemException diskFull) {
            // It is worked out again next time.
        }
    }
}
