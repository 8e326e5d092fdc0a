package org.nasion.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.Progress;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.ReportExporter;
import org.nasion.report.Part;
import org.nasion.report.ReportFixture;

/** Keys are made with OpenSSL, and signatures checked with Poppler's pdfsig (Debian poppler-utils). */
class SigningKeyTest extends ReportFixture {
    @ParameterizedTest
    @ValueSource(strings = {"rsa:2048", "ec -pkeyopt ec_paramgen_curve:prime256v1"})
    void pdfsigVerifiesTheSignatureUntilAByteChanges(String kind) throws IOException {
        write(Part.IMPRESSION, "Normal EEG.");
        reports.sign("Dr Vale", Progress.NONE);
        Path pdf = folder.resolve("report.pdf");
        assertThat(export(SigningKey.read(key(kind), "secret".toCharArray()), Deidentification.OFF))
                .noneMatch(notice -> notice.contains("key"));
        assertThat(run("/usr/bin/pdfsig", "-nocert", pdf.toString()))
                .contains("Signature is Valid", "Total document signed", "Ann Vale");

        byte[] bytes = Files.readAllBytes(pdf);
        bytes[7]++;
        Files.write(pdf, bytes);
        assertThat(run("/usr/bin/pdfsig", "-nocert", pdf.toString())).contains("Digest Mismatch");
    }

    @Test
    void aDraftAndADeidentifiedReportAreRefusedAndAnotherPersonsKeyIsTold() throws IOException {
        SigningKey key = SigningKey.read(key("ec -pkeyopt ec_paramgen_curve:prime256v1"), "secret".toCharArray());
        write(Part.IMPRESSION, "Normal EEG.");
        assertThatThrownBy(() -> export(key, Deidentification.OFF)).hasMessageContaining("draft");
        reports.sign("Dr Holm", Progress.NONE);
        assertThatThrownBy(() -> export(key, Deidentification.of(study))).hasMessageContaining("de-identified");
        assertThat(folder.resolve("report.pdf")).doesNotExist();
        assertThat(export(key, Deidentification.OFF))
                .anyMatch(notice -> notice.contains("Ann Vale") && notice.contains("Dr Holm"));
    }

    @Test
    void aWrongPasswordOrFileIsNamed() throws IOException {
        Path key = key("ec -pkeyopt ec_paramgen_curve:prime256v1");
        assertThatThrownBy(() -> SigningKey.read(key, "guess".toCharArray()))
                .hasMessageContainingAll("reader.p12", "password is wrong");
        for (String content : List.of("", "no key", "0\u0003\u0002\u0001\u0003")) {
            Files.writeString(key, content);
            assertThatThrownBy(() -> SigningKey.read(key, new char[0]))
                    .hasMessageContainingAll("reader.p12", "no PKCS#12");
        }
    }

    private List<String> export(SigningKey key, Deidentification deidentification) {
        return ReportExporter.of(null, "", key)
                .write(study, folder.resolve("report.pdf"), deidentification, Progress.NONE);
    }

    private Path key(String kind) throws IOException {
        String pem = folder.resolve("key.pem").toString();
        String certificate = folder.resolve("certificate.pem").toString();
        Path key = folder.resolve("reader.p12");
        run(Stream.concat(
                        Stream.of(
                                "/usr/bin/openssl",
                                "req",
                                "-x509",
                                "-nodes",
                                "-subj",
                                "/CN=Ann Vale",
                                "-keyout",
                                pem,
                                "-out",
                                certificate,
                                "-newkey"),
                        Stream.of(kind.split(" ")))
                .toArray(String[]::new));
        run(
                "/usr/bin/openssl",
                "pkcs12",
                "-export",
                "-inkey",
                pem,
                "-in",
                certificate,
                "-passout",
                "pass:secret",
                "-out",
                key.toString());
        return key;
    }
}
