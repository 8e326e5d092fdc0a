package org.nasion.ui.feature;

import java.nio.file.Path;
import org.nasion.base.ProblemException;
import org.nasion.ui.Messages;

/** A file opened, but has no signals to show. */
@Deprecated
public final class NoSignalsException extends ProblemException {
    private static final long serialVersionUID = 1L;

    private final int events;

    public NoSignalsException(Path file, int events) {
        super(file, Messages.VIEWER.get("open.noSignals"));
        this.events = events;
    }

    /** How many annotations it holds. */
    public int events() {
        return events;
    }
}
