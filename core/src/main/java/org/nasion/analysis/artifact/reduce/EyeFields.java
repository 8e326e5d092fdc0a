package org.nasion.analysis.artifact.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.learning.stats.Stats;
import org.nasion.mark.Detection;
import org.nasion.recording.Recording;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** Learns a recording's own blinks and glances, from the detector's marks in a fixed choice of blocks. */
final class EyeFields {
    private static final int MOST_BLOCKS = 16;
    private static final int ENOUGH_BLINKS = 30;
    private static final int LEAST_GLANCES = 3;
    private static final double LEAST_MICROVOLTS = 65;
    /** A wave that keeps more than this of its size at F3 and F4 may come from the brain. */
    private static final double MOST_BEHIND_FRONT = 0.55;

    private final List<Moments> blinks, glances, quiet;
    private int blinkCount, glanceCount;

    /** Sums of a group's slow waves over some stretches. */
    static final class Moments {
        final double[][] products;
        /** Of each stretch, the channels at its middle. */
        final List<float[]> middles = new ArrayList<>();

        long samples;

        Moments(int size) {
            products = new double[size][size];
        }

        void add(float[][] rows, int from, int to) {
            Sources.addProducts(products, rows, from, to, 1);
            samples += to - from;
            float[] middle = new float[rows.length];
            for (int row = 0; row < rows.length; row++) {
                middle[row] = rows[row][(from + to) / 2];
            }
            middles.add(middle);
        }

        double[][] covariance() {
            return Arrays.stream(products)
                    .map(row -> Arrays.stream(row)
                            .map(sum -> sum / (double) Math.max(1, samples))
                            .toArray())
                    .toArray(double[][]::new);
        }
    }

    EyeFields(ScalpReader reader, Analysis detector, List<ChannelGroup> groups) {
        blinks = groups.stream().map(group -> new Moments(group.size())).toList();
        glances = groups.stream().map(group -> new Moments(group.size())).toList();
        quiet = groups.stream().map(group -> new Moments(group.size())).toList();
        List<Span> cores = reader.scalp().sensors().isEmpty() ? List.of() : reader.cores();
        int count = Math.min(MOST_BLOCKS, cores.size());
        // In bit-reversed order, the first few blocks are already spread over the recording.
        for (int turn = 0; turn < MOST_BLOCKS && blinkCount < ENOUGH_BLINKS; turn++) {
            int place = Integer.reverse(turn) >>> (Integer.SIZE - Integer.numberOfTrailingZeros(MOST_BLOCKS));
            if (place < count) {
                Span core = cores.get(place * cores.size() / count);
                learn(
                        reader.recording(),
                        groups,
                        core,
                        detector.analyze(reader.read(core)).detections());
            }
        }
    }

    /** For the group with that index: blinks, then glances, as far as the recording has shown any. */
    List<EyeReducer> reducers(int group, double rateHz) {
        List<EyeReducer> reducers = new ArrayList<>();
        if (blinkCount > 0) {
            EyeReducer.of(blinks.get(group), quiet.get(group), true, rateHz).ifPresent(reducers::add);
        }
        if (glanceCount >= LEAST_GLANCES) {
            EyeReducer.of(glances.get(group), quiet.get(group), false, rateHz).ifPresent(reducers::add);
        }
        return reducers;
    }

    private void learn(Recording recording, List<ChannelGroup> groups, Span core, List<Detection> marks) {
        List<Span> blinkSpans = eyeMarks(marks, "blink"), glanceSpans = eyeMarks(marks, "gaze");
        if (blinkSpans.isEmpty() && glanceSpans.isEmpty()) {
            return;
        }
        blinkCount += blinkSpans.size();
        glanceCount += glanceSpans.size();
        Segment segment = recording.info().segments().stream()
                .filter(each -> each.span().contains(core.startMicros()))
                .findFirst()
                .orElseThrow();
        for (int index = 0; index < groups.size(); index++) {
            ChannelGroup group = groups.get(index);
            long from = Math.round(Times.seconds(core.startMicros() - segment.startMicros()) * group.rateHz());
            Signals read = group.read(
                    recording,
                    segment,
                    from,
                    Math.min(group.samplesIn(segment), from + Math.round(core.durationSeconds() * group.rateHz())));
            Signals slow = read.withRows(EyeReducer.band(group.rateHz()).applyZeroPhase(read.rows()));
            addSpans(blinks.get(index), slow, blinkSpans);
            addSpans(glances.get(index), slow, glanceSpans);
            addQuietHalf(quiet.get(index), slow);
        }
    }

    /** Those of one cause that no other artifact but muscle spoils. */
    private static List<Span> eyeMarks(List<Detection> marks, String cause) {
        return marks.stream()
                .filter(mark -> mark.shownByDefault()
                        && ArtifactEvidence.read(mark.finding(), mark.evidence())
                                .filter(evidence -> evidence.cause().endsWith(cause) && isPlain(evidence))
                                .isPresent())
                .map(mark -> mark.finding().span())
                .filter(span -> marks.stream()
                        .noneMatch(other ->
                                other.shownByDefault() && other.finding().span().overlaps(span) && isSudden(other)))
                .toList();
    }

    private static boolean isSudden(Detection mark) {
        return mark.evidence().get("pop").length > 0
                || mark.evidence().get("swing").length > 0
                || mark.evidence().get("saturated").length > 0;
    }

    private static boolean isPlain(ArtifactEvidence evidence) {
        double front = meanAt(evidence, "Fp1", "Fp2"), behind = meanAt(evidence, "F3", "F4");
        return evidence.measures().getOrDefault("microvolts", 0.0) >= LEAST_MICROVOLTS
                && !(evidence.cause().equals("blink") && behind > MOST_BEHIND_FRONT * front);
    }

    private static double meanAt(ArtifactEvidence evidence, String... names) {
        return Arrays.stream(names)
                .map(evidence.microvolts()::get)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(Double.NaN);
    }

    private static void addSpans(Moments moments, Signals slow, List<Span> spans) {
        for (Span span : spans) {
            int from = Math.max(0, slow.sampleAt(span.startMicros())),
                    to = Math.min(slow.length(), slow.sampleAt(span.endMicros()));
            if (to > from) {
                moments.add(slow.rows(), from, to);
            }
        }
    }

    private static void addQuietHalf(Moments moments, Signals slow) {
        int length = (int) (slow.rateHz() / 2), count = slow.length() / length;
        double[] powers = IntStream.range(0, count)
                .mapToDouble(piece -> Arrays.stream(slow.rows())
                        .mapToDouble(row -> Stats.dot(row, piece * length, row, piece * length, length))
                        .sum())
                .toArray();
        double median = Stats.median(powers);
        for (int piece = 0; piece < count; piece++) {
            if (powers[piece] <= median) {
                moments.add(slow.rows(), piece * length, (piece + 1) * length);
            }
        }
    }
}
