package org.nasion.report.hospital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.parser.StrictErrorHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Observation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Exports;
import org.nasion.group.SpikeGroups;
import org.nasion.recording.Patient;
import org.nasion.recording.Span;
import org.nasion.report.ChosenPage;
import org.nasion.report.Department;
import org.nasion.report.PageSettings;
import org.nasion.report.Paper;
import org.nasion.report.Part;
import org.nasion.report.ReportFixture;
import org.nasion.report.Stationery;
import org.nasion.report.Studies;
import org.nasion.report.form.Classification;

/** Reads the exports with HAPI, pydicom (Debian python3-pydicom) and dciodvfy (dicom3tools). */
class HospitalFormatsTest extends ReportFixture {
    private static final FhirContext FHIR = FhirContext.forR4Cached();
    private static final String PYDICOM = """
            import sys, pydicom
            d = pydicom.dcmread(sys.argv[1])
            open(sys.argv[2], 'wb').write(d.EncapsulatedDocument[:d.EncapsulatedDocumentLength])
            for e in d.iterall():
                if e.VR not in ('OB', 'SQ'): print(f'{e.keyword}={e.value}')
            """;

    @BeforeEach
    void writeAReport() {
        study.review().decide(NEUROLOGIST, List.of(seizure(40, 20).withComment("Quill stares")));
        study.review().decide(TECHNICIAN, List.of(Studies.discharge(10, "F7")));
        new Stationery(workspace).setDepartment(new Department("Harbour Clinic", "", Paper.A4));
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "One \"seizure\" <b>&\u0000\nin Müller.")
                .withPatient(new Patient("MRN-4471", "Marta Müller", "F", LocalDate.of(1984, 3, 9)))
                .withEntries(entries -> entries.with(Classification.ABNORMAL)));
        reword("Referred by", "Dr Holm");
        reword("Order number", "A-7731");
    }

    @Test
    void hapiReadsTheBundleWhoseStatusFollowsTheSigning() throws IOException {
        assertThat(reportIn(bundle(Deidentification.OFF)).getStatus().toCode()).isEqualTo("preliminary");
        reports.sign("Dr Vale", Progress.NONE);
        Bundle bundle = bundle(Deidentification.OFF);
        DiagnosticReport report = reportIn(bundle);
        assertThat(report.getStatus().toCode()).isEqualTo("final");
        assertThat(report.getCode().hasCoding("http://loinc.org", "11523-8")).isTrue();
        assertThat(report.getConclusion()).isEqualTo("One \"seizure\" <b>& \nin Müller.");
        assertThat(report.getConclusionCodeFirstRep().getCodingFirstRep().getCode())
                .isEqualTo("A");
        assertThat(report.getEffectivePeriod().getStartElement().getValueAsString())
                .startsWith("2031-05-17T23:59:30");
        assertThat(Studies.pagesOf(report.getPresentedFormFirstRep().getData()).get(0))
                .contains("Signed by Dr Vale");
        org.hl7.fhir.r4.model.Patient patient =
                (org.hl7.fhir.r4.model.Patient) report.getSubject().getResource();
        assertThat(List.of(
                        patient.getNameFirstRep().getText(),
                        patient.getIdentifierFirstRep().getValue(),
                        patient.getGender().toCode(),
                        patient.getBirthDateElement().getValueAsString()))
                .containsExactly("Marta Müller", "MRN-4471", "female", "1984-03-09");
        assertThat(report.getResult().stream()
                        .map(result -> (Observation) result.getResource())
                        .map(found -> found.getCode().getText() + " "
                                + found.getStatus().toCode()))
                .contains("Seizure 1 final", "F7 spike preliminary");

        reports.amend("Second look");
        reports.sign("Dr Vale", Progress.NONE);
        DiagnosticReport amended = reportIn(bundle(Deidentification.OFF));
        assertThat(amended.getStatus().toCode()).isEqualTo("amended");
        assertThat(amended.getIdentifierFirstRep().getValue())
                .isEqualTo(report.getIdentifierFirstRep().getValue());
    }

    @Test
    void pydicomReadsTheFileAndDciodvfyFindsNoError() throws IOException {
        reports.sign("Dr Vale", Progress.NONE);
        assertThat(dicom(Deidentification.OFF).lines())
                .contains(
                        "SOPClassUID=1.2.840.10008.5.1.4.1.1.104.1",
                        "PatientName=Marta Müller",
                        "PatientID=MRN-4471",
                        "PatientBirthDate=19840309",
                        "PatientSex=F",
                        "StudyDate=20310517",
                        "AccessionNumber=A-7731",
                        "ReferringPhysicianName=Dr Holm",
                        "VerificationFlag=VERIFIED",
                        "CodeValue=11523-8");
        assertThat(insideDicom()).contains("Signed by Dr Vale");
        assertThat(run("/usr/bin/dciodvfy", folder.resolve("report.dcm").toString()))
                .contains("EncapsulatedPDF")
                .doesNotContain("Error");
    }

    @Test
    void anIdThatDicomCannotHoldIsLeftEmptyAndTold() {
        reports.edit(draft -> draft.withPatient(new Patient("12\\34", "", "", null)));
        assertThat(Exports.STANDARD.write(study, folder.resolve("x.dcm"), Deidentification.OFF, Progress.NONE))
                .anyMatch(notice -> notice.contains("patient's ID"));
    }

    @Test
    void deidentificationCoversBothAndThePdfInside() throws IOException {
        new SpikeGroups(study.review()).rename(study.groupedMarks().all().get(0).group(), "Quill's focus");
        reports.edit(draft -> draft.withPage(new ChosenPage(
                Span.ofSeconds(5, 8),
                PageSettings.of(DisplaySettings.CLINICAL.withMontage(Montage.parse("For Quill", "F7-T7"))),
                "Quill")));
        reports.sign("Dr Vale", Progress.NONE);
        String identified =
                reportIn(bundle(Deidentification.OFF)).getIdentifierFirstRep().getValue();
        Deidentification unchecked = Deidentification.of(study);
        Deidentification checked =
                unchecked.checked(Exports.STANDARD.textsToCheck(study, folder.resolve("x.dcm"), unchecked).stream()
                        .collect(Collectors.toMap(text -> text, text -> text)));
        for (Deidentification each : List.of(unchecked, checked)) {
            DiagnosticReport report = reportIn(bundle(each));
            String json = Files.readString(folder.resolve("report.fhir.json"))
                    .replaceAll("\"data\" : \".*\"|\"size\" : \\d+|[-0-9a-f]{36}", "");
            String tags = dicom(each).replaceAll("2\\.25\\.\\d+|Length=\\d+", "");
            assertThat(List.of(
                            json,
                            tags,
                            insideDicom(),
                            String.join(
                                    " ",
                                    Studies.pagesOf(
                                            report.getPresentedFormFirstRep().getData()))))
                    .allSatisfy(text -> assertThat(text)
                            .doesNotContain(
                                    "Quill", "Marta", "Müller", "4471", "1984", "2031", "May", "23:59", "Vale", "Ash",
                                    "Holm", "7731", "Harbour", "login"));
            assertThat(tags).contains("PatientIdentityRemoved=YES");
            assertThat(json).contains("0:00:40 from start", "Right mid-temporal");
            assertThat(report.getIdentifierFirstRep().getValue()).isNotEqualTo(identified);
        }
    }

    private Bundle bundle(Deidentification deidentification) throws IOException {
        Path file = folder.resolve("report.fhir.json");
        Exports.STANDARD.write(study, file, deidentification, Progress.NONE);
        return FHIR.newJsonParser()
                .setParserErrorHandler(new StrictErrorHandler())
                .parseResource(Bundle.class, Files.readString(file));
    }

    private static DiagnosticReport reportIn(Bundle bundle) {
        return (DiagnosticReport) bundle.getEntryFirstRep().getResource();
    }

    private String dicom(Deidentification deidentification) throws IOException {
        Path file = folder.resolve("report.dcm");
        Exports.STANDARD.write(study, file, deidentification, Progress.NONE);
        String tags = run(
                "/usr/bin/python3",
                "-X",
                "utf8",
                "-c",
                PYDICOM,
                file.toString(),
                folder.resolve("inside.pdf").toString());
        assumeTrue(!tags.contains("No module named") || "true".equals(System.getenv("CI")), "needs python3-pydicom");
        return tags;
    }

    private String insideDicom() throws IOException {
        return String.join(" ", Studies.pagesOf(Files.readAllBytes(folder.resolve("inside.pdf"))));
    }
}
