package org.nasion.ui.report;

/** What the Export dialog offers. */
enum ExportFormat {
    REPORT("_report", "pdf"),
    FHIR("_report", "fhir.json"),
    DICOM("_report", "dcm"),
    PAGE_PNG("_page", "png"),
    PAGE_PDF("_page", "pdf"),
    EDF("_export", "edf"),
    BDF("_export", "bdf"),
    TSV("_events", "tsv"),
    CSV("_events", "csv"),
    TRENDS("_trends", "tsv"),
    REVIEW("", "nasion");

    private final String suffix;
    private final String extension;

    ExportFormat(String suffix, String extension) {
        this.suffix = suffix;
        this.extension = extension;
    }

    String extension() {
        return extension;
    }

    String fileName(String stem) {
        return stem + suffix + "." + extension;
    }

    boolean holdsSignals() {
        return this == EDF || this == BDF;
    }

    boolean isReport() {
        return this == REPORT || this == FHIR || this == DICOM;
    }

    boolean isPage() {
        return this == PAGE_PDF || this == PAGE_PNG;
    }
}
