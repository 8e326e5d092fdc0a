package org.nasion.review;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A recording that the workspace has seen, and how far its review has come.
 *
 * @param path where it last was
 * @param marks those shown at the default sensitivity
 * @param readShare how much of the recorded time has been on the screen, 0 to 1
 */
public record RecentStudy(
        String fingerprint, Path path, Instant opened, long durationMicros, int marks, int decided, double readShare) {}
