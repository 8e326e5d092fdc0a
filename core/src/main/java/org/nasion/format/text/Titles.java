package org.nasion.format.text;

import java.util.List;
import org.nasion.format.label.Labels;
import org.nasion.format.source.Units;

/**
 * The lines above the samples of a text recording.
 *
 * @param lines how many there are
 * @param headings the header row; empty when there is none
 * @param units the row of units under the header; empty when there is none
 */
record Titles(int lines, List<String> headings, List<String> units) {
    private static final int MOST_LINES_UNDER_HEADER = 3;

    /**
     * The header is the one of the last few lines that fits the columns and names most electrodes. Under it, a line with
     * a number is a faulty first sample rather than a title, so that it is refused and not dropped.
     *
     * @param above the lines before the first sound row
     * @param leastWidth the columns that hold values
     * @param mostWidth these and any empty columns after them
     */
    static Titles of(List<String> above, Separator separator, int leastWidth, int mostWidth) {
        Titles best = new Titles(above.size(), List.of(), List.of());
        long bestScore = -1;
        int end = above.size();
        List<String> units = List.of();
        int tried = 0;
        for (int index = above.size() - 1; index >= 0 && tried <= MOST_LINES_UNDER_HEADER; index--) {
            if (Layout.isBlank(above.get(index))) {
                continue;
            }
            tried++;
            List<String> cells = cells(above.get(index), separator, leastWidth, mostWidth);
            if (cells.isEmpty()) {
                break;
            }
            long numbers = cells.stream()
                    .filter(cell -> !Double.isNaN(NumberStyle.parse(cell)))
                    .count();
            long score = 2 * cells.stream().filter(Titles::namesLead).count()
                    + (2 * numbers < cells.size() && !isUnits(cells) ? 1 : 0);
            if (score > bestScore) {
                best = new Titles(end, cells, units);
                bestScore = score;
            }
            end = numbers > 0 ? index : end;
            units = isUnits(cells) ? cells.stream().map(Titles::unit).toList() : units;
        }
        return best;
    }

    private static boolean namesLead(String cell) {
        return Labels.parse(cell).electrode() != null;
    }

    private static boolean isUnits(List<String> cells) {
        return !Separator.most(cells, cell -> !cell.equals("-") && unit(cell).isEmpty());
    }

    private static String unit(String cell) {
        String bare = cell.replaceAll("[()\\[\\]]", "");
        return Units.microvoltsPer(bare) != 0 || bare.matches("s|sec|ms|%|bpm") ? bare : "";
    }

    /** Between spaces, labels such as "EEG Fp1" are told apart by wider gaps. */
    private static List<String> cells(String line, Separator separator, int leastWidth, int mostWidth) {
        String text = line.replaceFirst("^[#%] *(?![\t;,])", "");
        for (List<String> cells :
                List.of(separator.cells(text), List.of(text.strip().split("\\s{2,}|\t", -1)))) {
            int named = Cells.usedWidth(cells);
            if (cells.size() >= leastWidth
                    && named <= mostWidth
                    && !Separator.most(cells, cell -> cell.matches("\\p{L}[\\p{L} ]{3,}:.*") && !namesLead(cell))
                    && named >= Math.min(2, leastWidth)) {
                return cells.subList(0, Math.max(named, leastWidth));
            }
        }
        // Devices write headers that are longer or shorter than their rows. Between spaces, a label may be two words.
        List<String> cells = separator.cells(text);
        List<String> named = cells.subList(0, Cells.usedWidth(cells));
        boolean names = named.size() > 1
                && 2 * named.size() > leastWidth
                && named.stream()
                        .noneMatch(cell -> cell.matches(".*[:=].*") || (!cell.isEmpty() && Separator.isValue(cell)))
                && named.stream()
                        .anyMatch(cell ->
                                namesLead(cell) || Column.of(1, cell, "", true).role() != Column.Role.CHANNEL);
        return names
                        && (separator != Separator.SPACES
                                || (named.size() == leastWidth - 1
                                        && named.stream().allMatch(Titles::namesLead)))
                ? named
                : List.of();
    }
}
