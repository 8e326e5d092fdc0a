package org.nasion.review;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.source.Numbers;
import org.nasion.recording.Span;
import org.nasion.review.storage.DocumentTable;

/** How one recording is read, kept as documents with a line an item. These calls use the disk. */
public final class RecordingSettings {
    /** The format's version is part of each name, so another version's settings lie beside these and are never misread. */
    static final String PREFIX = "settings/1/";

    /** What is known of the signal itself. It never goes to another recording. */
    static final String SIGNAL = PREFIX + "signal/";

    static final String BAD_ELECTRODES = PREFIX + "bad-electrodes";
    static final String OPEN_OPTIONS = PREFIX + "open-options";
    static final String READ = PREFIX + "read";

    private final Documents documents;

    RecordingSettings(Documents documents) {
        this.documents = documents;
    }

    /** Modern names, or the labels of unplaced channels. */
    public Set<String> badElectrodes() {
        return documents.read(BAD_ELECTRODES).orElse("").lines().collect(Collectors.toUnmodifiableSet());
    }

    public void setBadElectrodes(Set<String> names) {
        documents.write(BAD_ELECTRODES, String.join("\n", new TreeSet<>(names)));
    }

    /** The options for opening the file, as text; empty when there are none. */
    public String openOptions() {
        return documents.read(OPEN_OPTIONS).orElse("");
    }

    public void setOpenOptions(String text) {
        documents.write(OPEN_OPTIONS, text);
    }

    /** What has been on the screen, as sorted spans that do not touch. */
    public List<Span> readRanges() {
        return spans(documents.read(READ).orElse(""));
    }

    /** Adds to what has been read. Each call writes to the disk, so gather a few seconds of paging first. */
    public void addReadRanges(Collection<Span> ranges) {
        documents.change(
                READ,
                text -> Span.union(Stream.concat(spans(text).stream(), ranges.stream())
                                .toList())
                        .stream()
                        .map(span -> span.startMicros() + " " + span.endMicros())
                        .collect(Collectors.joining("\n")));
    }

    private static List<Span> spans(String text) {
        return text.lines()
                .map(line -> line.split(" ", 2))
                .map(ends -> new Span(Long.parseLong(ends[0]), Long.parseLong(ends[ends.length - 1])))
                .toList();
    }

    /** Takes in another workspace's setting. What was read adds up; one already made here changes only if asked. */
    void merge(DocumentTable.Document theirs, boolean laterWins) {
        if (theirs.name().equals(READ)) {
            addReadRanges(spans(theirs.text()));
        } else if (laterWins || documents.read(theirs.name()).isEmpty()) {
            documents.merge(theirs);
        }
    }

    /** Refuses the review of a text recording that was read at another rate. */
    void checkFits(DocumentTable.Document theirs, Path file) {
        if (!theirs.name().equals(OPEN_OPTIONS) || openOptions().isEmpty()) {
            return;
        }
        Double oursHz = OpenOptions.parse(openOptions()).rateHz();
        Double theirsHz = OpenOptions.parse(theirs.text()).rateHz();
        if (oursHz != null && theirsHz != null && !oursHz.equals(theirsHz)) {
            throw new ProblemException(
                    file,
                    "this review was made at " + Numbers.brief(theirsHz) + " Hz and the recording is read at "
                            + Numbers.brief(oursHz)
                            + " Hz here, so its marks would lie on other samples. Nothing was imported");
        }
    }
}
