package org.nasion.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.format.ChannelMapping;
import org.nasion.format.EdfBuilder;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.seizure.Aspect;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.report.ChosenPage;
import org.nasion.report.Department;
import org.nasion.report.PageSettings;
import org.nasion.report.Paper;
import org.nasion.report.Part;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.form.Classification;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Topic;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/** A name that Nasion does not know is put into every text field, and must come out of no de-identified export. */
class PlantedNameTest {
    private static final String NAME = "Zabriskie";

    private final Path folder;

    PlantedNameTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Path recording() {
        EdfBuilder edf = EdfBuilder.edf(40).marked("EDF+C");
        List<String> labels = List.of("Fp1-" + NAME, "F7-" + NAME, NAME + " 1", "ECG " + NAME, "X1");
        labels.forEach(label -> edf.signal(label, 128, sample -> (sample * (7 + label.length())) % 61 - 30));
        edf.signal("Resp", "Zabriski", "-1 1 -9 9", 1, sample -> 0)
                .annotations(30, record -> "+" + record + "||~" + (record == 2 ? "+2|" + NAME + "|~" : ""));
        int signals = labels.size() + 2;
        // The technician, a transducer and a prefilter.
        return edf.field(88, 80, "Startdate 12-FEB-2012 " + NAME + " " + NAME + " " + NAME)
                .field(256 + 16 * signals, 80, NAME)
                .field(256 + 136 * signals, 80, "LP:30Hz " + NAME)
                .write(folder.resolve(NAME + ".edf"));
    }

    private static void plant(Study study) {
        Review review = study.review();
        Reviewer reviewer = study.workspace().reviewers().named("Dr " + NAME + "son");
        Scripted.run(review, Scripted.spikes("one", 10, 20));
        review.decide(
                reviewer,
                List.of(
                        Change.add(new Finding(MarkKind.SPIKE, NAME, Span.ofSeconds(4, 0.05), List.of("F7")))
                                .withComment(NAME),
                        Change.add(new Finding(MarkKind.SPIKE, "spike", Span.ofSeconds(5, 0.05), List.of(NAME + " 1"))),
                        Change.add(new Finding(MarkKind.SEIZURE, NAME, Span.ofSeconds(25, 10), List.of(NAME + " 1"))),
                        Change.add(new Finding(MarkKind.NOTE, NAME, Span.ofSeconds(6, 0), List.of()))
                                .withComment(NAME),
                        Change.reject(Scripted.idAt(review, 0), NAME)));
        study.setBadElectrodes(Set.of("ECG " + NAME));
        String seizure = review.marks().stream()
                .filter(mark -> mark.kind() == MarkKind.SEIZURE)
                .findFirst()
                .orElseThrow()
                .id();
        Map<Aspect, String> answers =
                Arrays.stream(Aspect.values()).collect(Collectors.toMap(aspect -> aspect, aspect -> NAME));
        review.decide(
                reviewer, List.of(Change.describe(seizure, new SeizureDescription(answers, OptionalLong.empty()))));
        Reports reports = new Reports(study);
        reports.edit(draft -> draft.withEntries(entries -> {
            Entries planted = entries.with(Classification.ABNORMAL);
            for (Topic topic : Topic.values()) {
                planted = planted.withEdit(topic.key(), new Entries.Edit(NAME, NAME));
            }
            return planted.withEdit(NAME, new Entries.Edit(NAME, NAME));
        }));
        new Stationery(study.workspace()).setDepartment(new Department(NAME, NAME, Paper.A4));
        review.documents().write("video/1/" + NAME + ".avi", "0\n" + NAME + ".avi");
        review.documents().write("settings/1/of-a-later-release", NAME);
        DisplaySettings display = DisplaySettings.CLINICAL.withMontage(Montage.parse(NAME, "Fp1-F7"));
        ChosenPage page = new ChosenPage(Span.ofSeconds(2, 8), PageSettings.of(display), NAME);
        new Reports(study)
                .edit(draft -> draft.withPages(List.of(
                                page, ChosenPage.from(0, study.recording().info(), "")))
                        .withSettings(page.settings())
                        .withText(Part.IMPRESSION, NAME));
    }

    private static String textOf(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        StringBuilder text = new StringBuilder(new String(bytes, StandardCharsets.ISO_8859_1));
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        String all = text.toString();
        Matcher attached = Pattern.compile("\"(JVBERi[^\"]+)").matcher(all);
        byte[] pdf = attached.find()
                ? Base64.getDecoder().decode(attached.group(1))
                : Arrays.copyOfRange(bytes, Math.max(0, all.indexOf("%PDF")), all.contains("%PDF") ? bytes.length : 0);
        if (pdf.length > 0) {
            try (PDDocument document = Loader.loadPDF(pdf)) {
                return all + new PDFTextStripper().getText(document);
            }
        }
        return all;
    }

    @Test
    void noExportHoldsIt() throws IOException {
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"));
                Study study =
                        Study.open(workspace, recording(), OpenOptions.NONE.withMapping(Map.of("X1", "T3-" + NAME)))) {
            plant(study);
            for (String extension : List.of("tsv", "csv", "edf", "bdf", "nasion", "pdf", "fhir.json", "dcm")) {
                Path plain = folder.resolve("plain." + extension);
                Path clean = folder.resolve("clean." + extension);
                Exports.STANDARD.write(study, plain, Deidentification.OFF, Progress.NONE);
                Exports.STANDARD.write(study, clean, Deidentification.of(study), Progress.NONE);

                assertThat(textOf(plain)).as(extension).contains(NAME);
                assertThat(textOf(clean)).as(extension).doesNotContainIgnoringCase("Zabris");
            }
            assertThat(textOf(folder.resolve("clean.json"))).doesNotContainIgnoringCase("Zabris");
        }
        try (Recording copy = Recordings.open(folder.resolve("clean.edf"))) {
            assertThat(copy.info().channels())
                    .extracting(channel -> ChannelMapping.describe(channel.lead()))
                    .containsExactly("Fp1-R1", "F7-R1", "EEG", "ECG", "T7-R1", "OTHER");
            assertThat(copy.info().channels().get(0).prefilter()).isEqualTo("LP:30Hz");
        }
    }

    @Test
    void anExportOpenedInTheSameWorkspaceIsNotSwappedASecondTime() {
        EdfBuilder edf = EdfBuilder.edf(60);
        Random random = new Random(1);
        List.of("EEG F7-Ref", "EEG F8-Ref", "EEG Cz-Ref")
                .forEach(label -> edf.signal(label, 128, sample -> random.nextInt(200)));
        Path source = edf.write(folder.resolve("swapped.edf"));
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"))) {
            try (Study study = Study.open(
                    workspace, source, OpenOptions.NONE.withMapping(Map.of("EEG F7-Ref", "F8", "EEG F8-Ref", "F7")))) {
                Exports.STANDARD.write(study, folder.resolve("copy.edf"), Deidentification.OFF, Progress.NONE);
            }
            try (Study copy = Study.open(workspace, folder.resolve("copy.edf"));
                    Study again =
                            Study.open(workspace, source, OpenOptions.NONE.withMapping(Map.of("EEG F7-Ref", "T4")))) {
                assertThat(copy.recording().info().channels().get(0).lead().electrode())
                        .hasToString("F8");
                assertThat(again.recording().info().channels().get(0).lead().electrode())
                        .hasToString("T8");
            }
        }
    }
}
