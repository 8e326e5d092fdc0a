package org.nasion.format.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Companions;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Once;
import org.nasion.format.source.TextDecoder;

/**
 * A table with named columns, however a person or a spreadsheet saved it: in any common encoding, with tabs, semicolons or
 * commas, decimal commas, blank rows, a title above the header or another letter case. Column names are given in lower case
 * with underscores.
 */
@Deprecated
public final class TextTable {
    private static final int MOST_BYTES = 64 << 20;
    private static final int MOST_LINES = 500_000;
    private static final int MOST_SEPARATORS = 3_000_000;
    private static final int MOST_TITLE_LINES = 50;
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

    private final Path file;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notices;
    private final Once<NumberStyle> numberStyle;
    private final boolean guarded;

    private record Header(int index, char delimiter, long matches) {}

    private TextTable(
            Path file, List<Cells.Line> lines, char delimiter, Collection<String> known, List<String> notices) {
        this.file = file;
        this.notices = notices;
        guarded = delimiter != '\t' || Companions.extension(file).equals("csv");
        columns = names(lines.get(0).cells());
        for (String column : known) {
            if (Collections.frequency(columns, column) > 1) {
                throw new ProblemException(file, "line " + lines.get(0).number() + ": two columns are named " + column);
            }
        }
        for (Cells.Line line : lines) {
            if (!line.isBlank() && !line.cells().equals(lines.get(0).cells())) {
                rows.add(checked(new Row(line)));
            }
        }
        numberStyle = new Once<>(() -> NumberStyle.of(
                rows.stream().flatMap(row -> row.line.cells().stream()).toList(), delimiter));
    }

    /** Reads a table whose header is the line that names most of the known columns. */
    public static TextTable read(Path file, Collection<String> knownColumns) {
        return read(file, knownColumns, null);
    }

    /** The same, with the code page of a file that is not Unicode. */
    public static TextTable read(Path file, Collection<String> knownColumns, @Nullable Charset codePage) {
        return read(file, knownColumns, codePage, "");
    }

    /** The same for a table of events, which may list those of several recordings by their files' stems. */
    public static TextTable read(
            Path file, Collection<String> knownColumns, @Nullable Charset codePage, String recording) {
        TextDecoder decoder = new TextDecoder(codePage);
        byte[] bytes = DataFile.head(file, MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new ProblemException(file, "it is larger than " + (MOST_BYTES >> 20) + " MB, the limit for a table");
        }
        String text = CorpusTables.asTable(
                file, decoder.document(bytes).replace("\r\n", "\n").replace('\r', '\n'), recording);
        if (text.indexOf(0) >= 0) {
            throw new ProblemException(
                    file, "this is not a text table; from a spreadsheet, save it as tab-separated text or CSV");
        }
        String[] top = text.split("\n", MOST_TITLE_LINES + 1);
        Header header = findHeader(top, knownColumns);
        if (header.matches() == 0) {
            throw new ProblemException(
                    file,
                    text.isBlank()
                            ? "the file is empty"
                            : "no header row names any of the columns "
                                    + String.join(", ", new TreeSet<>(knownColumns)));
        }
        long separators = text.chars()
                .filter(character -> character == header.delimiter())
                .count();
        if (text.lines().count() > MOST_LINES || separators > MOST_SEPARATORS) {
            throw new ProblemException(
                    file,
                    "it has more than " + MOST_LINES + " lines or " + MOST_SEPARATORS
                            + " cells, the limit for a table; split it");
        }
        String table = String.join("\n", Arrays.asList(top).subList(header.index(), top.length));
        return new TextTable(
                file,
                Cells.of(file, table, header.delimiter(), header.index() + 1),
                header.delimiter(),
                knownColumns,
                decoder.notices());
    }

    public Path file() {
        return file;
    }

    /** All columns, known or not, in lower case with underscores. */
    public List<String> columns() {
        return columns;
    }

    public boolean has(String column) {
        return columns.contains(column);
    }

    /** Refuses a table that lacks one of these columns. */
    public TextTable require(String... required) {
        for (String column : required) {
            if (!has(column)) {
                throw new ProblemException(file, "the header has no column named " + column);
            }
        }
        return this;
    }

    /** Without the header and blank rows. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** What was assumed in reading; to be shown to the user. */
    public List<String> notices() {
        return notices;
    }

    private Row checked(Row row) {
        int last = Cells.usedWidth(columns);
        if (Cells.usedWidth(row.line.cells()) > last) {
            throw row.problem("there are more cells than the header's " + last
                    + " columns; a cell that holds the separator needs quotation marks");
        }
        return row;
    }

    private static Header findHeader(String[] top, Collection<String> known) {
        Header best = new Header(0, '\t', 0);
        for (int index = 0; index < Math.min(top.length, MOST_TITLE_LINES); index++) {
            for (char delimiter : DELIMITERS) {
                long matches = names(Cells.of(top[index], delimiter)).stream()
                        .distinct()
                        .filter(known::contains)
                        .count();
                if (matches > best.matches()) {
                    best = new Header(index, delimiter, matches);
                }
            }
        }
        return best;
    }

    private static List<String> names(List<String> cells) {
        return cells.stream()
                .map(cell -> java.text.Normalizer.normalize(cell, java.text.Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[ -]+", "_"))
                .toList();
    }

    /** One row. A cell that is empty, {@code n/a} or in a column that the table lacks has no value. */
    public final class Row {
        private final Cells.Line line;

        private Row(Cells.Line line) {
            this.line = line;
        }

        /** The line of the file on which the row starts, from 1. */
        public int line() {
            return line.number();
        }

        public Optional<String> text(String column) {
            int index = columns.indexOf(column);
            return index < 0 || index >= line.cells().size()
                    ? Optional.empty()
                    : Optional.of(line.cells().get(index))
                            .map(cell -> guarded ? Formulas.unguarded(cell) : cell)
                            .filter(cell -> !cell.isEmpty() && !cell.equalsIgnoreCase("n/a"));
        }

        /** For a column of fixed words: the cell in lower case, with underscores for spaces and hyphens. */
        public Optional<String> word(String column) {
            return text(column).map(cell -> names(List.of(cell)).get(0));
        }

        public String requiredText(String column) {
            return text(column).orElseThrow(() -> problem(column + " has no value"));
        }

        /** A finite number. Anything else in the cell is refused with its line and column. */
        public OptionalDouble number(String column) {
            String cell = text(column).orElse(null);
            if (cell == null) {
                return OptionalDouble.empty();
            }
            double value = NumberStyle.parse(cell);
            if (Double.isNaN(value)) {
                throw problem(column + " is " + Numbers.quoted(cell) + ", which is not a number");
            }
            if (numberStyle.get().isAmbiguous(cell)) {
                throw problem(column + " " + NumberStyle.ambiguity(cell));
            }
            return OptionalDouble.of(value);
        }

        public double requiredNumber(String column) {
            return number(column).orElseThrow(() -> problem(column + " has no value"));
        }

        /** A refusal that names the file and this line. */
        public ProblemException problem(String cause) {
            return new ProblemException(file, "line " + line() + ": " + cause);
        }
    }
}
