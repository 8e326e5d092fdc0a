package org.nasion.ui.review;

import org.nasion.mark.Finding;
import org.nasion.recording.Span;

/** The ways to move a mark in time, always inside the recording. */
enum Adjustment {
    START,
    WHOLE,
    END;

    Finding apply(Finding finding, long byMicros, long recordingMicros) {
        long start = finding.span().startMicros();
        long end = finding.span().endMicros();
        Span span =
                switch (this) {
                    case START -> new Span(Math.min(end, Math.max(0, start + byMicros)), end);
                    case END -> new Span(start, Math.max(start, Math.min(recordingMicros, end + byMicros)));
                    case WHOLE -> {
                        long shift = Math.max(-start, Math.min(recordingMicros - end, byMicros));
                        yield new Span(start + shift, end + shift);
                    }
                };
        return new Finding(finding.kind(), finding.subtype(), span, finding.channels());
    }
}
