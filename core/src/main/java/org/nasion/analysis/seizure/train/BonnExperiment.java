package org.nasion.analysis.seizure.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.paper.PublishedFeatures;
import org.nasion.analysis.seizure.paper.PublishedTraining;
import org.nasion.base.ProblemException;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.NonOverlap;
import org.nasion.learning.newfm.Pattern;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** The experiment of Lee and Lim 2009, table 3: Bonn set A (folder Z) against set E (folder S). No model is kept from it. */
final class BonnExperiment {
    static final int SPLITS = 10;

    private static final int SEGMENTS_A_FILE = 8;
    private static final int TRAINING_SEGMENTS = 500;
    private static final int TEST_SEGMENTS = 300;
    /** 500 segments are 62.5 files. No file may be on both sides, so four training segments overlap their neighbours. */
    private static final int TRAINING_FILES = 62;

    private static final int FEWEST_INPUTS = 4;

    /** Right answers among the 300 test segments of each class. */
    record Result(long seizures, long normals, int inputs) {
        double accuracy() {
            return (double) (seizures + normals) / (2 * TEST_SEGMENTS);
        }
    }

    /** The features of a file's eight segments, then of one that lies across the first two. */
    private record File(List<float[]> segments) {}

    private final List<File> normal;
    private final List<File> seizure;

    BonnExperiment(Path folder) {
        normal = read(folder.resolve("Z"));
        seizure = read(folder.resolve("S"));
    }

    /** One random split by file. Restarts, and inputs if they are selected, are chosen by accuracy on the training segments. */
    Result run(int split, boolean selecting) {
        Random random = new Random(split);
        List<Pattern> training = new ArrayList<>();
        List<Pattern> test = new ArrayList<>();
        deal(normal, false, random, training, test);
        deal(seizure, true, random, training, test);
        Newfm whole = PublishedTraining.fit(training, training, random.nextLong());
        Newfm network = selecting ? NonOverlap.select(whole, training, FEWEST_INPUTS) : whole;
        return new Result(
                right(network, test, true),
                right(network, test, false),
                network.inputs().size());
    }

    Table table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("The paper", "24", "96.0", "100.0", "98.0", "one split"));
        for (boolean selecting : new boolean[] {false, true}) {
            List<Result> results = IntStream.range(0, SPLITS)
                    .mapToObj(split -> run(split, selecting))
                    .toList();
            DoubleSummaryStatistics accuracy =
                    results.stream().mapToDouble(Result::accuracy).summaryStatistics();
            rows.add(List.of(
                    selecting ? "Selected by non-overlap area" : "All features",
                    Table.number(mean(results, Result::inputs), 0),
                    Table.number(100 * mean(results, Result::seizures) / TEST_SEGMENTS, 1),
                    Table.number(100 * mean(results, Result::normals) / TEST_SEGMENTS, 1),
                    Table.number(100 * accuracy.getAverage(), 1),
                    Table.number(100 * accuracy.getMin(), 1) + "-" + Table.number(100 * accuracy.getMax(), 1)));
        }
        return new Table(
                "Seizures: Bonn A against E, 1,000 segments to train and 600 to test",
                List.of("NEWFM", "Features", "Sensitivity %", "Specificity %", "Accuracy %", "Range"),
                rows,
                List.of(
                        "Means of ten splits by file. The set names no subjects, so files of one person lie on both sides."));
    }

    private static double mean(List<Result> results, ToDoubleFunction<Result> figure) {
        return results.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static long right(Newfm network, List<Pattern> test, boolean positive) {
        return test.stream()
                .filter(pattern ->
                        pattern.positive() == positive && (network.logOdds(pattern.features()) > 0) == positive)
                .count();
    }

    private static void deal(
            List<File> files, boolean positive, Random random, List<Pattern> training, List<Pattern> test) {
        List<File> order = new ArrayList<>(files);
        Collections.shuffle(order, random);
        training.addAll(patterns(order.subList(0, TRAINING_FILES), TRAINING_SEGMENTS, positive));
        test.addAll(patterns(order.subList(TRAINING_FILES, order.size()), TEST_SEGMENTS, positive));
    }

    /** The first segment of every file, then the second, and so on until there are enough. */
    private static List<Pattern> patterns(List<File> files, int count, boolean positive) {
        return IntStream.range(0, count)
                .mapToObj(
                        i -> new Pattern(files.get(i % files.size()).segments().get(i / files.size()), positive, 1))
                .toList();
    }

    private static List<File> read(Path folder) {
        List<File> files = PublicData.filesIn(folder, ".txt").stream()
                .map(BonnExperiment::readFile)
                .toList();
        if (files.size() != 100) {
            throw new ProblemException(folder, "a Bonn set has 100 files, but here are " + files.size());
        }
        return files;
    }

    private static File readFile(Path file) {
        int length = PublishedFeatures.SEGMENT_SAMPLES;
        float[] signal = new float[SEGMENTS_A_FILE * length];
        try {
            List<String> lines = Files.readAllLines(file);
            for (int i = 0; i < signal.length; i++) {
                signal[i] = Float.parseFloat(lines.get(i));
            }
        } catch (IOException e) {
            throw new ProblemException(file, e);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new ProblemException(file + ": a Bonn file is 4097 lines of one number each", e);
        }
        return new File(IntStream.rangeClosed(0, SEGMENTS_A_FILE)
                .mapToObj(i -> PublishedFeatures.ofSegment(signal, i < SEGMENTS_A_FILE ? i * length : length / 2))
                .toList());
    }
}
