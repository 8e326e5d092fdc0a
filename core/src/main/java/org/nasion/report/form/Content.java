package org.nasion.report.form;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The statements of a report, as they print.
 *
 * @param lines none is blank
 * @param titles those of figures, lanes and pages that hold a reader's words beside Nasion's
 * @param trends null unless the reader has put some in
 */
public record Content(
        Classification classification,
        ReportClock clock,
        List<Line> lines,
        List<Text> titles,
        @Nullable TrendFigure trends) {
    public @Nullable TrendFigure trendsWithoutReadersText() {
        return trends == null ? null : trends.withoutReadersText();
    }

    public List<Line> in(Section section) {
        return lines.stream().filter(line -> line.topic().section() == section).toList();
    }

    /** The words of the topic's own line; empty when it is not printed or only stands in. */
    public String textOf(Topic topic) {
        return lines.stream()
                .filter(line -> line.key().equals(topic.key()) && !line.standIn())
                .map(line -> line.text().toString())
                .findFirst()
                .orElse("");
    }

    /** Such as "Abnormal EEG: left temporal sharp waves"; empty when the reader has given neither. */
    public String verdict() {
        String reason = textOf(Topic.REASON);
        return classification.words()
                + (classification == Classification.NONE || reason.isEmpty() ? "" : ": ")
                + reason;
    }

    public Content deidentified(UnaryOperator<String> freeText) {
        List<Line> cleaned = lines.stream()
                .map(line -> line.deidentified(freeText))
                .filter(line -> !line.text().isBlank())
                .toList();
        return new Content(classification, clock.withoutStart(), cleaned, List.of(), trendsWithoutReadersText());
    }

    /** The title in its pieces; empty for words that are none of the titles. */
    public Optional<Text> title(String words) {
        return titles.stream().filter(title -> title.toString().equals(words)).findFirst();
    }
}
