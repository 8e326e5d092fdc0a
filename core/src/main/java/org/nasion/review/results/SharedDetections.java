package org.nasion.review.results;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;
import org.nasion.mark.Detection;

/** A detection is read from its run and again from each decision on it. Keeping one copy halves a large review's memory. */
public final class SharedDetections {
    private static final Map<Detection, WeakReference<Detection>> ALIVE = new WeakHashMap<>();

    private SharedDetections() {}

    /** An equal detection that is in memory already, else this one. */
    public static synchronized Detection of(Detection detection) {
        WeakReference<Detection> known = ALIVE.get(detection);
        Detection shared = known == null ? null : known.get();
        if (shared != null) {
            return shared;
        }
        ALIVE.put(detection, new WeakReference<>(detection));
        return detection;
    }
}
