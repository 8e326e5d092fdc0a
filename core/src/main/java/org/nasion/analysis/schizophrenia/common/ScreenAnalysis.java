package org.nasion.analysis.schizophrenia.common;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.WholeRecording;
import org.nasion.base.ProblemException;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;

/** The schizophrenia research screen. It gives exactly one mark for a recording, which says why when there is no answer. */
public abstract class ScreenAnalysis implements Analysis {
    private static final long MINUTE_MICROS = Minute.INTERVALS * Minute.INTERVAL_MICROS;

    private final String modelId;
    private final Method method;
    private final Screen screen;
    private final BiFunction<CleanIntervals, RecordingInfo, Minute> measurer;

    protected ScreenAnalysis(Model model, Screen screen, BiFunction<CleanIntervals, RecordingInfo, Minute> measurer) {
        if (screen.version() != Screen.VERSION) {
            throw new ProblemException("The model " + model.id() + " needs features that this version of Nasion lacks");
        }
        modelId = model.id();
        method = model.method();
        this.screen = screen;
        this.measurer = measurer;
    }

    public Screen screen() {
        return screen;
    }

    public static List<String> needed(Method method) {
        return method == Method.PUBLISHED ? List.of("Cz") : Minute.ELECTRODES;
    }

    /** The best minute; empty when the recording has none of the electrodes or no samples. */
    public static Optional<CleanIntervals> bestMinute(ScalpReader reader, List<Finding> artifacts) {
        List<String> electrodes = present(reader.scalp());
        return electrodes.isEmpty() || reader.recording().info().segments().isEmpty()
                ? Optional.empty()
                : Optional.of(MinuteFinder.best(reader, electrodes, artifacts));
    }

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SCHIZOPHRENIA;
    }

    @Override
    public String version() {
        return modelId;
    }

    @Override
    public int revision() {
        return 2;
    }

    @Override
    public Optional<String> obstacle(ScalpReader reader) {
        return Optional.empty();
    }

    @Override
    public boolean readsBlocks() {
        return false;
    }

    @Override
    public BlockResult analyze(Block block) {
        return BlockResult.EMPTY;
    }

    @Override
    public List<Detection> finish(WholeRecording whole) {
        ScalpReader reader = whole.reader();
        Optional<Minute> minute = bestMinute(reader, whole.artifacts())
                .map(clean -> measurer.apply(clean, reader.recording().info()));
        Verdict verdict = judge(reader, minute);
        Span span = minuteFrom(reader, minute.map(Minute::startMicros).orElse(0L));
        List<String> channels = method == Method.PUBLISHED ? needed(method) : List.of();
        return List.of(new Detection(
                new Finding(MarkKind.SCHIZOPHRENIA_SCREEN, verdict.subtype(), span, channels),
                verdict.confidence(),
                modelId,
                verdict.description(),
                minute.map(found -> found.addTo(verdict.working())).orElse(Evidence.NONE)));
    }

    /** Measures the minute from the mark's onset. A person chose it, so artifact marks do not thin it. */
    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        List<String> electrodes = present(reader.scalp());
        Span span = minuteFrom(reader, finding.span().startMicros());
        if (electrodes.isEmpty() || span.durationMicros() == 0) {
            return Evidence.NONE;
        }
        Minute minute = measurer.apply(
                CleanIntervals.read(reader, electrodes, span, number -> false),
                reader.recording().info());
        return minute.addTo(judge(reader, Optional.of(minute)).working());
    }

    private Verdict judge(ScalpReader reader, Optional<Minute> minute) {
        List<String> present = present(reader.scalp());
        List<String> missing =
                needed(method).stream().filter(name -> !present.contains(name)).toList();
        if (!missing.isEmpty()) {
            return Verdict.indeterminate(
                    "electrodes are missing or marked bad (" + String.join(", ", missing) + ")", Evidence.NONE);
        }
        if (minute.isEmpty() || minute.get().numbers().length < Minute.FEWEST_INTERVALS) {
            int seconds = IntervalSpectrum.SECONDS
                    * minute.map(found -> found.numbers().length).orElse(0);
            return Verdict.indeterminate(
                    "too little clean signal (" + seconds + " s in the best minute; "
                            + IntervalSpectrum.SECONDS * Minute.FEWEST_INTERVALS + " s are needed)",
                    Evidence.NONE);
        }
        return reader.recording().info().simulated()
                ? Verdict.indeterminate(
                        "the EEG is simulated",
                        minute.get().serves(method) ? screen.judge(minute.get()).working() : Evidence.NONE)
                : screen.judge(minute.get());
    }

    private static List<String> present(Scalp scalp) {
        return Minute.ELECTRODES.stream()
                .filter(name -> scalp.indexOf(name) >= 0)
                .toList();
    }

    /** Up to a minute, as far as the segment goes. */
    private static Span minuteFrom(ScalpReader reader, long startMicros) {
        long end = reader.recording().info().segments().stream()
                .map(Segment::span)
                .filter(segment -> segment.contains(startMicros))
                .mapToLong(Span::endMicros)
                .max()
                .orElse(startMicros);
        return new Span(startMicros, Math.min(end, startMicros + MINUTE_MICROS));
    }
}
