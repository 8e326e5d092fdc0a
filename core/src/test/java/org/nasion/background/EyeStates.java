package org.nasion.background;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.nasion.format.Recordings;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** Recordings with notes, for tests. */
public final class EyeStates {
    private EyeStates() {}

    public static Path openBeside(Path closed) {
        return closed.resolveSibling(closed.getFileName().toString().replace("-EC", "-EO"));
    }

    /** An adult's file with the eyes closed, then the one with them open, each under a note that says so. */
    public static Recording joined(Path closed) {
        Signals first = whole(closed);
        Signals second = whole(openBeside(closed));
        float[][] rows = new float[first.rows().length][];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = Arrays.copyOf(first.rows()[row], first.length() + second.length());
            System.arraycopy(
                    second.rows()[second.names().indexOf(first.names().get(row))],
                    0,
                    rows[row],
                    first.length(),
                    second.length());
        }
        return noted(first.names(), rows, note(0, "Eyes closed"), note(first.length() / first.rateHz(), "Eyes open"));
    }

    private static Signals whole(Path file) {
        try (Recording recording = Recordings.open(file)) {
            return new ScalpReader(recording, Set.of())
                    .read(new Span(0, recording.info().durationMicros()), 0)
                    .recorded();
        }
    }

    static Annotation note(double seconds, String text) {
        return new Annotation(Span.ofSeconds(seconds, 0), text);
    }

    static Recording noted(List<String> labels, float[][] rows, Annotation... notes) {
        RecordingInfo plain = MemoryRecording.of(labels, Block.FAST_HZ, rows).info();
        List<Channel> channels = plain.channels().stream()
                .map(one -> one.label().equals("Photic")
                        ? one.describedAs(one.label(), "", Lead.unplaced(ChannelType.TRIGGER), "")
                        : one)
                .toList();
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(),
                        plain.format(),
                        null,
                        plain.patient(),
                        channels,
                        plain.segments(),
                        List.of(notes),
                        List.of(),
                        false),
                rows);
    }
}
