package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.ResultStore;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.display.MontageLayout;
import org.nasion.display.TraceRow;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.review.Workspace;
import org.nasion.signal.Block;
import org.nasion.simulation.Demo;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.study.Study;
import org.nasion.testing.SharedData;

/**
 * The window as a user meets it, beside EDFbrowser on the same virtual screen: from launch to the first page, and from a key's
 * press to changed pixels. Both show the longitudinal montage; EDFbrowser is spared the filters. Needs Debian's xvfb, openbox
 * and edfbrowser. {@code -Dhours}, {@code -Dpresses} and {@code -Dlauncher.script} change what is measured.
 */
class PagingBenchmark {
    private static final double HOURS = Double.parseDouble(System.getProperty("hours", "24"));
    private static final int PRESSES = Integer.getInteger("presses", 60);
    private static final String LAUNCHER = System.getProperty(
            "launcher.script", SharedData.projectRoot().resolve("nasion").toString());
    private static final int LAUNCHES = 3;
    private static final int WARM_UP_PRESSES = 10;
    private static final long PAUSE_MILLIS = 120;
    private static final int MARKS = 100_000;
    private static final int TRACES_X = 805;

    @TempDir
    Path folder;

    @Test
    void pagingAndLaunchBesideEdfBrowser() throws Exception {
        Assumptions.assumeTrue(
                Stream.of("Xvfb", "openbox", "edfbrowser")
                        .allMatch(tool -> Files.isExecutable(Path.of("/usr/bin", tool))),
                "xvfb, openbox or edfbrowser is not installed");
        assertThat(new ProcessBuilder(LAUNCHER, "--version").inheritIO().start().waitFor())
                .isZero();
        Path day = simulate("day.edf", HOURS);
        try (VirtualScreen screen = new VirtualScreen(folder)) {
            Process browser = screen.start(Map.of("HOME", folder), "edfbrowser", day, browserMontage(day));
            awaitQuiet(browser);
            double theirs = page(screen, "EDFbrowser, Page Down", KeyEvent.VK_PAGE_DOWN, Double.NaN);
            stop(screen, browser);

            Process ours = launch(screen, day, folder.resolve("workspace"), "first launch, new workspace");
            Thread.sleep(3000);
            page(screen, "Nasion, Page Down while analysing", KeyEvent.VK_PAGE_DOWN, theirs);
            System.out.println(
                    isBusy(ours) ? "    (the analyses ran throughout)" : "    (NOT VALID: the analyses had ended)");
            awaitQuiet(ours);
            page(screen, "Nasion, Page Down", KeyEvent.VK_PAGE_DOWN, theirs);
            screen.millisToChange(KeyEvent.VK_D, TRACES_X);
            page(screen, "Nasion, Page Down with artifacts reduced", KeyEvent.VK_PAGE_DOWN, theirs);
            screen.millisToChange(KeyEvent.VK_D, TRACES_X);
            page(screen, "Nasion, next mark", KeyEvent.VK_N, Double.NaN);
            stop(screen, ours);
            for (int round = 0; round < LAUNCHES; round++) {
                stop(screen, launch(screen, day, folder.resolve("workspace"), HOURS + " h"));
            }
            stop(screen, launch(screen, simulate("short.edf", 0.1), folder.resolve("workspace"), "6 min"));

            Process crowded = launch(screen, day, workspaceWithManyMarks(day), "100,000 marks");
            awaitQuiet(crowded);
            page(screen, "Nasion, Page Down with 100,000 marks", KeyEvent.VK_PAGE_DOWN, theirs);
            page(screen, "Nasion, next mark of 100,000", KeyEvent.VK_N, Double.NaN);
            stop(screen, crowded);
        }
    }

    private Path simulate(String name, double hours) {
        Path file = folder.resolve(name);
        EdfWriter.write(
                Demo.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, hours * 3600, 1), 1)
                        .recording(),
                file,
                Progress.NONE);
        return file;
    }

    /** The first page has come when the traces' blue is on the screen. */
    private static Process launch(VirtualScreen screen, Path file, Path workspace, String what) throws IOException {
        long start = System.nanoTime();
        Process process = screen.start(Map.of("NASION_HOME", workspace), LAUNCHER, file);
        long shown = screen.awaitPixels(TRACES_X, rgb -> (rgb & 0xFF) - (rgb >> 16) > 40);
        System.out.printf(
                Locale.ROOT,
                "%-52s %7.2f s (%.2f s of CPU)%n",
                "Launch to first page, " + what,
                (shown - start) / 1e9,
                cpu(process).toMillis() / 1e3);
        return process;
    }

    /** The next mark may be on the same page, so N is timed on the list. */
    private static double page(VirtualScreen screen, String what, int key, double theirs) throws Exception {
        double[] millis = new double[WARM_UP_PRESSES + PRESSES];
        for (int press = 0; press < millis.length; press++) {
            millis[press] =
                    key == KeyEvent.VK_N ? screen.millisToChangeInList(key) : screen.millisToChange(key, TRACES_X);
            Thread.sleep(PAUSE_MILLIS);
        }
        double[] sorted = Arrays.stream(millis).skip(WARM_UP_PRESSES).sorted().toArray();
        double median = sorted[PRESSES / 2];
        System.out.printf(
                Locale.ROOT,
                "%-52s %7.1f ms median, %.1f ms at the 90th percentile%s%n",
                what,
                median,
                sorted[PRESSES * 9 / 10],
                Double.isNaN(theirs) ? "" : String.format(Locale.ROOT, "; %.2f times EDFbrowser", median / theirs));
        return median;
    }

    private static Duration cpu(Process process) {
        return process.info().totalCpuDuration().orElseThrow();
    }

    private static boolean isBusy(Process process) throws InterruptedException {
        Duration before = cpu(process);
        Thread.sleep(1000);
        return cpu(process).minus(before).toMillis() > 60;
    }

    private static void awaitQuiet(Process process) throws InterruptedException {
        do {
            Thread.sleep(1000);
        } while (isBusy(process));
    }

    private static void stop(VirtualScreen screen, Process process) throws InterruptedException {
        process.destroy();
        process.waitFor();
        screen.awaitEmptyDesktop();
    }

    private Path browserMontage(Path file) throws IOException {
        try (Recording recording = Recordings.open(file)) {
            List<Channel> channels = recording.info().channels();
            List<TraceRow> rows = MontageLayout.of(DisplaySettings.CLINICAL.montage(), channels, Set.of())
                    .rows();
            StringBuilder xml = new StringBuilder("<?xml version=\"1.0\"?>\n<EDFbrowser_montage>\n");
            for (TraceRow row : rows) {
                xml.append("""
                        <signalcomposition><num_of_signals>%d</num_of_signals><voltpercm>%d</voltpercm>
                        <screen_offset>0</screen_offset><polarity>-1</polarity><color>2</color>
                        <filter_cnt>0</filter_cnt><fidfilter_cnt>0</fidfilter_cnt><ravg_filter_cnt>0</ravg_filter_cnt>
                        """.formatted(
                        row.mix().weights().size(), Math.round(10 * DisplaySettings.CLINICAL.microvoltsPerMm(row))));
                row.mix()
                        .weights()
                        .forEach((channel, weight) ->
                                xml.append("<signal><edfindex>%d</edfindex><factor>%d</factor></signal>\n"
                                        .formatted(channel, Math.round(weight))));
                xml.append("</signalcomposition>\n");
            }
            return Files.writeString(
                    folder.resolve("longitudinal.mtg"),
                    xml + "<pagetime>100000000</pagetime>\n</EDFbrowser_montage>\n");
        }
    }

    /** Only names a run; the benchmark saves its results itself. */
    private record Crowd(AnalysisKind kind, String version) implements Analysis {
        @Override
        public BlockResult analyze(Block block) {
            return BlockResult.EMPTY;
        }
    }

    /** The real analyses are switched off in it, because their marks would replace these. */
    private Path workspaceWithManyMarks(Path file) throws IOException {
        Path home = folder.resolve("crowded");
        try (Workspace workspace = Workspace.open(home);
                Study study = Study.open(workspace, file)) {
            Analysis crowd = new Crowd(AnalysisKind.SPIKES, "crowd");
            ResultStore store = study.review().results().begin(study.reader(), List.of(crowd), Study.EVERYTHING);
            List<Span> cores = study.reader().cores();
            int each = MARKS / cores.size() + 1;
            for (int block = 0; block < cores.size(); block++) {
                Span core = cores.get(block);
                List<Detection> spikes = IntStream.range(0, each)
                        .mapToObj(index -> new Finding(
                                MarkKind.SPIKE,
                                "spike",
                                Span.ofSeconds(core.startSeconds() + core.durationSeconds() * index / each, 0.06),
                                List.of("F7")))
                        .map(finding -> new Detection(finding, 0.8, "crowd", "", Evidence.NONE))
                        .toList();
                store.saveBlock(block, Map.of(crowd, new BlockResult(spikes, List.of())));
            }
        }
        Files.writeString(home.resolve("window.properties"), "version=1\nanalysis.atOpening=false\n");
        return home;
    }
}
