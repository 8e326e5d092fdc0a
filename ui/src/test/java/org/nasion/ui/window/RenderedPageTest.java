package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.Parent;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.nasion.display.Montage;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.review.Change;
import org.nasion.testing.Waves;
import org.nasion.ui.feature.PageGeometry;
import org.nasion.ui.feature.StudyContext;

/** What a reader would see, measured on the pixels of the real window. The screen is calibrated to four pixels a millimetre. */
class RenderedPageTest extends WindowTestBase {
    private static final double PIXELS_PER_MM = 4;
    private static final int RATE_HZ = 256;

    private StudyContext study;

    private void show(double seconds, Map<String, DoubleUnaryOperator> signals) throws IOException {
        Files.writeString(
                workspaceFolder.resolve("window.properties"),
                "screen.pixelsPerMm=4\ndisplay.lowHz=0\ndisplay.highHz=0\ndisplay.mmPerSecond=30\n");
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        float[][] rows = names.stream()
                .map(name -> Waves.of(RATE_HZ, seconds, signals.getOrDefault(name, t -> 0)))
                .toArray(float[][]::new);
        study = open(MemoryRecording.of(names, RATE_HZ, rows), false);
    }

    private static DoubleUnaryOperator pulse(double from, double microvolts) {
        return t -> t >= from && t < from + 1 ? microvolts : 0;
    }

    /** One row alone on the page, so that all ink of its colour is its own. */
    private Image alone(String row) {
        interact(() -> study.page().change(settings -> settings.withMontage(Montage.parse("One", row))));
        await(() -> study.page().shownProperty().get().traces().size() == 1
                && study.page()
                        .shownProperty()
                        .get()
                        .traces()
                        .get(0)
                        .row()
                        .label()
                        .equals(row));
        return traces();
    }

    private Image traces() {
        study();
        return get(() -> window().stage().getScene().lookup("#traces").snapshot(null, null));
    }

    /** The rows of the columns in which there is the left side's blue. */
    private static IntSummaryStatistics ink(Image image, int fromX, int toX) {
        return IntStream.range((int) PageGeometry.HEADER, (int) image.getHeight())
                .filter(y -> IntStream.range(fromX, toX).anyMatch(x -> isInk(image, x, y)))
                .summaryStatistics();
    }

    private static boolean isInk(Image image, int x, int y) {
        Color colour = image.getPixelReader().getColor(x, y);
        return colour.getRed() < 0.6 && colour.getBlue() - colour.getRed() > 0.15;
    }

    /** How far above its resting line the trace is at a time, at 30 mm/s. */
    private static double millimetresUp(Image image, double seconds) {
        int x = (int) (seconds * 30 * PIXELS_PER_MM);
        return (ink(image, 10, 11).getAverage() - ink(image, x, x + 1).getAverage()) / PIXELS_PER_MM;
    }

    @Test
    void polarityCalibrationAndMontageArithmetic() throws IOException {
        show(30, Map.of("F7", pulse(1, -100), "C3", pulse(3, -70), "Cz", pulse(5, 133)));

        assertThat(millimetresUp(alone("Fp1-F7"), 1.5))
                .as("F7 negative, as second input")
                .isCloseTo(-100 / 7.0, within(0.2));
        assertThat(millimetresUp(alone("F7-T7"), 1.5))
                .as("F7 negative, as first input")
                .isCloseTo(100 / 7.0, within(0.2));
        keys("V");
        assertThat(millimetresUp(traces(), 1.5)).as("positive up").isCloseTo(-100 / 7.0, within(0.2));
        keys("V");

        Image square = alone("C3-P3");
        int top = ink(square, 420, 421).getMin();
        assertThat(millimetresUp(square, 3.5)).as("70 µV at 7 µV/mm").isCloseTo(10, within(0.2));
        assertThat(IntStream.range(0, 800).filter(x -> isInk(square, x, top)).count() / PIXELS_PER_MM)
                .as("1 s at 30 mm/s")
                .isCloseTo(30, within(0.3));
        keys("Down");
        assertThat(millimetresUp(traces(), 3.5)).as("at 10 µV/mm").isCloseTo(7, within(0.2));
        keys("Up");

        Image average = alone("C3-Avg");
        assertThat(millimetresUp(average, 3.5)).isCloseTo(10 * 18 / 19.0, within(0.2));
        assertThat(millimetresUp(average, 5.5)).as("a nineteenth of Cz").isCloseTo(1, within(0.2));
        interact(() -> study.page().badElectrodesProperty().set(Set.of("Cz")));
        await(() -> study.page()
                        .shownProperty()
                        .get()
                        .traces()
                        .get(0)
                        .row()
                        .mix()
                        .weights()
                        .size()
                == 18);
        assertThat(millimetresUp(traces(), 5.5)).as("with Cz bad").isCloseTo(0, within(0.2));

        interact(() -> {
            window().stage().setRenderScaleX(2);
            window().stage().getScene().getRoot().layout();
        });
        Image dense =
                get(() -> ((ImageView) ((Parent) window().stage().getScene().lookup("#traces"))
                                .getChildrenUnmodifiable()
                                .get(0))
                        .getImage());
        assertThat(dense.getWidth())
                .as("rasterised at the screen's own resolution")
                .isCloseTo(2 * average.getWidth(), within(4.0));
    }

    @Test
    void aTenMinutePageShowsAOneSampleSpikeAndNoFalseSlowWave() throws IOException {
        show(
                600,
                Map.of(
                        "F7",
                        t -> 35 * Math.sin(2 * Math.PI * 60 * t)
                                + (Math.round(t * RATE_HZ) == 300 * RATE_HZ ? -210 : 0)));
        interact(() -> study.page().change(settings -> settings.withPageSeconds(600)));
        Image page = alone("F7-T7");
        int middle = (int) page.getWidth() / 2;
        IntSummaryStatistics band = ink(page, 10, 11);
        assertThat(band.getCount() / PIXELS_PER_MM).isCloseTo(10, within(0.5));
        assertThat(IntStream.range(10, middle - 5).map(x -> ink(page, x, x + 1).getMin()))
                .containsOnly(band.getMin());
        assertThat((band.getAverage() - ink(page, middle - 2, middle + 2).getMin()) / PIXELS_PER_MM)
                .isCloseTo(30, within(0.5));
    }

    @Test
    void aPagePaintedAheadShowsAMarkThatCameMeanwhileAndEqualsAFreshPainting() throws IOException {
        show(120, Map.of("F7", t -> 40 * Math.sin(t * t)));
        Image first = alone("F7-T7");
        Span next = get(() -> Span.ofSeconds(study.page().span().endSeconds() + 1, 3));
        AtomicInteger paintedAhead = new AtomicInteger();
        interact(() -> study.addOverlay((painter, page) ->
                paintedAhead.addAndGet(page.span().equals(study.page().span()) ? 0 : 1)));
        await(() -> paintedAhead.getAndSet(0) > 0);
        study.study().review().decide(List.of(Change.add(new Finding(MarkKind.SEIZURE, "", next, List.of()))));
        await(() -> study.marks().shown().size() == 1 && paintedAhead.get() > 0);

        keys("Page Down");
        Image turned = traces();
        interact(study::repaint);
        assertThat(Arrays.mismatch(pixels(turned), pixels(traces()))).isEqualTo(-1);
        assertThat(turned.getPixelReader().getArgb(250, 100))
                .isNotEqualTo(first.getPixelReader().getArgb(250, 100));
    }

    private static int[] pixels(Image image) {
        int width = (int) image.getWidth();
        return IntStream.range(0, width * (int) image.getHeight())
                .map(at -> image.getPixelReader().getArgb(at % width, at / width))
                .toArray();
    }

    @Test
    void aLongMarkTintsAPageInItsMiddleBehindTheTraces() throws IOException {
        show(120, Map.of());
        interact(() -> study.page().goTo(60 * Times.SECOND));
        Image bare = alone("F7-T7");
        int line = ink(bare, 10, 11).getMin();
        study.study()
                .review()
                .decide(List.of(Change.add(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(30, 60), List.of()))));
        await(() -> study.marks().shown().size() == 1);
        Image marked = traces();
        assertThat(marked.getPixelReader().getArgb(10, 100))
                .isNotEqualTo(bare.getPixelReader().getArgb(10, 100));
        assertThat(marked.getPixelReader().getArgb(10, line))
                .isEqualTo(bare.getPixelReader().getArgb(10, line));
        keys("X");
        assertThat(traces().getPixelReader().getArgb(10, 100))
                .isEqualTo(bare.getPixelReader().getArgb(10, 100));
    }

    @Test
    void hugeTracesLeaveTheTimesAndTheMarksLabelsAlone() throws IOException {
        show(20, Map.of("Fp1", t -> 3000 * Math.sin(20 * t)));
        Image page = traces();
        // The left side's traces are the only strong blue on the page.
        IntPredicate inked = y -> IntStream.range(0, (int) page.getWidth())
                .mapToObj(x -> page.getPixelReader().getColor(x, y))
                .anyMatch(colour -> colour.getBlue() - colour.getRed() > 0.35);
        assertThat(IntStream.range(0, (int) PageGeometry.HEADER).filter(inked)).isEmpty();
        assertThat(inked.test((int) PageGeometry.HEADER + 1)).isTrue();
    }
}
