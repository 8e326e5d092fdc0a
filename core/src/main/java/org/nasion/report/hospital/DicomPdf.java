package org.nasion.report.hospital;

import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Digests;
import org.nasion.recording.Patient;
import org.nasion.report.Report;
import org.nasion.report.form.Topic;

/** A report as a DICOM file of the Encapsulated PDF class (PS3.3, section A.45.1). */
public final class DicomPdf {
    private static final String ENCAPSULATED_PDF = "1.2.840.10008.5.1.4.1.1.104.1";
    private static final String EXPLICIT_LITTLE_ENDIAN = "1.2.840.10008.1.2.1";
    private static final int PREAMBLE_BYTES = 128;
    private static final int LONG_STRING = 64;
    private static final int SHORT_STRING = 16;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuuMMdd", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HHmmss", Locale.ROOT);

    private final Report report;
    private final Consumer<String> notices;
    private final DicomSet set = new DicomSet();

    private DicomPdf(Report report, Consumer<String> notices) {
        this.report = report;
        this.notices = notices;
    }

    /**
     * All of a recording's reports share a study and a series.
     *
     * @param recording gives the UIDs, and is not written
     * @param notices hears of what a field could not hold
     */
    public static byte[] of(Report report, byte[] pdf, String recording, Consumer<String> notices) {
        ReportIds ids = new ReportIds(recording);
        String instance = ids.dicomUid(HexFormat.of().formatHex(Digests.sha256().digest(pdf)));
        DicomPdf made = new DicomPdf(report, notices);
        made.patient();
        made.study(ids);
        made.document(pdf, instance);
        DicomSet meta = new DicomSet()
                .bytes(0x0002_0001, new byte[] {0, 1}) // File Meta Information Version
                .text(0x0002_0002, "UI", ENCAPSULATED_PDF)
                .text(0x0002_0003, "UI", instance)
                .text(0x0002_0010, "UI", EXPLICIT_LITTLE_ENDIAN)
                .text(0x0002_0012, "UI", new ReportIds("Nasion").dicomUid("implementation"));
        meta.number(0x0002_0000, meta.encoded().length);
        return DicomSet.joined(List.of(
                new byte[PREAMBLE_BYTES],
                "DICM".getBytes(StandardCharsets.US_ASCII),
                meta.encoded(),
                made.set.encoded()));
    }

    private void patient() {
        Patient patient = report.heading().patient();
        set.text(0x0010_0010, "PN", name("patient's name", patient.name()))
                .text(0x0010_0020, "LO", fitted("patient's ID", patient.id(), LONG_STRING))
                .text(0x0010_0030, "DA", format(DATE, patient.birthDate()))
                .text(0x0010_0040, "CS", Sex.of(patient).dicomCode());
        if (report.heading().deidentified()) {
            set.text(0x0012_0062, "CS", "YES") // Patient Identity Removed
                    .text(0x0012_0063, "LO", "Names, identifiers and dates removed by Nasion");
        }
    }

    private void study(ReportIds ids) {
        LocalDateTime start = report.heading().start();
        set.text(0x0008_0020, "DA", format(DATE, start)) // Study Date
                .text(0x0008_0030, "TM", format(TIME, start))
                .text(0x0008_002A, "DT", format(DATE, start) + format(TIME, start)) // Acquisition DateTime
                .text(0x0008_0050, "SH", fitted("order number", lineOf(Topic.ORDER), SHORT_STRING)) // Accession Number
                .text(0x0008_0060, "CS", "DOC") // Modality
                .text(0x0008_0064, "CS", "WSD") // Conversion Type: workstation
                .text(0x0008_0070, "LO", "Nasion") // Manufacturer
                .text(
                        0x0008_0080,
                        "LO",
                        fitted(
                                "department's name",
                                report.heading().department().name(),
                                LONG_STRING))
                .text(0x0008_0090, "PN", name("referrer", lineOf(Topic.REFERRER)))
                .text(0x0008_1030, "LO", "EEG") // Study Description
                .text(0x0020_000D, "UI", ids.dicomUid("study"))
                .text(0x0020_000E, "UI", ids.dicomUid("series"))
                .text(0x0020_0010, "SH", "") // Study ID
                .text(0x0020_0011, "IS", "1"); // Series Number
    }

    private void document(byte[] pdf, String instance) {
        OffsetDateTime signed = report.draft() ? null : report.lastSignature().time();
        DicomSet concept = new DicomSet()
                .text(0x0008_0100, "SH", "11523-8")
                .text(0x0008_0102, "SH", "LN")
                .text(0x0008_0104, "LO", "EEG study");
        String title = "EEG report" + (report.version() > 1 ? ", amendment " + (report.version() - 1) : "")
                + (report.draft() ? " (DRAFT)" : "");
        set.text(0x0008_0005, "CS", "ISO_IR 192") // Specific Character Set: UTF-8
                .text(0x0008_0016, "UI", ENCAPSULATED_PDF)
                .text(0x0008_0018, "UI", instance)
                .text(0x0008_0023, "DA", format(DATE, signed)) // Content Date
                .text(0x0008_0033, "TM", format(TIME, signed))
                .text(0x0020_0013, "IS", String.valueOf(report.version())) // Instance Number
                .text(0x0028_0301, "CS", report.heading().deidentified() ? "NO" : "YES") // Burned In Annotation
                .sequence(0x0040_A043, concept) // Concept Name
                .text(0x0040_A493, "CS", report.draft() ? "UNVERIFIED" : "VERIFIED")
                .text(0x0042_0010, "ST", title)
                .bytes(0x0042_0011, pdf)
                .text(0x0042_0012, "LO", "application/pdf")
                .number(0x0042_0015, pdf.length); // Encapsulated Document Length, without the padding
    }

    private String lineOf(Topic topic) {
        return report.content() == null ? "" : report.content().textOf(topic);
    }

    /** Which word is the family name is not known, unless a caret says so: the whole name stands as the family name. */
    private String name(String what, String name) {
        String parts = name.replace('=', ' ');
        return fitted(what, parts.split("\\^", -1).length > 5 ? parts.replace('^', ' ') : parts, LONG_STRING);
    }

    /** A value that is cut or changed could file the report under another patient, so such a field stays empty. */
    private String fitted(String what, String value, int mostCharacters) {
        String line = value.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
        if (line.codePointCount(0, line.length()) <= mostCharacters && !line.contains("\\")) {
            return line;
        }
        notices.accept("DICOM's field for the " + what + " takes " + mostCharacters
                + " characters and no backslash, so it is left empty. The PDF has the whole text.");
        return "";
    }

    private static String format(DateTimeFormatter form, @Nullable TemporalAccessor time) {
        return time == null ? "" : form.format(time);
    }
}
