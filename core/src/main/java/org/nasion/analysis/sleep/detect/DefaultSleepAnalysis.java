package org.nasion.analysis.sleep.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Series;
import org.nasion.analysis.WholeRecording;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.sleep.Stage;

/** Proposes stretches of wake and of sleep. It tells no depth, because the public labels are too thin to show that it could. */
public final class DefaultSleepAnalysis implements Analysis {
    /** The name of the stored features: a series by epoch, and in a mark's evidence a sample of its epochs. */
    public static final String FEATURES = "sleep features";

    private static final int MOST_KEPT_EPOCHS = 40;

    private final String version;
    private final SleepModel model;

    private record Epoch(Span span, float[] features) {}

    DefaultSleepAnalysis(String version, SleepModel model) {
        this.version = version;
        this.model = model;
    }

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SLEEP;
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public BlockResult analyze(Block block) {
        List<Span> epochs = EpochFeatures.epochsOf(block.core());
        List<Optional<float[]>> features = EpochFeatures.of(CentralRows.of(block), epochs);
        List<Series> series = new ArrayList<>();
        for (int index = 0; index < epochs.size(); index++) {
            Span epoch = epochs.get(index);
            features.get(index)
                    .ifPresent(values -> series.add(
                            new Series(FEATURES, epoch.startMicros(), epoch.durationMicros(), values.length, values)));
        }
        return new BlockResult(List.of(), series);
    }

    @Override
    public List<Detection> finish(WholeRecording whole) {
        List<Detection> stretches = new ArrayList<>();
        List<Epoch> run = new ArrayList<>();
        for (Series series : whole.series(FEATURES)) {
            if (!run.isEmpty() && run.get(run.size() - 1).span().endMicros() != series.startMicros()) {
                stretches.addAll(stretchesOf(run));
                run.clear();
            }
            run.add(new Epoch(series.spanOf(0), series.values()));
        }
        stretches.addAll(stretchesOf(run));
        return stretches;
    }

    private List<Detection> stretchesOf(List<Epoch> run) {
        double[] logOdds = model.logOdds(run.stream().map(Epoch::features).toList());
        List<Detection> stretches = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= run.size(); to++) {
            if (to == run.size() || (logOdds[to] > 0) != (logOdds[from] > 0)) {
                Stage stage = logOdds[from] > 0 ? Stage.SLEEP : Stage.WAKE;
                List<Epoch> epochs = run.subList(from, to);
                stretches.add(new Detection(
                        stage.over(new Span(
                                run.get(from).span().startMicros(),
                                run.get(to - 1).span().endMicros())),
                        Arrays.stream(logOdds, from, to)
                                .map(Math::abs)
                                .map(Stats::logistic)
                                .average()
                                .orElseThrow(),
                        version,
                        stage.isAsleep()
                                ? "The central EEG resembles non-REM sleep."
                                : "The central EEG resembles wake. Drowsiness and REM sleep can look the same.",
                        evidenceOf(spread(epochs).map(Epoch::features))));
                from = to;
            }
        }
        return stretches;
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        List<Span> recorded = Spans.shared(
                List.of(finding.span()), Spans.recorded(reader.recording().info()));
        List<Span> epochs = recorded.stream()
                .flatMap(part -> EpochFeatures.epochsOf(part).stream())
                .toList();
        return evidenceOf(spread(epochs)
                .flatMap(epoch -> EpochFeatures.of(CentralRows.of(reader.read(epoch)), epoch).stream()));
    }

    private static <T> Stream<T> spread(List<T> all) {
        int kept = Math.min(MOST_KEPT_EPOCHS, all.size());
        return IntStream.range(0, kept).mapToObj(i -> all.get((int) ((i + 0.5) * all.size() / kept)));
    }

    private static Evidence evidenceOf(Stream<float[]> epochs) {
        List<float[]> kept = epochs.toList();
        float[] values = new float[kept.size() * EpochFeatures.COUNT];
        for (int i = 0; i < kept.size(); i++) {
            System.arraycopy(kept.get(i), 0, values, i * EpochFeatures.COUNT, EpochFeatures.COUNT);
        }
        return kept.isEmpty() ? Evidence.NONE : Evidence.NONE.with(FEATURES, values);
    }

    public static List<float[]> epochsIn(Evidence evidence) {
        float[] values = evidence.get(FEATURES);
        return IntStream.range(0, values.length / EpochFeatures.COUNT)
                .mapToObj(i -> Arrays.copyOfRange(values, i * EpochFeatures.COUNT, (i + 1) * EpochFeatures.COUNT))
                .toList();
    }
}
