package org.nasion.signal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.recording.Electrode;

/** The first electrode minus the second. */
public record Derivation(Electrode first, Electrode second) {
    /** The 18 rows of the longitudinal bipolar montage: left and right temporal, left and right parasagittal, midline. */
    public static final List<Derivation> LONGITUDINAL = Stream.of(
                    chain("Fp1", "F7", "T7", "P7", "O1"),
                    chain("Fp2", "F8", "T8", "P8", "O2"),
                    chain("Fp1", "F3", "C3", "P3", "O1"),
                    chain("Fp2", "F4", "C4", "P4", "O2"),
                    chain("Fz", "Cz", "Pz"))
            .flatMap(List::stream)
            .toList();

    public static List<Derivation> chain(String... electrodes) {
        return IntStream.range(1, electrodes.length)
                .mapToObj(i -> new Derivation(Electrode.of(electrodes[i - 1]), Electrode.of(electrodes[i])))
                .toList();
    }

    public String name() {
        return first.name() + "-" + second.name();
    }
}
