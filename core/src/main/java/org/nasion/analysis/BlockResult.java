package org.nasion.analysis;

import java.util.List;
import org.nasion.mark.Detection;

/** What one analysis found in one block's core. It is stored whole, so an interrupted run goes on from there. */
public record BlockResult(List<Detection> detections, List<Series> series) {
    public static final BlockResult EMPTY = new BlockResult(List.of(), List.of());
}
