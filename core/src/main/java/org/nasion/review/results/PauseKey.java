package org.nasion.review.results;

import java.util.List;
import org.nasion.base.Digests;
import org.nasion.recording.Segment;
import org.nasion.review.storage.DocumentTable;

/**
 * The part of a run's key that stands for the recording's pauses. They may come from a marker file, which is no part of the
 * fingerprint and can be missing at first. Pauses that only come with growth leave it as it was.
 */
public final class PauseKey {
    public static final String DOCUMENT = "settings/1/signal/timeline";

    private PauseKey() {}

    /** The document holds that part on its first line, and then the segments as last seen. */
    public static String keyOf(List<Segment> segments, DocumentTable documents) {
        List<String> now = segments.stream()
                .map(segment -> segment.startMicros() + "+" + segment.span().durationMicros())
                .toList();
        String pauses = now.size() < 2 ? "" : "|" + String.join("|", now);
        List<String> stored = documents.read(DOCUMENT).orElse("").lines().toList();
        List<String> before = stored.stream().skip(1).toList();
        if (!before.isEmpty() && beginsWith(before, now)) {
            return stored.get(0);
        }
        String key = before.isEmpty()
                ? pauses
                : beginsWith(now, before) ? stored.get(0) : "|" + Digests.hex(stored.get(0) + pauses, 16);
        documents.write(DOCUMENT, key + "\n" + String.join("\n", now));
        return key;
    }

    private static boolean beginsWith(List<String> longer, List<String> shorter) {
        int last = shorter.size() - 1;
        if (last < 0 || last >= longer.size()) {
            return last < 0;
        }
        String[] whole = longer.get(last).split("\\+", 2);
        String[] part = shorter.get(last).split("\\+", 2);
        return longer.subList(0, last).equals(shorter.subList(0, last))
                && whole[0].equals(part[0])
                && Long.parseLong(whole[whole.length - 1]) >= Long.parseLong(part[part.length - 1]);
    }
}
