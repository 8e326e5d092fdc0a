package org.nasion.review;

import org.nasion.mark.Detection;
import org.nasion.mark.Finding;

/** A detection with its id and the key of the run that made it. */
record Proposal(String id, Detection detection, String run) {
    Finding finding() {
        return detection.finding();
    }
}
