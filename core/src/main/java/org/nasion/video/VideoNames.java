package org.nasion.video;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.nasion.format.source.Companions;
import org.nasion.format.source.Dates;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Times;

/** The EDF+ way of placing a video by its name: {@code NAME_DD-MMM-YYYY_HHhMMmSS.XXXXs}, and then any text. */
final class VideoNames {
    private static final java.util.regex.Pattern TIMED = java.util.regex.Pattern.compile(
            "(?is)(.+)_(\\d\\d-[a-z]{3}-\\d{4})_(\\d\\d)h(\\d\\d)m(\\d\\d(?:\\.\\d+)?)s.*");

    /** A camera may start a while before the amplifier. */
    private static final long EARLIEST_MICROS = -3600 * Times.SECOND;

    private VideoNames() {}

    /** The videos in the recording's folder that its name claims. */
    static List<Video> beside(Path recording, RecordingInfo info) {
        Path folder = Objects.requireNonNull(recording.toAbsolutePath().getParent());
        String stem = Companions.stem(recording);
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Video::isVideo)
                    .flatMap(file -> claimed(file, stem, info).stream())
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            // A folder that may be entered but not listed. Its videos can still be attached.
            return List.of();
        }
    }

    /** By the convention, a recording {@code NAME_anything} shares {@code NAME} with its patient's other days, so the time must fit too. */
    private static Optional<Video> claimed(Path file, String stem, RecordingInfo info) {
        if (Companions.stem(file).equalsIgnoreCase(stem)) {
            return Optional.of(new Video(file, 0));
        }
        Matcher name = TIMED.matcher(Companions.stem(file));
        if (!name.matches()) {
            return Optional.empty();
        }
        String owner = name.group(1) + "_";
        return startByName(file, info)
                .filter(start -> name.group(1).equalsIgnoreCase(stem)
                        || (stem.regionMatches(true, 0, owner, 0, owner.length()) && fits(start, info)))
                .map(start -> new Video(file, start));
    }

    private static boolean fits(long startMicros, RecordingInfo info) {
        return startMicros >= EARLIEST_MICROS && startMicros < info.durationMicros();
    }

    static boolean isTimed(Path file) {
        return TIMED.matcher(Companions.stem(file)).matches();
    }

    /** Empty when the name holds no time, or the recording has no clock. */
    static Optional<Long> startByName(Path file, RecordingInfo info) {
        Matcher name = TIMED.matcher(Companions.stem(file));
        LocalDateTime start = info.start();
        if (start == null || !name.matches()) {
            return Optional.empty();
        }
        double seconds = 3600 * Integer.parseInt(name.group(3))
                + 60 * Integer.parseInt(name.group(4))
                + Double.parseDouble(name.group(5));
        return Dates.spelled(name.group(2))
                .map(day -> ChronoUnit.MICROS.between(start, day.atStartOfDay()) + Times.micros(seconds));
    }

    static String timed(String stem, LocalDateTime start, String extension) {
        String day = DateTimeFormatter.ofPattern("dd-MMM-uuuu", Locale.ENGLISH)
                .format(start)
                .toUpperCase(Locale.ROOT);
        return stem + "_" + day
                + DateTimeFormatter.ofPattern("_HH'h'mm'm'ss.SSSSSS's.'", Locale.ENGLISH)
                        .format(start) + extension;
    }
}
