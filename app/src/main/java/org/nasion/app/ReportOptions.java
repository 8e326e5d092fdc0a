package org.nasion.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.exchange.Exports;
import org.nasion.exchange.ReportExporter;
import org.nasion.report.Paper;
import org.nasion.report.pdf.SigningKey;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of {@code export} for the report, as a PDF, a FHIR Bundle or a DICOM file. */
final class ReportOptions {
    private static final String PASSWORD_VARIABLE = "NASION_KEY_PASSWORD";

    @Option(
            names = "--paper",
            paramLabel = "SIZE",
            description = "For the report: a4 or letter. By default, the department's.")
    private @Nullable Paper paper;

    @Option(
            names = "--signed-version",
            paramLabel = "N",
            converter = Label.class,
            description =
                    "For the report: that signed version in place of the current one. One that conflicts has a letter, as in 1b.")
    private String version = "";

    @Option(
            names = "--key",
            paramLabel = "FILE.p12",
            description =
                    "For a signed report: gives the PDF a digital signature with this PKCS#12 key. The password comes from --key-password-file, "
                            + PASSWORD_VARIABLE + " or the terminal.")
    private @Nullable Path key;

    @Option(names = "--key-password-file", paramLabel = "FILE", description = "Its first line is the key's password.")
    private @Nullable Path passwordFile;

    static final class Label implements CommandLine.ITypeConverter<String> {
        @Override
        public String convert(String typed) {
            if (!typed.matches("\\+?\\d{1,9}[a-z]?")) {
                throw new CommandLine.TypeConversionException("'" + typed + "' is no version, such as 1 or 1b");
            }
            return typed;
        }
    }

    /** The exports, with the report as these options ask. */
    Exports addedTo(Exports exports, Path target) {
        if (key != null && !(exports.exporterFor(target) instanceof ReportExporter)) {
            throw new ProblemException(target, "only the report (.pdf, .fhir.json or .dcm) can be signed with --key");
        }
        return ReportExporter.of(paper, version, key == null ? null : SigningKey.read(key, password()))
                .addedTo(exports);
    }

    /** Never from an argument, which other users of the computer could read. */
    @SuppressWarnings("SystemConsoleNull") // it is null without a terminal on Java 17
    private char[] password() {
        if (passwordFile != null) {
            try {
                return Files.readString(passwordFile)
                        .lines()
                        .findFirst()
                        .orElse("")
                        .toCharArray();
            } catch (IOException e) {
                throw new ProblemException(passwordFile, e);
            }
        }
        String variable = System.getenv(PASSWORD_VARIABLE);
        if (variable != null || System.console() == null) {
            return Objects.requireNonNullElse(variable, "").toCharArray();
        }
        return Objects.requireNonNullElse(System.console().readPassword("Password of %s: ", key), new char[0]);
    }
}
