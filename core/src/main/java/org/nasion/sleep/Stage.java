package org.nasion.sleep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** The subtypes of a sleep stage mark, in a hypnogram's order from the top. */
public enum Stage {
    WAKE("wake", "Awake"),
    REM("REM", "REM"),
    /** Asleep, at a depth that nobody has told. */
    SLEEP("sleep", "Asleep"),
    N1("N1", "N1"),
    N2("N2", "N2"),
    N3("N3", "N3");

    public static final long EPOCH_MICROS = 30 * Times.SECOND;

    private final String subtype;
    private final String title;

    Stage(String subtype, String title) {
        this.subtype = subtype;
        this.title = title;
    }

    /** Empty for a finding of another kind. */
    public static Optional<Stage> of(Finding finding) {
        return Stream.of(values())
                .filter(stage ->
                        finding.kind() == MarkKind.SLEEP_STAGE && stage.subtype.equalsIgnoreCase(finding.subtype()))
                .findFirst();
    }

    public Finding over(Span span) {
        return new Finding(MarkKind.SLEEP_STAGE, subtype, span, List.of());
    }

    public String title() {
        return title;
    }

    public boolean isAsleep() {
        return this != WAKE;
    }
}
