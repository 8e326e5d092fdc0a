package org.nasion.report.pdf;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import org.nasion.report.Report;
import org.nasion.report.Signature;

/** Says who signed a report and what it replaces. */
final class SignatureBlock {
    private static final DateTimeFormatter SIGNED =
            DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm 'UTC'xxx", Locale.ENGLISH);

    private SignatureBlock() {}

    /** For the top of an amendment. */
    static void replacement(Flow flow, Report report) throws IOException {
        if (report.version() > 1) {
            String reason = report.draft()
                    ? report.amendmentReason()
                    : report.lastSignature().reason();
            String settled = report.draft()
                    ? ""
                    : report.lastSignature().settles().stream()
                            .map(other -> " It also replaces the conflicting version " + other.version() + ", signed"
                                    + by(other) + ".")
                            .collect(Collectors.joining());
            flow.skip(3);
            flow.paragraph(
                    (report.draft()
                                    ? "Once signed, this amendment replaces version "
                                    : "This amendment replaces version ")
                            + (report.version() - 1) + "." + settled + (reason.isBlank() ? "" : " Reason: " + reason),
                    Style.BODY.in(Style.ALERT));
        }
    }

    static void draw(Flow flow, Report report) throws IOException {
        if (report.draft()) {
            flow.paragraph(
                    "DRAFT: not signed, and not for clinical decisions.",
                    Style.BODY.inBold().in(Style.ALERT));
        }
        for (int i = report.signatures().size() - 1; i >= 0; i--) {
            Signature signature = report.signatures().get(i);
            if (signature.version() == report.version()) {
                flow.paragraph("Signed" + by(signature) + ".", Style.BODY.inBold());
            } else {
                flow.paragraph(
                        "Version " + signature.version() + " was signed" + by(signature) + "."
                                + (signature.reason().isBlank() ? "" : " Reason: " + signature.reason()),
                        Style.LABEL);
            }
        }
    }

    private static String by(Signature signature) {
        return " by " + signature.reader()
                + (signature.account().isEmpty() ? "" : " (login " + signature.account() + ")")
                + (signature.time() == null ? "" : " on " + SIGNED.format(signature.time()));
    }
}
