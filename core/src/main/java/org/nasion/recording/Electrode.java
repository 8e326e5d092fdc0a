package org.nasion.recording;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place of the 10-10 system under its modern name, on a unit sphere: x to the right ear, y to the nose, z to the vertex.
 */
public record Electrode(String name, double x, double y, double z) {
    private static final Map<String, Electrode> BY_NAME = ElectrodePlaces.byUpperCaseName();

    /** The 19 scalp electrodes of the 10-20 system, front to back and left to right. */
    public static final List<Electrode> TEN_TWENTY = Stream.of(
                    "Fp1", "Fp2", "F7", "F3", "Fz", "F4", "F8", "T7", "C3", "Cz", "C4", "T8", "P7", "P3", "Pz", "P4",
                    "P8", "O1", "O2")
            .map(Electrode::of)
            .toList();

    /** Looks up an old or new name in any letter case: T3 gives T7. */
    public static Optional<Electrode> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toUpperCase(Locale.ROOT)));
    }

    /** For names known to be right. */
    public static Electrode of(String name) {
        return named(name).orElseThrow(() -> new IllegalArgumentException("No electrode is named " + name));
    }

    public static List<Electrode> all() {
        return BY_NAME.values().stream().distinct().toList();
    }

    /** False for the ears, the mastoids and the nose. */
    public boolean onScalp() {
        return !Set.of("A1", "A2", "M1", "M2", "Nz").contains(name);
    }

    /** -1 on the left, 0 on the midline, 1 on the right. */
    public int side() {
        return Math.abs(x) < 1e-6 ? 0 : (int) Math.signum(x);
    }

    /** The distance over the sphere. Neighbours of the 10-20 system are about 0.63 apart. */
    public double radiansTo(Electrode other) {
        return Math.acos(Math.max(-1, Math.min(1, x * other.x + y * other.y + z * other.z)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Electrode electrode && name.equals(electrode.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
