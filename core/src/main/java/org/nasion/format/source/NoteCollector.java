package org.nasion.format.source;

import java.util.ArrayList;
import java.util.List;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;

/** Gathers annotations up to the limit, and counts those that cannot be kept. */
@Deprecated
public final class NoteCollector {
    private static final int MOST_CHARACTERS = 16 << 20;

    private final List<Annotation> annotations = new ArrayList<>();
    private long characters;
    private long malformed;
    private boolean full;

    /** Times that are NaN or out of range count as malformed. */
    public void add(double onsetSeconds, double durationSeconds, String text) {
        if (!Limits.holds(onsetSeconds, durationSeconds)) {
            malformed++;
        } else if (annotations.size() >= Limits.ANNOTATIONS || characters > MOST_CHARACTERS) {
            full = true;
        } else {
            annotations.add(new Annotation(Span.ofSeconds(onsetSeconds, durationSeconds), text));
            characters += text.length();
        }
    }

    public void skipMalformed() {
        malformed++;
    }

    public boolean isFull() {
        return full;
    }

    public Notes finish(List<String> otherNotices) {
        List<String> notices = new ArrayList<>(otherNotices);
        if (malformed > 0) {
            notices.add("Skipped " + Numbers.count(malformed, "malformed annotation") + "; the others are kept.");
        }
        if (full) {
            notices.add("Only the first " + annotations.size() + " annotations are read; the file has more.");
        }
        return new Notes(annotations, notices);
    }
}
