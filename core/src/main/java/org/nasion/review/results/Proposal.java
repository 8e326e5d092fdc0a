package org.nasion.review.results;

import org.nasion.mark.Detection;
import org.nasion.mark.Finding;

/** A detection with its id and the key of the run that made it. */
public record Proposal(String id, Detection detection, String run) {
    public Finding finding() {
        return detection.finding();
    }
}
