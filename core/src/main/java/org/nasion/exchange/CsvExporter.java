package org.nasion.exchange;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.nasion.base.AtomicFile;
import org.nasion.base.Progress;
import org.nasion.format.text.Formulas;
import org.nasion.mark.Mark;
import org.nasion.study.Study;

/** The events table for spreadsheets: RFC 4180, with the byte-order mark by which Excel knows UTF-8. */
final class CsvExporter implements Exporter {
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        List<String> notices = new ArrayList<>();
        List<Mark> marks = EventsTable.marksOf(study, notices);
        AtomicFile.write(target, out -> {
            out.write(BYTE_ORDER_MARK);
            try (CSVPrinter printer = new CSVPrinter(
                    new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)), CSVFormat.RFC4180)) {
                printer.printRecord(EventsTable.COLUMNS);
                for (Mark mark : marks) {
                    printer.printRecord(EventsTable.row(
                                    deidentification.mark(mark),
                                    study.recording().info())
                            .stream()
                            .map(Formulas::guarded));
                }
            }
        });
        return notices;
    }
}
