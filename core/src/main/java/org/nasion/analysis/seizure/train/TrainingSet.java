package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.learning.newfm.Newfm;
import org.nasion.learning.newfm.Pattern;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** The windows of clips as weighted patterns, so that no patient, long recording or kind of variant outweighs the rest. */
final class TrainingSet {
    /** The shares of the weight. Each laboratory's calm EEG, and each kind of simulated event, has a share of its own. */
    private static final double LABELLED_SEIZURE_SHARE = 0.5;

    private static final double VARIED_SEIZURE_SHARE = 1.5;
    private static final double SIMULATED_SEIZURE_SHARE = 0.2;
    private static final double CALM_SHARE = 0.9;
    private static final double LOOK_ALIKE_SHARE = 0.4;
    private static final double CLEARER_SHARE = 0.7;
    /** A second of a seizure that a first network finds this unlikely shows nothing that could be learned. */
    private static final double INVISIBLE_LOG_ODDS = -1.5;

    private static final double TOTAL_WEIGHT = 1000;
    private static final int MOST_CALM_WINDOWS_A_CLIP = 600;
    /** The time around a labelled seizure is neither clearly in it nor clearly calm. */
    private static final long DOUBT_MICROS = 5 * Times.SECOND;

    private record Kind(String group, boolean positive) {
        Family family() {
            return Family.of(group, positive);
        }

        double share() {
            return switch (family()) {
                case LABELLED_SEIZURE -> group.equals(Clip.AS_LABELLED) ? LABELLED_SEIZURE_SHARE : VARIED_SEIZURE_SHARE;
                case CALM -> CALM_SHARE;
                default -> positive ? SIMULATED_SEIZURE_SHARE : LOOK_ALIKE_SHARE;
            };
        }
    }

    private record Stretch(String subject, Kind kind, List<float[]> windows) {}

    private final List<Stretch> stretches;

    private TrainingSet(List<Stretch> stretches) {
        this.stretches = stretches.stream()
                .filter(stretch -> !stretch.windows().isEmpty())
                .toList();
    }

    static TrainingSet of(List<Clip> clips) {
        List<Stretch> stretches = new ArrayList<>();
        for (Clip clip : clips) {
            for (Span seizure : clip.seizures()) {
                stretches.add(
                        new Stretch(clip.subject(), new Kind(clip.group(), true), windows(clip, seizure::contains)));
            }
            List<float[]> calm = windows(
                    clip,
                    time -> clip.seizures().stream()
                            .noneMatch(seizure -> seizure.widened(DOUBT_MICROS).contains(time)));
            if (clip.seizures().isEmpty() || clip.isAsLabelled()) {
                stretches.add(new Stretch(clip.subject(), new Kind(clip.group(), false), thinned(calm)));
            }
        }
        return new TrainingSet(stretches);
    }

    TrainingSet only(Family family) {
        return new TrainingSet(stretches.stream()
                .filter(stretch -> stretch.kind().family() == family)
                .toList());
    }

    boolean hasLabelled(boolean positive) {
        return stretches.stream().anyMatch(stretch -> stretch.kind().equals(new Kind(Clip.AS_LABELLED, positive)));
    }

    /** Keeps the clearer part of each seizure. Its first seconds often show nothing on the scalp, and would teach that calm EEG is a seizure. */
    TrainingSet clearer(Newfm network) {
        return new TrainingSet(stretches.stream()
                .map(stretch -> stretch.kind().positive()
                        ? new Stretch(
                                stretch.subject(),
                                stretch.kind(),
                                clearerPart(network, stretch.windows()).stream()
                                        .filter(window -> network.logOdds(window) > INVISIBLE_LOG_ODDS)
                                        .toList())
                        : stretch)
                .toList());
    }

    static List<float[]> clearerPart(Newfm network, List<float[]> windows) {
        double[] scores = windows.stream().mapToDouble(network::logOdds).toArray();
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -scores[index]))
                .limit((long) Math.ceil(CLEARER_SHARE * scores.length))
                .map(windows::get)
                .toList();
    }

    /** Each kind has its share of the weight; within it, a subject counts by the square root of their windows. */
    List<Pattern> patterns() {
        Map<Kind, Map<String, List<float[]>>> kinds = stretches.stream()
                .collect(Collectors.groupingBy(
                        Stretch::kind,
                        LinkedHashMap::new,
                        Collectors.groupingBy(
                                Stretch::subject,
                                TreeMap::new,
                                Collectors.flatMapping(stretch -> stretch.windows().stream(), Collectors.toList()))));
        double shares = kinds.keySet().stream().mapToDouble(Kind::share).sum();
        List<Pattern> patterns = new ArrayList<>();
        kinds.forEach((kind, subjects) -> {
            double roots = subjects.values().stream()
                    .mapToDouble(windows -> Math.sqrt(windows.size()))
                    .sum();
            for (List<float[]> windows : subjects.values()) {
                double weight = TOTAL_WEIGHT * kind.share() / shares / roots / Math.sqrt(windows.size());
                windows.forEach(window -> patterns.add(new Pattern(window, kind.positive(), weight)));
            }
        });
        return patterns;
    }

    private static List<float[]> windows(Clip clip, LongPredicate wanted) {
        FeatureTrack track = clip.track();
        return IntStream.range(0, track.features().size())
                .filter(step -> wanted.test(track.spanOf(step).middleMicros()))
                .mapToObj(step -> track.features().get(step))
                .filter(features -> features.length > 0)
                .toList();
    }

    private static List<float[]> thinned(List<float[]> windows) {
        int stride = Math.max(2, windows.size() / MOST_CALM_WINDOWS_A_CLIP);
        return IntStream.iterate(0, index -> index < windows.size(), index -> index + stride)
                .mapToObj(windows::get)
                .toList();
    }
}
