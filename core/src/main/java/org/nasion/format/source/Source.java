package org.nasion.format.source;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Patient;
import org.nasion.recording.Segment;

/**
 * What a format's reader makes of a set of files.
 *
 * @param files the main one first
 * @param notes asked for at most once, and perhaps late: it may have to go through the whole file
 * @param content identifies the recording; it must not depend on file names or on the user's options
 */
@Deprecated
public record Source(
        List<Path> files,
        String format,
        @Nullable LocalDateTime start,
        Patient patient,
        List<Signal> signals,
        List<Segment> segments,
        List<String> notices,
        boolean simulated,
        Samples samples,
        Supplier<Notes> notes,
        Supplier<String> content) {}
