package org.nasion.analysis.stale;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.nasion.base.Digests;
import org.nasion.mark.Finding;

/**
 * The text stored with a run's whole-recording detections. It begins with a hash of the artifacts if the analysis looked at
 * them, and goes on with a part for each other input, each after a {@code |}.
 */
public final class FinishContext {
    private FinishContext() {}

    public static String of(List<Finding> artifacts) {
        return Digests.hex(
                artifacts.stream()
                        .map(artifact -> artifact.span().startMicros() + ":"
                                + artifact.span().endMicros() + artifact.subtype() + artifact.channels())
                        .sorted()
                        .collect(Collectors.joining()),
                16);
    }

    /** Whether the result rests on other artifacts than those in force, which are asked for only if it rests on any. */
    public static boolean isStale(String context, Supplier<List<Finding>> inForce) {
        return !context.isEmpty() && !context.startsWith("|") && !context.startsWith(of(inForce.get()));
    }
}
