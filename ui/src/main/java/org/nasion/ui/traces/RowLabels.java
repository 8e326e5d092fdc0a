package org.nasion.ui.traces;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.display.TraceRow;
import org.nasion.ui.Messages;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.PageViewModel;

/** The margin to the left of the traces: each row's label, and its sensitivity where that is not the page's. */
final class RowLabels {
    private static final double LEAST_WIDTH = 78;
    private static final double MOST_WIDTH = 210;
    private static final double CHARACTER_WIDTH = 7;
    private static final double PADDING = 8;
    private static final double TWO_LINES = 23;

    private final PageViewModel model;

    RowLabels(PageViewModel model) {
        this.model = model;
    }

    /** Wide enough for each label, and for the notes that have to stand beside theirs. */
    double width(PageGeometry page) {
        int longest = model.layoutProperty().get().rows().stream()
                .mapToInt(row -> row.label().length())
                .max()
                .orElse(0);
        for (int row = 0; row < page.rows(); row++) {
            if (!hasTwoLines(page, row) && !note(page, row).isEmpty()) {
                longest = Math.max(
                        longest,
                        page.row(row).label().length() + note(page, row).length() + 1);
            }
        }
        return Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, longest * CHARACTER_WIDTH + 2 * PADDING));
    }

    private static boolean hasTwoLines(PageGeometry page, int row) {
        return page.rowHeight() >= TWO_LINES || row == page.rows() - 1;
    }

    void paint(Painter painter, PageGeometry page, double width) {
        Palette palette = painter.palette();
        painter.rule(width - 1, 0, page.height(), palette.grid(), false);
        int all = model.layoutProperty().get().rows().size();
        if (all > PageViewModel.MOST_ROWS) {
            int first = model.firstRowProperty().get();
            painter.text(
                    Messages.VIEWER.get("row.range", first + 1, first + page.rows(), all),
                    width - PADDING,
                    9,
                    HPos.RIGHT,
                    palette.warning());
        }
        for (int row = 0; row < page.rows(); row++) {
            TraceRow shown = page.row(row);
            double y = page.rowY(row);
            if (model.cursorRow().filter(shown::equals).isPresent()) {
                double height = Math.min(page.rowHeight(), TWO_LINES + 3);
                painter.fill(0, y - height / 2, width - 1, height, Palette.faint(palette.accent(), 0.13));
            }
            Color colour = shown.isBlank() ? palette.muted() : palette.of(shown);
            String note = note(page, row);
            Color noteColour = isBad(shown) ? palette.warning() : palette.muted();
            boolean stacked = !note.isEmpty() && hasTwoLines(page, row);
            double labelY = stacked && row < page.rows() - 1 ? y - 5 : y;
            painter.text(model.labelOf(shown), width - PADDING, labelY, HPos.RIGHT, colour);
            if (stacked) {
                painter.text(note, width - PADDING, labelY + 12, HPos.RIGHT, noteColour);
            } else if (!note.isEmpty()) {
                painter.text(note, 3, y, HPos.LEFT, noteColour);
            }
        }
    }

    private boolean isBad(TraceRow row) {
        return !Collections.disjoint(row.places(), model.badElectrodesProperty().get());
    }

    private String note(PageGeometry page, int row) {
        if (page.isFitted(row)) {
            return Messages.VIEWER.get("row.fitted");
        }
        double sensitivity = model.settings().microvoltsPerMm(page.row(row));
        if (sensitivity != model.settings().microvoltsPerMm()) {
            return Messages.VIEWER.get("unit.sensitivity", Steps.text(sensitivity));
        }
        return isBad(page.row(row)) ? Messages.VIEWER.get("row.bad") : "";
    }

    /** Which of the file's channels make the row. */
    String source(TraceRow row) {
        if (row.isBlank() || row.mix().weights().size() > 5) {
            return Messages.VIEWER.get(
                    "row.sources", model.labelOf(row), row.mix().weights().size());
        }
        return row.mix().weights().entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(term -> (term.getValue() < 0 ? "− " : "+ ")
                        + (Math.abs(term.getValue()) == 1 ? "" : Steps.text(Math.abs(term.getValue())) + " × ")
                        + Messages.VIEWER.get(
                                "row.channel",
                                model.info().channels().get(term.getKey()).label(),
                                term.getKey() + 1))
                .collect(Collectors.joining(" ", model.labelOf(row) + " = ", ""))
                .replace("= + ", "= ");
    }
}
