package org.nasion.analysis.spike.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.paper.SegmentSearch.Line;

/** Segments that passed the order and connectivity checks of a template (Park and Chang 1993, figure 4). */
public record WaveMatch(WaveTemplate template, int polarity, List<Line> lines) {
    /** Longer fits must be larger to win, but not in proportion, or the steepest scrap of a limb would. */
    private static final double DURATION_EXPONENT = 0.35;

    /** The template with more segments is the more telling; among equals, the larger and steeper fit. */
    public static final Comparator<WaveMatch> BY_MERIT = Comparator.<WaveMatch>comparingInt(
                    match -> match.lines().size())
            .thenComparingDouble(match -> match.lines().stream()
                    .mapToDouble(line -> line.amplitude() / Math.pow(line.samples(), DURATION_EXPONENT))
                    .sum());

    /** The matches of one polarity: for each first segment, the first sequence that passes. */
    public static List<WaveMatch> find(SegmentSearch search, WaveTemplate template, int polarity) {
        List<List<Line>> found = new ArrayList<>();
        for (SegmentLimits limits : template.segments()) {
            List<Line> lines = search.find(limits, polarity);
            if (lines.isEmpty()) {
                return List.of();
            }
            found.add(lines);
        }
        List<WaveMatch> matches = new ArrayList<>();
        for (Line first : found.get(0)) {
            List<Line> chain = new ArrayList<>(List.of(first));
            if (complete(chain, found, template, search)) {
                matches.add(new WaveMatch(template, polarity, List.copyOf(chain)));
            }
        }
        return matches;
    }

    private static boolean complete(
            List<Line> chain, List<List<Line>> found, WaveTemplate template, SegmentSearch search) {
        Line last = chain.get(chain.size() - 1);
        int samples = last.end() - chain.get(0).start();
        if (search.millis(samples) > template.mostMillis()) {
            return false;
        }
        if (chain.size() == found.size()) {
            return search.millis(samples) >= template.leastMillis()
                    && chain.stream().mapToInt(Line::samples).sum() >= template.leastDuty() * samples;
        }
        WaveTemplate.PairLimits pair = template.pairs().get(chain.size() - 1);
        for (Line next : found.get(chain.size())) {
            if (search.millis(next.start() - last.start()) > pair.mostMillis()) {
                break;
            }
            if (next.start() >= last.end() && connected(last, next, pair, template, search)) {
                chain.add(next);
                if (complete(chain, found, template, search)) {
                    return true;
                }
                chain.remove(chain.size() - 1);
            }
        }
        return false;
    }

    private static boolean connected(
            Line first, Line second, WaveTemplate.PairLimits pair, WaveTemplate template, SegmentSearch search) {
        int period = second.end() - first.start();
        return search.millis(period) >= pair.leastMillis()
                && search.millis(period) <= pair.mostMillis()
                && first.samples() + second.samples() >= pair.leastDuty() * period
                && second.start() - first.end() <= template.durationSpan() * period
                && Math.abs(second.startMicrovolts() - first.endMicrovolts())
                        <= template.amplitudeSpan() * Math.max(first.amplitude(), second.amplitude());
    }

    public int start() {
        return lines.get(0).start();
    }

    public int apex() {
        return lines.get(0).end();
    }

    public int sharpEnd() {
        return lines.get(template.sharpSegments() - 1).end();
    }

    /** The mean of the first two segments' amplitudes. */
    double amplitude() {
        return (lines.get(0).amplitude() + lines.get(1).amplitude()) / 2;
    }

    /** Whether two segments of the sharp part meet near the sample, the first of them heading in the direction. */
    public boolean peaksAt(int sample, int direction, int tolerance) {
        return IntStream.range(0, template.sharpSegments() - 1)
                .anyMatch(index -> polarity * template.segments().get(index).direction() == direction
                        && Math.abs(lines.get(index).end() - sample) <= tolerance);
    }
}
