package org.nasion.simulation;

import java.util.List;
import org.nasion.base.Internal;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;

/** A recording that lives in memory, and knows the events that were laid over it. */
@Internal
public interface SimulatedRecording extends Recording {
    List<Finding> truth();
}
