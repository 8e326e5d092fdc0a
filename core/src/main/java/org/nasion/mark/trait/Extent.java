package org.nasion.mark.trait;

/** How much of a recording's time a mark is about. */
public enum Extent {
    /** A moment, drawn as a line. */
    INSTANT,
    /** A stretch with an onset and an end. */
    SPAN,
    /** One of the stretches that cover a recording, such as a sleep stage. It has a lane of its own, and waits in no list. */
    STATE,
    /** One verdict on the whole recording. It has no place on a page, and no confidence limit hides it. */
    WHOLE_RECORDING
}
