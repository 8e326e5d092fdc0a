package org.nasion.report.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Lays headings, paragraphs and tables down upright sheets, starting a new one when a sheet is full. */
final class Flow {
    static final double MARGIN = 18;
    private static final double TOP = 22;
    private static final double BOTTOM = 20;
    private static final double HEADING_WITH_FIRST_LINES = 22;
    private static final double CELL_GAP = 3;
    static final double ROW_PADDING = 0.8;

    /** A table's column; a width of 0 takes what the others leave. */
    record Column(String title, double width, Style style) {}

    private final Booklet booklet;
    private Sheet sheet;
    private double top = TOP;

    Flow(Booklet booklet) throws IOException {
        this.booklet = booklet;
        sheet = booklet.addUpright();
    }

    /** The sheet in use; it changes with {@link #take}. */
    Sheet sheet() {
        return sheet;
    }

    double width() {
        return sheet.bounds().width() - 2 * MARGIN;
    }

    void skip(double height) {
        top += height;
    }

    /** Goes to a new sheet unless this much room is left. */
    void keepTogether(double height) throws IOException {
        if (top + height > sheet.bounds().height() - BOTTOM && top > TOP) {
            sheet = booklet.addUpright();
            top = TOP;
        }
    }

    /** Reserves the full width for a figure. */
    Box take(double height) throws IOException {
        keepTogether(height);
        top += height;
        return new Box(MARGIN, top - height, width(), height);
    }

    void heading(String text) throws IOException {
        skip(top > TOP ? 3.5 : 0);
        keepTogether(HEADING_WITH_FIRST_LINES);
        Box box = take(7.5);
        sheet.text(text, box.left(), box.top() + 4.2, Style.HEADING);
        sheet.line(box.left(), box.top() + 5.8, box.right(), box.top() + 5.8, Pen.RULE);
    }

    /** A heading with little room around it. */
    void closeHeading(String text, Style style) throws IOException {
        skip(top > TOP ? 0.6 * style.millimetres() : 0);
        keepTogether(style.lineMillimetres() + 2 * Style.BODY.lineMillimetres());
        Box box = take(style.lineMillimetres() + 1);
        sheet.text(text, box.left(), box.bottom() - 2.2, style);
        sheet.line(box.left(), box.bottom() - 0.9, box.right(), box.bottom() - 0.9, Pen.RULE);
    }

    boolean isOnFirstSheet() {
        return booklet.sheets().size() == 1;
    }

    void paragraph(String text, Style style) throws IOException {
        row(List.of(new Column("", 0, style)), List.of(text));
    }

    /** Column titles, rows with rules between them, and the titles again on each further sheet. */
    void table(List<Column> columns, List<List<String>> rows) throws IOException {
        List<Column> header = columns.stream()
                .map(column -> new Column(column.title(), column.width(), Style.SMALL.inBold()))
                .toList();
        Sheet titled = null;
        for (List<String> cells : rows) {
            keepTogether((titled == null ? 4 : 2) * Style.TABLE.lineMillimetres());
            if (!sheet.equals(titled)) {
                row(header, columns.stream().map(Column::title).toList());
            }
            sheet.line(MARGIN, top, MARGIN + width(), top, Pen.RULE);
            skip(ROW_PADDING);
            row(columns, cells);
            titled = sheet;
        }
    }

    /** Cells side by side, each wrapped. A long row runs on over the next sheet. A right-to-left paragraph is aligned right. */
    void row(List<Column> columns, List<String> cells) throws IOException {
        double spare = width() - columns.stream().mapToDouble(Column::width).sum();
        double[] widths = columns.stream()
                .mapToDouble(column -> column.width() > 0 ? column.width() : spare)
                .toArray();
        List<List<String>> wrapped = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            wrapped.add(sheet.measure()
                    .wrap(cells.get(i), columns.get(i).style(), widths[i] - (i + 1 < widths.length ? CELL_GAP : 0)));
        }
        double height = columns.stream()
                .mapToDouble(column -> column.style().lineMillimetres())
                .max()
                .orElse(0);
        int lines = wrapped.stream().mapToInt(List::size).max().orElse(0);
        keepTogether(Math.min(lines, 3) * height);
        for (int line = 0; line < lines; line++) {
            Box box = take(height);
            double left = MARGIN;
            for (int i = 0; i < widths.length; i++) {
                if (line < wrapped.get(i).size()) {
                    String text = wrapped.get(i).get(line);
                    Style style = columns.get(i).style();
                    double indent = Fonts.readsLeftwards(text)
                            ? widths[i]
                                    - (i + 1 < widths.length ? CELL_GAP : 0)
                                    - sheet.measure().width(text, style)
                            : 0;
                    sheet.text(text, left + indent, box.top() + 0.75 * height, style);
                }
                left += widths[i];
            }
        }
        skip(ROW_PADDING);
    }
}
