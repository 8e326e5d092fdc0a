package org.nasion.report.hospital;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.nasion.base.Json;
import org.nasion.recording.Patient;
import org.nasion.report.Part;
import org.nasion.report.Report;
import org.nasion.report.Signature;
import org.nasion.report.form.Classification;
import org.nasion.report.form.Content;
import org.nasion.report.form.Line;
import org.nasion.report.form.ReportClock;
import org.nasion.report.form.Section;

/** A report as a FHIR R4 collection: a DiagnosticReport with the PDF, its patient and reader, and an Observation for each line of the description. */
public final class FhirBundle {
    private static final String LOINC = "http://loinc.org";
    private static final String HL7 = "http://terminology.hl7.org/CodeSystem/";

    private final Report report;
    private final ReportIds ids;
    private final ObjectNode bundle =
            Json.MAPPER.createObjectNode().put("resourceType", "Bundle").put("type", "collection");

    private FhirBundle(Report report, ReportIds ids) {
        this.report = report;
        this.ids = ids;
    }

    /** {@code recording} gives the identifiers. It is not written. */
    public static byte[] of(Report report, byte[] pdf, String recording) {
        FhirBundle made = new FhirBundle(report, new ReportIds(recording));
        made.diagnosticReport(pdf);
        return (made.bundle.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private void diagnosticReport(byte[] pdf) {
        ObjectNode resource = add("DiagnosticReport", "report");
        resource.withArray("identifier")
                .addObject()
                .put("system", "urn:ietf:rfc:3986")
                .put("value", url("report"));
        resource.put("status", report.draft() ? "preliminary" : report.version() > 1 ? "amended" : "final");
        code(resource.withArray("category").addObject(), HL7 + "v2-0074", "EN", "Electroneuro (EEG, EMG,EP,PSG)");
        code(resource.putObject("code"), LOINC, "11523-8", "EEG study");
        resource.set("subject", patient());
        period(resource);
        String department = report.heading().department().name();
        if (!department.isBlank()) {
            putText(add("Organization", "department"), "name", department);
            resource.withArray("performer").add(reference("department"));
        }
        if (!report.draft()) {
            signature(resource, report.lastSignature());
        }
        observations(resource);
        putText(resource, "conclusion", report.textOf(Part.IMPRESSION));
        classification(resource);
        resource.withArray("presentedForm")
                .addObject()
                .put("contentType", "application/pdf")
                .put("data", Base64.getEncoder().encodeToString(pdf))
                .put("size", pdf.length)
                .put("title", "EEG report");
    }

    private ObjectNode patient() {
        Patient patient = report.heading().patient();
        ObjectNode resource = add("Patient", "patient");
        if (!clean(patient.id()).isEmpty()) {
            putText(resource.withArray("identifier").addObject(), "value", patient.id());
        }
        if (!clean(patient.name()).isEmpty()) {
            putText(resource.withArray("name").addObject(), "text", patient.name());
        }
        resource.put("gender", Sex.of(patient).fhirCode());
        if (patient.birthDate() != null) {
            resource.put("birthDate", patient.birthDate().toString());
        }
        return reference("patient");
    }

    private void period(ObjectNode resource) {
        ReportClock clock = report.content() == null
                ? ReportClock.here(
                        report.heading().start(), report.facts().timeline().durationMicros())
                : report.content().clock();
        clock.wall()
                .ifPresent(wall -> resource.putObject("effectivePeriod")
                        .put("start", instant(wall.at(0).toOffsetDateTime()))
                        .put("end", instant(wall.at(clock.durationMicros()).toOffsetDateTime())));
    }

    private void signature(ObjectNode resource, Signature signature) {
        if (signature.time() != null) {
            resource.put("issued", instant(signature.time()));
            String reader = "reader|" + signature.reader();
            putText(add("Practitioner", reader).withArray("name").addObject(), "text", signature.reader());
            resource.withArray("resultsInterpreter").add(reference(reader));
        }
    }

    /** What only a technician confirmed stays preliminary, also in a signed report. */
    private void observations(ObjectNode resource) {
        List<Line> lines =
                report.content() == null ? List.of() : report.content().in(Section.DESCRIPTION);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            if (line.standIn()) {
                continue;
            }
            String name =
                    "line|" + (report.draft() ? "draft" : report.lastSignature().key()) + "|" + i;
            ObjectNode observation = add("Observation", name)
                    .put("status", report.draft() || !line.caveat().isEmpty() ? "preliminary" : "final");
            putText(observation.putObject("code"), "text", line.label().toString());
            observation.set("subject", reference("patient"));
            putText(observation, "valueString", line.text().toString());
            if (!line.caveat().isEmpty()) {
                observation.withArray("note").addObject().put("text", line.caveat());
            }
            resource.withArray("result").add(reference(name));
        }
    }

    private void classification(ObjectNode resource) {
        Content content = report.content();
        if (content == null || clean(content.verdict()).isEmpty()) {
            return;
        }
        ObjectNode concept = resource.withArray("conclusionCode").addObject();
        if (content.classification() == Classification.NORMAL) {
            code(concept, HL7 + "v3-ObservationInterpretation", "N", "Normal");
        } else if (content.classification() == Classification.ABNORMAL) {
            code(concept, HL7 + "v3-ObservationInterpretation", "A", "Abnormal");
        }
        putText(concept, "text", content.verdict());
    }

    private ObjectNode add(String type, String name) {
        return bundle.withArray("entry")
                .addObject()
                .put("fullUrl", url(name))
                .putObject("resource")
                .put("resourceType", type)
                .put("id", ids.of(name).toString());
    }

    private ObjectNode reference(String name) {
        return bundle.objectNode().put("reference", url(name));
    }

    private String url(String name) {
        return "urn:uuid:" + ids.of(name);
    }

    private static void code(ObjectNode concept, String system, String code, String display) {
        concept.withArray("coding")
                .addObject()
                .put("system", system)
                .put("code", code)
                .put("display", display);
    }

    private static String instant(OffsetDateTime time) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssXXX", Locale.ROOT)
                .format(time);
    }

    /** FHIR allows no empty string. */
    private static void putText(ObjectNode node, String field, String text) {
        if (!clean(text).isEmpty()) {
            node.put(field, clean(text));
        }
    }

    /** Of the control characters, FHIR allows only tabs and line ends. */
    private static String clean(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\\t\\r\\n]]", " ")
                .replaceAll("\\p{Cs}", "\uFFFD")
                .strip();
    }
}
