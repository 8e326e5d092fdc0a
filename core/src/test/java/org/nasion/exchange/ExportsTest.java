package org.nasion.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nasion.review.Scripted.NORA;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Json;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.group.SpikeGroups;
import org.nasion.recording.MemoryRecording;
import org.nasion.review.Change;
import org.nasion.review.Scripted;
import org.nasion.study.Study;

class ExportsTest extends StudyFixture {
    ExportsTest(@TempDir Path folder) {
        super(folder);
    }

    private void comment(int index, String text) {
        review.decide(NORA, List.of(Change.accept(id(index)).withComment(text)));
    }

    @Test
    void theEventsTableHasOneLineAMarkAndASidecarForEveryColumn() throws IOException {
        comment(0, "two\nlines\there");
        review.decide(NORA, List.of(Change.reject(id(1), "blink")));
        Scripted.run(review, Scripted.of(AnalysisKind.ARTIFACTS, "weak", 0.2, Scripted.muscle(1, 1)));
        List<String> lines = Files.readAllLines(export("sub-1_events.tsv", Deidentification.OFF));

        assertThat(lines.stream().map(line -> line.replace('\t', '|')))
                .containsExactly(
                        "onset|duration|trial_type|subtype|channel|confidence|status|id|group|model|reviewer|comment|description|sample",
                        "10.0|0.06|spike|spike|F7|0.6|accepted|" + id(1)
                                + "|F7 assorted|one|Nora|two lines here|n/a|640",
                        "20.0|0.06|spike|spike|F7|0.6|rejected|" + id(2)
                                + "|F7 assorted|one|Nora|n/a|Reason: blink.|1280",
                        "30.0|0.06|spike|spike|F7|0.6|proposed|" + id(3) + "|F7 assorted|one|n/a|n/a|n/a|1920");
        assertThat(Json.MAPPER
                        .readTree(folder.resolve("sub-1_events.json").toFile())
                        .fieldNames())
                .toIterable()
                .containsExactly(lines.get(0).split("\t", -1));
    }

    @Test
    void aJsonFileOfSomeoneElsesIsNotReplacedByTheSidecar() throws IOException {
        Path theirs = Files.writeString(folder.resolve("x.json"), "{\"SamplingFrequency\": 256}");
        export("x.tsv", Deidentification.OFF);
        assertThat(theirs).hasContent("{\"SamplingFrequency\": 256}");
    }

    @Test
    void noCsvCellRunsAsAFormula() throws IOException {
        comment(0, "=HYPERLINK(\"x\",\"y\")");
        comment(1, " @SUM(A1);-2+3");
        comment(2, "극파, \"clear\"\nleft-sided");
        String text = Files.readString(export("marks.csv", Deidentification.OFF));

        assertThat(text.charAt(0)).isEqualTo((char) 0xfeff);
        try (CSVParser rows = CSVParser.parse(text.substring(1), CSVFormat.EXCEL)) {
            assertThat(rows.stream().map(row -> row.get(11)))
                    .containsExactly(
                            "comment", "'=HYPERLINK(\"x\",\"y\")", "' @SUM(A1);'-2+3", "극파, \"clear\"\nleft-sided");
        }
    }

    @Test
    void deidentifiedExportsHoldOnlyTheFreeTextThatWasChecked() throws IOException {
        comment(0, "Nora saw it on 2021-03-04");
        comment(1, "aunt Berta called");
        new SpikeGroups(review).rename(study.groupedMarks().all().get(0).group(), "as with Berta");
        Deidentification unchecked = Deidentification.of(study);
        for (String name : List.of("x.tsv", "x.csv", "x.nasion")) {
            assertThat(Exports.STANDARD.textsToCheck(study, Path.of(name), unchecked))
                    .containsExactly("[removed] saw it on [removed]", "aunt Berta called");
            assertThat(textOf(export(name, unchecked))).doesNotContain("Nora", "saw it", "Berta");
            assertThat(textOf(export(name, unchecked.checked(Map.of("aunt Berta called", "aunt called")))))
                    .contains("aunt called", unchecked.reviewer("Nora"))
                    .doesNotContain(
                            "Nora", "Berta", "2021-", Instant.now().toString().substring(0, 8));
        }
    }

    private static String textOf(Path file) throws IOException {
        if (!FileNames.extension(file).equals("nasion")) {
            return Files.readString(file);
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(zip.getInputStream(zip.getEntry("review.json")).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void neverOverwritesARecordingUnderAnyName() throws IOException {
        byte[] before = Files.readAllBytes(source);
        Files.createSymbolicLink(folder.resolve("link.tsv"), source);
        Files.createLink(folder.resolve("hard.csv"), source);
        Files.copy(source, folder.resolve("copy.nasion"));
        for (String name : List.of("link.tsv", "hard.csv", "copy.nasion")) {
            assertThatThrownBy(() -> export(name, Deidentification.OFF))
                    .hasMessageContainingAll(name, "never overwritten");
            assertThat(folder.resolve(name)).hasBinaryContent(before);
        }
    }

    @Test
    void replacesItsOwnEarlierExportOfSignalsUntilThatIsReviewed() {
        Path target = folder.resolve("part.edf");
        Exports exports = Exports.STANDARD.with(
                "edf",
                (from, to, deidentification, progress) ->
                        EdfWriter.write(MemoryRecording.of(List.of("Cz"), 64, new float[1][64]), to, progress));
        exports.write(study, target, Deidentification.OFF, Progress.NONE);
        exports.write(study, target, Deidentification.OFF, Progress.NONE);
        workspace.review(Recordings.fingerprint(target)).decide(List.of(Change.add(Scripted.spike(0))));
        assertThatThrownBy(() -> exports.write(study, target, Deidentification.OFF, Progress.NONE))
                .hasMessageContaining("never overwritten");
    }

    @Test
    void aTargetThatCannotBeWrittenIsNamedAndNothingIsLeft() {
        assertThatThrownBy(() -> export("absent/x.tsv", Deidentification.OFF))
                .hasMessageContainingAll("x.tsv", "no such file or folder");
        assertThatThrownBy(() -> export("x.docx", Deidentification.OFF)).hasMessageContainingAll("x.docx", ".tsv");
        assertThat(folder.toFile().list()).containsOnly("source.edf", "workspace");
    }

    @Test
    void marksTooManyToHoldWholeStillGiveEveryRowAndDecision() {
        review.decide(Scripted.TOM, List.of(Change.reject(id(0), "blink").withComment("seen")));
        List<String> notices = new ArrayList<>();
        try (Study again = Study.open(workspace, source)) {
            assertThat(EventsTable.marksOf(again, 0, notices).stream()
                            .map(mark -> List.of(mark.id(), mark.finding(), mark.confidence(), mark.verdict())))
                    .containsExactlyElementsOf(review.marks().shown().stream()
                            .map(mark -> List.of(mark.id(), mark.finding(), mark.confidence(), mark.verdict()))
                            .toList())
                    .hasSize(3);
            assertThat(again.review().isLoaded()).isFalse();
        }
        assertThat(notices).singleElement().asString().contains("no groups");
    }
}
