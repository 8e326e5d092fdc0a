package org.nasion.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.print.PrinterJob;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.report.Paper;
import org.nasion.report.ReportFixture;

class PrintersTest extends ReportFixture {
    @Test
    void everySheetReachesThePrinterOnItsOwnPaper() {
        study.review().decide(NEUROLOGIST, List.of(seizure(10, 20)));
        Pdf pdf = ReportPdf.of(reports.current(Progress.NONE), Paper.A4);
        ByteArrayOutputStream printer = new ByteArrayOutputStream();
        Printers.print(
                pdf,
                PrinterJob.lookupStreamPrintServices("application/postscript")[0].getPrintService(printer),
                1,
                Progress.NONE);
        String postScript = printer.toString(StandardCharsets.ISO_8859_1);
        assertThat(postScript.lines().filter(line -> line.startsWith("%%Page:")))
                .hasSize(pdf.pages());
        assertThat(postScript).containsPattern("/PageSize \\[595\\.\\d+ 841\\.\\d+]");
    }
}
