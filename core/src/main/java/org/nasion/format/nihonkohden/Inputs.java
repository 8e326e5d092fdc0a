package org.nasion.format.nihonkohden;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nasion.format.source.Ini;
import org.nasion.recording.Calibration;

/** The amplifier's inputs: their fixed ranges, and their names in the electrode file (.21E) or from the factory. */
final class Inputs {
    private static final Calibration ELECTRODE = new Calibration(-3200, 3199.902, Short.MIN_VALUE, Short.MAX_VALUE);
    private static final Calibration DIRECT_CURRENT =
            new Calibration(-12_002_900, 12_002_560, Short.MIN_VALUE, Short.MAX_VALUE);
    private static final List<String> FACTORY_NAMES = List.of(
            "Fp1 Fp2 F3 F4 C3 C4 P3 P4 O1 O2 F7 F8 T3 T4 T5 T6 Fz Cz Pz E PG1 PG2 A1 A2 T1 T2 X1 X2 X3 X4 X5 X6 X7 X8 X9 X10 X11"
                    .split(" "));
    private static final int FIRST_DC = 42;
    private static final int LAST_DC = 73;
    private static final Set<Integer> MARKERS = Set.of(76, 77);

    private Inputs() {}

    /** In microvolts. */
    static Calibration calibration(int input) {
        return isDirectCurrent(input) || MARKERS.contains(input) ? DIRECT_CURRENT : ELECTRODE;
    }

    static List<String> labels(List<Integer> inputs, Optional<Ini> electrodeFile, List<String> notices) {
        Map<Integer, String> named = new HashMap<>();
        electrodeFile.stream()
                .flatMap(file -> Stream.of("ELECTRODE", "REFERENCE").flatMap(section -> file.entries(section).stream()))
                .filter(entry ->
                        entry.key().matches("\\d{1,5}") && !entry.value().isEmpty())
                .forEach(entry -> named.put(Integer.valueOf(entry.key()), entry.value()));
        if (!named.keySet().containsAll(inputs)) {
            notices.add((electrodeFile.isEmpty()
                            ? "The electrode file (.21E) is missing"
                            : "The electrode file (.21E) does not name every channel")
                    + ", so the factory's names are assumed. A laboratory may have changed them, even left for right.");
        }
        return inputs.stream()
                .map(input -> named.getOrDefault(input, factoryName(input)))
                .toList();
    }

    private static String factoryName(int input) {
        if (input < FACTORY_NAMES.size()) {
            return FACTORY_NAMES.get(input);
        }
        if (isDirectCurrent(input)) {
            return String.format(Locale.ROOT, "DC%02d", input - FIRST_DC + 1);
        }
        return (MARKERS.contains(input) ? "Mark " : "Input ") + input;
    }

    private static boolean isDirectCurrent(int input) {
        return input >= FIRST_DC && input <= LAST_DC;
    }
}
