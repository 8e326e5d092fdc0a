package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.analysis.artifact.reduce.ReducedRecording;
import org.nasion.base.Json;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.display.reduction.Reduction;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.PageExporter;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.recording.filters.Processing;
import org.nasion.report.ChosenPage;
import org.nasion.report.EegPage;
import org.nasion.report.PageSettings;
import org.nasion.report.Paper;
import org.nasion.report.Reports;
import org.nasion.review.Workspace;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.study.Study;

class ReducedExportTest {
    @TempDir
    Path folder;

    private Path source() {
        Path file = folder.resolve("muscle.edf");
        EdfWriter.write(
                Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 200, 24, 1), 1)
                        .add(
                                EventKind.MUSCLE
                                        .recipe()
                                        .at("T7")
                                        .microvolts(60, 60)
                                        .seconds(4, 4),
                                8)
                        .recording(),
                file,
                Progress.NONE);
        return file;
    }

    @Test
    void anExportHoldsWhatThePageShowsAndSaysSoEvenWhenDeidentified() throws IOException {
        Path source = source(), target = folder.resolve("reduced.edf");
        byte[] before = Files.readAllBytes(source);
        new InWorkspace(folder.resolve("home"))
                .succeed("export", source, "--out", target, "--reduce", "muscle,eye", "--from", 7, "--deidentify");

        assertThat(source).hasBinaryContent(before);
        assertThat(new String(Files.readAllBytes(target), 0, 256, StandardCharsets.US_ASCII))
                .contains("processed");
        try (Recording original = Recordings.open(source);
                Recording exported = Recordings.open(target)) {
            Recording shown =
                    new ReducedRecording(original, Reduction.parse("eye,muscle").orElseThrow(), Set.of());
            int channel = IntStream.range(0, 19)
                    .filter(index -> Electrode.of("T7")
                            .equals(original.info().channels().get(index).lead().electrode()))
                    .findFirst()
                    .orElseThrow();
            float[] written = exported.read(List.of(new SampleRange(channel, 400, 400)))[0];
            List<SampleRange> same = List.of(new SampleRange(channel, 1800, 400));

            assertThat(exported.info().channels().stream().map(Channel::label))
                    .containsExactlyElementsOf(original.info().channels().stream()
                            .map(Channel::label)
                            .toList());
            assertThat(written).containsExactly(shown.read(same)[0], within(0.06f));
            assertThat(Stats.deviation(written, 0, 400))
                    .isLessThan(Stats.deviation(original.read(same)[0], 0, 400) / 2);
            assertThat(Processing.notice(exported.info().channels()))
                    .hasValueSatisfying(words -> assertThat(words).startsWith("Artifacts reduced (muscle, eye)"));
        }
    }

    @Test
    void aReportPageKeepsItsReductionAndSaysSo() throws IOException {
        PageSettings settings = PageSettings.of(DisplaySettings.CLINICAL.withReduction(Reduction.ALL));
        PageSettings plain = PageSettings.of(DisplaySettings.CLINICAL);
        assertThat(Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(settings), PageSettings.class))
                .isEqualTo(settings);
        assertThat(Json.MAPPER.writeValueAsString(plain)).doesNotContain("reduction");

        try (Workspace workspace = Workspace.open(folder.resolve("home"));
                Study study = Study.open(workspace, source())) {
            ChosenPage page = new ChosenPage(Span.ofSeconds(5, 10), settings, "");
            Path pdf = folder.resolve("page.pdf");
            new PageExporter(page, Paper.A4, true).write(study, pdf, Deidentification.OFF, Progress.NONE);
            try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
                assertThat(new PDFTextStripper().getText(document))
                        .contains("PROCESSED: artifacts reduced (muscle, eye, electrode, ECG)");
            }
            assertThat(travel(new Reports(study).read(page)))
                    .isLessThan(travel(new Reports(study).read(new ChosenPage(page.span(), plain, ""))) * 8 / 10);
        }
    }

    /** How far the pens move up and down. */
    private static long travel(EegPage page) {
        return page.rows().stream()
                .flatMap(row -> row.strokes().stream())
                .mapToLong(stroke -> IntStream.range(1, stroke.steps().length)
                        .map(i -> Math.abs(stroke.steps()[i] - stroke.steps()[i - 1]))
                        .sum())
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"x.edf, brain", "x.edf, 'eye,'", "x.tsv, all"})
    void anUnknownKindOrAnotherFormatIsWrongUsage(String name, String kinds) {
        Cli result = new InWorkspace(folder.resolve("home"))
                .run("export", folder.resolve("any.edf"), "--out", folder.resolve(name), "--reduce", kinds);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--reduce");
    }
}
