package org.nasion.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The signed versions of one report. Review files can bring versions that were signed elsewhere without sight of this
 * workspace's. Those are rivals: they never displace the standing version, and an amendment that names them settles them.
 */
final class SignedVersions {
    /**
     * A stored version.
     *
     * @param signedHere whether this workspace signed it; one signed before that was recorded is known by its plain name
     */
    record Stored(Report report, boolean signedHere, boolean firstOfItsNumber) {}

    private static final Comparator<Stored> PREFERRED = Comparator.comparing((Stored stored) -> !stored.signedHere())
            .thenComparing(stored -> stored.report().version())
            .thenComparing(stored -> !stored.firstOfItsNumber());

    private final List<Report> line = new ArrayList<>();
    private final List<Report> all;

    SignedVersions(List<Stored> stored) {
        Optional<Stored> next = stored.stream()
                .min(Comparator.comparing((Stored one) -> one.report().version())
                        .thenComparing(PREFERRED));
        while (next.isPresent()) {
            Report head = next.get().report();
            line.add(head);
            next = stored.stream()
                    .filter(one -> !line.contains(one.report()) && replaces(one.report(), head))
                    .min(PREFERRED);
        }
        all = Stream.concat(line.stream(), stored.stream().map(Stored::report))
                .distinct()
                .sorted(Comparator.comparingInt(Report::version))
                .toList();
    }

    static boolean replaces(Report later, Report earlier) {
        List<Signature> signatures = later.signatures();
        return Stream.concat(
                        signatures.stream().limit(signatures.size() - 1L),
                        signatures.stream().flatMap(signature -> signature.settles().stream()))
                .anyMatch(signature ->
                        signature.key().equals(earlier.lastSignature().key()));
    }

    /** By version; of two with one number, the one that stood here comes first. */
    List<Report> all() {
        return all;
    }

    /** The last version of the line that began here. */
    Optional<Report> latest() {
        return line.stream().reduce((earlier, later) -> later);
    }

    List<Signature> signatures() {
        return latest().map(Report::signatures).orElse(List.of());
    }

    /** Whether every version follows from the one before. */
    boolean isOneLine() {
        return all.size() == line.size();
    }

    /** The versions in conflict with the latest. */
    List<Report> rivals() {
        return all.stream()
                .filter(report -> !line.contains(report) && !replaces(latest().orElseThrow(), report))
                .toList();
    }

    /** Each version by what it is called: its number, with a letter from "b" on for one that was signed beside it. */
    Map<String, Report> byLabel() {
        Map<String, Report> labelled = new LinkedHashMap<>();
        for (Report report : all) {
            String label = report.version() + (line.contains(report) ? "" : "b");
            for (char letter = 'b'; labelled.containsKey(label); letter++) {
                label = report.version() + String.valueOf(letter);
            }
            labelled.put(label, report);
        }
        return labelled;
    }
}
