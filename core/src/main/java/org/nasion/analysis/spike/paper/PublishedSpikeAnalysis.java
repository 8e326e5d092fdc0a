package org.nasion.analysis.spike.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Sensor;
import org.nasion.signal.Signals;

/**
 * Park and Chang 1993 as published: the line-segment search on each unfiltered channel, in both polarities, with
 * no context. Matches at one moment make one mark.
 */
public final class PublishedSpikeAnalysis implements Analysis {
    /** Matches whose peaks are this close, 200 ms, belong to one waveform or its slow wave. */
    private static final int ONE_EVENT_SAMPLES = 51;

    private static final int STEP_SAMPLES = Block.FAST_HZ;
    private static final int OVERLAP_SAMPLES = Block.FAST_HZ;
    private static final int MOST_LISTED = 6;

    /** Still shown when an artifact mark halves its odds, since the paper weighs no context. */
    private static final double LEAST_CONFIDENCE = 0.67;

    /** A published-method model: one "bg" of a template is {@code backgroundFactor} usual wave heights. */
    public record Parameters(int version, double backgroundFactor) {
        public Parameters {
            if (version != 1 || !(backgroundFactor > 0)) {
                throw new IllegalArgumentException("The version is unknown or the factor is not positive");
            }
        }
    }

    /** Measures the marks for the side panel and for grouping. It is no part of the method, and decides nothing. */
    public interface Measurer {
        Evidence measure(ScalpReader reader, Finding finding);

        InBlock in(Block block);

        public interface InBlock {
            /** The detection of a match at 256 Hz on these sensors. */
            Detection detection(Finding finding, double confidence, WaveMatch match, List<Integer> sensors);
        }
    }

    /** {@code size} is the match's amplitude in units of "bg". */
    private record Hit(int row, WaveMatch match, double size) {}

    private final double backgroundFactor;
    private final List<WaveTemplate> templates;
    private final Measurer measurer;
    private final String version;

    public PublishedSpikeAnalysis(
            String modelId,
            Parameters parameters,
            List<WaveTemplate> templates,
            String templatesVersion,
            Measurer measurer) {

        this.backgroundFactor = parameters.backgroundFactor();
        this.templates = templates;
        this.measurer = measurer;
        version = modelId + "+" + templatesVersion;
    }

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SPIKES;
    }

    @Override
    public String version() {
        return version;
    }

    @Override
    public int revision() {
        return 3;
    }

    @Override
    public Evidence measure(ScalpReader reader, Finding finding) {
        return measurer.measure(reader, finding);
    }

    @Override
    public BlockResult analyze(Block block) {
        List<Sensor> sensors = block.scalp().sensors();
        Collection<List<Integer>> groups = IntStream.range(0, sensors.size())
                .boxed()
                .collect(Collectors.groupingBy(row -> sensors.get(row).group()))
                .values();
        Signals signals = unfilteredAverage(block.recorded(), groups);
        WaveHeights heights = new WaveHeights(signals.rows(), groups);
        List<Hit> hits = IntStream.range(0, signals.rows().length)
                .mapToObj(row -> hits(signals.rows()[row], row, heights))
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(hit -> -hit.match().amplitude()))
                .toList();
        TreeMap<Integer, List<Hit>> events = new TreeMap<>();
        for (Hit hit : hits) {
            int apex = hit.match().apex();
            SortedMap<Integer, List<Hit>> near = events.subMap(apex - ONE_EVENT_SAMPLES, apex + ONE_EVENT_SAMPLES + 1);
            events.computeIfAbsent(near.isEmpty() ? apex : near.firstKey(), unused -> new ArrayList<>())
                    .add(hit);
        }
        Measurer.InBlock measured = measurer.in(block);
        List<Detection> detections = events.entrySet().stream()
                .filter(event -> block.core().contains(signals.microsOf(event.getKey())))
                .map(event -> detection(event.getValue(), signals, measured))
                .toList();
        return new BlockResult(detections, List.of());
    }

    /** Each sensor against the mean of those that share its reference. The block's own average is high-passed. */
    private static Signals unfilteredAverage(Signals recorded, Collection<List<Integer>> groups) {
        float[][] rows = recorded.rows().clone();
        for (List<Integer> group : groups) {
            if (group.size() > 1) {
                float[] mean = new float[recorded.length()];
                group.forEach(row -> Rows.addScaled(mean, rows[row], 1f / group.size()));
                group.forEach(row -> rows[row] = Rows.difference(rows[row], mean));
            }
        }
        return recorded.withRows(rows);
    }

    /** Searches step by step, so that the limits follow the background. */
    private List<Hit> hits(float[] samples, int row, WaveHeights heights) {
        List<Hit> hits = new ArrayList<>();
        for (int from = 0; from < samples.length; from += STEP_SAMPLES) {
            int end = from + STEP_SAMPLES;
            double unit = backgroundFactor * heights.microvolts(row, from);
            SegmentSearch search = new SegmentSearch(
                    samples, SegmentSearch.extrema(samples, from, end + OVERLAP_SAMPLES), Block.FAST_HZ, unit);
            for (WaveTemplate template : templates) {
                Stream.concat(
                                WaveMatch.find(search, template, 1).stream(),
                                WaveMatch.find(search, template, -1).stream())
                        .filter(match -> match.start() < end)
                        .forEach(match -> hits.add(new Hit(row, match, match.amplitude() / unit)));
            }
        }
        return hits;
    }

    /** The method has no score, so every match is shown; the confidence only ranks them by size. */
    private Detection detection(List<Hit> hits, Signals signals, Measurer.InBlock measured) {
        Hit largest = hits.get(0);
        WaveMatch match = hits.stream()
                .filter(hit -> hit.row() == largest.row()
                        && hit.match().apex() == largest.match().apex())
                .map(Hit::match)
                .max(WaveMatch.BY_MERIT)
                .orElseThrow();
        Span span = new Span(signals.microsOf(match.start()), signals.microsOf(match.sharpEnd()));
        List<String> channels = hits.stream()
                .map(hit -> signals.names().get(hit.row()))
                .distinct()
                .limit(MOST_LISTED)
                .toList();
        double size = hits.stream().mapToDouble(Hit::size).max().orElseThrow();
        return measured.detection(
                new Finding(MarkKind.SPIKE, match.template().waveform(), span, channels),
                Math.max(LEAST_CONFIDENCE, 2 * size / (1 + 2 * size)),
                match,
                List.of(largest.row()));
    }
}
