package org.nasion.analysis.change;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nasion.mark.Finding;
import org.nasion.training.Table;

/** True changes found and other marks made, summed over trials. */
final class Tally {
    private final Map<String, Integer> truths = new TreeMap<>();
    private final Map<String, Integer> hits = new TreeMap<>();
    private int others;
    private double minutes;

    static Tally of(Detector detector, List<Trial> trials) {
        Tally tally = new Tally();
        trials.forEach(trial -> tally.add(detector, trial));
        return tally;
    }

    void add(Detector detector, Trial trial) {
        List<Scored> marks = Scored.best(detector, trial.candidates(), 0);
        List<Finding> found = trial.found(marks);
        trial.truth().forEach(change -> truths.merge(change.subtype(), 1, Integer::sum));
        found.forEach(change -> hits.merge(change.subtype(), 1, Integer::sum));
        others += marks.size() - found.size();
        minutes += trial.minutes();
    }

    int truths() {
        return truths.values().stream().mapToInt(Integer::intValue).sum();
    }

    int hits() {
        return hits.values().stream().mapToInt(Integer::intValue).sum();
    }

    double minutes() {
        return minutes;
    }

    double othersPerMinute() {
        return others / minutes;
    }

    /** The share found of each kind of change. */
    String byKind() {
        return truths.entrySet().stream()
                .map(kind -> (kind.getKey().isEmpty() ? "unnamed" : kind.getKey()) + " "
                        + Table.number((double) hits.getOrDefault(kind.getKey(), 0) / kind.getValue(), 2))
                .collect(Collectors.joining(", "));
    }
}
