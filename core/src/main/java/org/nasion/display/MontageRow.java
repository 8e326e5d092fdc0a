package org.nasion.display;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.recording.Electrode;

/**
 * One row of a montage: an electrode minus a reference.
 *
 * @param reference an electrode's modern name, {@link #AVERAGE} or {@link #LAPLACIAN}
 */
public record MontageRow(Electrode electrode, String reference) {
    /** The mean of the good scalp electrodes. */
    public static final String AVERAGE = "Avg";
    /** The weighted mean of the good neighbours. */
    public static final String LAPLACIAN = "Lap";

    /** Reads a row such as {@code fp1-f7}, {@code T3-T5} or {@code O1-avg}. */
    static MontageRow parse(String text) {
        String[] sides = text.split("-", -1);
        if (sides.length != 2) {
            throw new ProblemException("\"" + text + "\" is not a row; write one as Fp1-F7, Fp1-Avg or Fp1-Lap");
        }
        Electrode electrode = electrode(sides[0], text);
        String reference = Stream.of(AVERAGE, LAPLACIAN)
                .filter(sides[1]::equalsIgnoreCase)
                .findFirst()
                .orElseGet(() -> electrode(sides[1], text).name());
        if (reference.equals(electrode.name())) {
            throw new ProblemException("\"" + text + "\" subtracts an electrode from itself");
        }
        return new MontageRow(electrode, reference);
    }

    private static Electrode electrode(String name, String row) {
        return Electrode.named(name)
                .orElseThrow(() -> new ProblemException("\"" + name + "\" in \"" + row + "\" is no 10-10 electrode"));
    }

    public String label() {
        return electrode.name() + "-" + reference;
    }

    /** The one or two electrodes that it names. */
    List<Electrode> electrodes() {
        return Stream.concat(Stream.of(electrode), Electrode.named(reference).stream())
                .toList();
    }
}
