package org.nasion.display;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;

/** A named choice of rows, in chains that are drawn apart. With no chains it stands for the channels as recorded. */
public record Montage(String name, List<List<MontageRow>> chains) {
    public static final Montage AS_RECORDED = new Montage("As recorded", List.of());

    private static final Map<String, String> TITLES = Map.of(
            "Longitudinal 18.3", "Longitudinal bipolar",
            "Longitudinal 18.1", "Longitudinal, left to right",
            "Transverse", "Transverse bipolar",
            "Average", "Average reference");

    public Montage {
        chains = chains.stream().map(List::copyOf).toList();
    }

    /**
     * Reads one chain a line, its rows parted by commas, semicolons or spaces.
     *
     * @throws ProblemException naming what is wrong with the name or a row
     */
    public static Montage parse(String name, String chains) {
        if (name.isBlank() || name.lines().count() > 1) {
            throw new ProblemException("A montage needs a name of one line");
        }
        List<List<MontageRow>> parsed = chains.lines()
                .map(Montage::parseChain)
                .filter(chain -> !chain.isEmpty())
                .toList();
        if (parsed.isEmpty()) {
            throw new ProblemException("The montage \"" + name.strip() + "\" has no rows");
        }
        return new Montage(name.strip(), parsed);
    }

    private static List<MontageRow> parseChain(String line) {
        String plain = line.replaceAll("\\p{Cf}", "").replaceAll("\\h*[\\p{Pd}\u2212]\\h*", "-");
        return Arrays.stream(plain.split("[,;\\h]+", -1))
                .filter(row -> !row.isEmpty())
                .map(MontageRow::parse)
                .toList();
    }

    /** What readers are shown. The name is what is stored, and for the longitudinal montages holds the ACNS's number. */
    @Internal
    public String title() {
        return titleOf(name);
    }

    @Internal
    public static String titleOf(String name) {
        return TITLES.getOrDefault(name, name);
    }

    /** The chains as {@link #parse} reads them. */
    public String chainsText() {
        return chains.stream()
                .map(chain -> chain.stream().map(MontageRow::label).collect(Collectors.joining(", ")))
                .collect(Collectors.joining("\n"));
    }
}
