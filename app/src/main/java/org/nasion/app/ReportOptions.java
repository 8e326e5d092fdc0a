package org.nasion.app;

import org.jspecify.annotations.Nullable;
import org.nasion.exchange.ReportExporter;
import org.nasion.report.Paper;
import picocli.CommandLine.Option;

/** The options of {@code export} for a PDF. */
final class ReportOptions {
    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "For .pdf: a4 or letter. By default, the department's.")
    private @Nullable Paper paper;

    @Option(
            names = "--signed-version",
            paramLabel = "N",
            description = "For .pdf: that signed version in place of the current report.")
    private int version;

    ReportExporter exporter() {
        return new ReportExporter(paper, version);
    }
}
