package org.nasion.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nasion.base.Progress;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.recording.Span;
import org.nasion.report.ChosenPage;
import org.nasion.report.Department;
import org.nasion.report.EegPage;
import org.nasion.report.PageSettings;
import org.nasion.report.Paper;
import org.nasion.report.Part;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.Studies;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.Waves;

class ReportPdfTest {
    private static final Pattern PATH_POINT = Pattern.compile("(?m)^(\\S+) (\\S+) ([ml])$");

    @TempDir
    Path folder;

    private Workspace workspace;
    private Study study;
    private Reports reports;

    @BeforeEach
    void openAPulseOfMinusSeventyMicrovoltsOnF7() {
        workspace = Workspace.open(folder);
        study = Study.of(
                workspace,
                Studies.recording(
                        name -> Waves.of(256, 40, time -> name.equals("F7") && time >= 2 && time < 3 ? -70 : 0)));
        reports = new Reports(study);
    }

    @AfterEach
    void close() {
        study.close();
        workspace.close();
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void thePulseIsTenByThirtyMillimetresOnPaperWithNegativeUp(Paper paper) throws IOException {
        List<List<Point2D>> traces = tracesOf(ReportPdf.ofPage(reports.heading(), unfilteredPage(), paper, false));
        assertThat(traces).hasSize(18);
        assertPulse(traces.get(0), -10, 30);
        assertPulse(traces.get(1), 10, 30);
    }

    @Test
    void aPageTooLongForASheetContinuesOrIsSlowedAndSaysSo() throws IOException {
        assertThat(Studies.pagesOf(ReportPdf.ofPage(reports.heading(), unfilteredPage(), Paper.A4, false)
                        .bytes()))
                .hasSize(2)
                .allMatch(page -> page.contains("7 µV/mm and 30 mm/s"))
                .last()
                .asString()
                .contains("23:59:40");
        Pdf fitted = ReportPdf.ofPage(reports.heading(), unfilteredPage(), Paper.A4, true);
        assertThat(Studies.pagesOf(fitted.bytes())).singleElement().asString().contains("25 mm/s");
        assertPulse(tracesOf(fitted).get(1), 10, 25);
    }

    @Test
    void everyPageNamesDepartmentPatientStateAndNumberAndLongTextIsWhole() {
        new Stationery(workspace).setDepartment(new Department("Harbour Clinic", "1 Quay", Paper.LETTER));
        study.review().decide(List.of(Studies.discharge(2, "F7")));
        String history = IntStream.range(0, 1500).mapToObj(i -> "word" + i).collect(Collectors.joining(" ")) + " "
                + "x".repeat(900);
        reports.edit(draft -> draft.withText(Part.HISTORY, history));
        List<String> pages = Studies.pagesOf(
                ReportPdf.of(reports.current(Progress.NONE), Paper.LETTER).bytes());
        assertThat(pages).hasSizeGreaterThan(3);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .contains(
                            "Harbour Clinic",
                            "Marta Quill",
                            "MRN-4471",
                            "DRAFT",
                            "Page " + (i + 1) + " of " + pages.size(),
                            "not an approved medical device");
        }
        assertThat(Pattern.compile("word\\d+").matcher(String.join(" ", pages)).results())
                .hasSize(1500);
    }

    @Test
    void koreanAndOtherScriptsCanBeSearched() {
        assumeTrue(
                InstalledFonts.SYSTEM.covering('뇌').isPresent()
                        && InstalledFonts.SYSTEM.covering('ש').isPresent(),
                "needs fonts-nanum and fonts-dejavu-core");
        List<String> words = List.of("좌측 측두엽 극파", "first findings", "Эпилепсия", "שלום");
        String decomposed = java.text.Normalizer.normalize(String.join("\n", words), java.text.Normalizer.Form.NFD);
        reports.edit(draft -> draft.withText(Part.IMPRESSION, decomposed + "\n\t\u0000\uFEFF"));
        Pdf pdf = ReportPdf.of(reports.current(Progress.NONE), Paper.A4);
        assertThat(pdf.warnings()).isEmpty();
        assertThat(Studies.pagesOf(pdf.bytes()).get(0)).contains(words);
    }

    @Test
    void rightToLeftTextMirrorsItsSignsAndEachWrappedLineKeepsItsDirection() throws IOException {
        try (PDDocument document = new PDDocument();
                Fonts fonts = new Fonts(document, new InstalledFonts(List.of()))) {
            assertThat(seen(fonts, "משרעת > 50 (שמאל)")).isEqualTo("(לאמש) 50 < תערשמ");
            assertThat(seen(fonts, "amplitude > 50")).isEqualTo("amplitude > 50");
            String second = new TextMeasure(fonts)
                    .wrap("משרעתמשרעתמשרעת EEG תקין.", Style.BODY, 39)
                    .get(1);
            assertThat(seen(fonts, second)).isEqualTo(".ןיקת EEG");
        }
    }

    /** The characters as they are drawn, from left to right. */
    private static String seen(Fonts fonts, String line) throws IOException {
        return fonts.runs(line).stream().map(Fonts.Run::text).collect(Collectors.joining());
    }

    @Test
    void aMissingOrDamagedFontGivesAWarningAndStandIns() throws IOException {
        Files.writeString(folder.resolve("broken.ttf"), "no font");
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "뇌파 normal 🧠 \uD800"));
        Pdf pdf = ReportPdf.of(
                reports.current(Progress.NONE),
                Paper.A4,
                new InstalledFonts(List.of(folder, folder.resolve("absent"))));
        assertThat(pdf.warnings())
                .anyMatch(warning -> warning.contains("Hangul") && warning.contains("fonts-nanum"))
                .noneMatch(warning -> warning.contains("뇌"));
        assertThat(Studies.pagesOf(pdf.bytes()).get(0)).contains("□□ normal □");
    }

    private EegPage unfilteredPage() {
        return reports.read(new ChosenPage(
                Span.ofSeconds(0, 10), PageSettings.of(DisplaySettings.CLINICAL.withFilters(DisplayFilters.OFF)), ""));
    }

    private static void assertPulse(List<Point2D> trace, double upwardMillimetres, double widthMillimetres) {
        double baseline = trace.get(0).getY();
        List<Point2D> top = trace.stream()
                .filter(point -> Math.abs(point.getY() - baseline) > 1)
                .toList();
        assertThat(top)
                .allSatisfy(point -> assertThat(point.getY() - baseline).isCloseTo(upwardMillimetres, within(0.02)));
        assertThat(top.get(top.size() - 1).getX() - top.get(0).getX()).isCloseTo(widthMillimetres, within(0.15));
    }

    /** The long paths of the first page, read from its content stream, in millimetres with y upwards. */
    private static List<List<Point2D>> tracesOf(Pdf pdf) throws IOException {
        List<List<Point2D>> paths = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf.bytes());
                InputStream content = document.getPage(0).getContents()) {
            Matcher point = PATH_POINT.matcher(new String(content.readAllBytes(), StandardCharsets.ISO_8859_1));
            while (point.find()) {
                if (point.group(3).equals("m")) {
                    paths.add(new ArrayList<>());
                }
                paths.get(paths.size() - 1)
                        .add(new Point2D.Double(
                                Double.parseDouble(point.group(1)) * 25.4 / 72,
                                Double.parseDouble(point.group(2)) * 25.4 / 72));
            }
        }
        return paths.stream().filter(path -> path.size() > 1000).toList();
    }
}
