package org.nasion.trend;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nasion.mark.Mark;
import org.nasion.mark.Marks;
import org.nasion.study.Study;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** Every lane of a study, on one grid. */
public record StudyTrends(Grid grid, List<Plot> plots) {
    /** The lanes that each kind of study starts with. */
    public enum Preset {
        ROUTINE("marks", "power_left", "power_right", "asymmetry_spectrum", "spikes", "sleep", "artifact"),
        MONITORING(
                "marks",
                "rhythmicity_left",
                "rhythmicity_right",
                "power_left",
                "power_right",
                MarkTrends.BY_GROUP,
                "sleep",
                "heart_rate",
                "artifact"),
        INTENSIVE_CARE(
                "marks",
                "seizure_burden",
                "rhythmicity_left",
                "rhythmicity_right",
                "asymmetry_spectrum",
                "aeeg",
                "suppression_ratio",
                "alpha_delta",
                "heart_rate",
                "artifact");

        private final String keys;

        Preset(String... keys) {
            this.keys = String.join(" ", keys);
        }

        public List<String> keys() {
            return List.of(keys.split(" ", -1));
        }
    }

    /** Counts only the marks that pass the test. It uses the disk. */
    public static StudyTrends of(Study study, MeasuredTrends measured, Predicate<Mark> counts) {
        MarkTrends counted = new MarkTrends(
                measured.grid(),
                study.reader(),
                Marks.of(study.groupedMarks().stream().filter(counts).toList()),
                study.review().results().artifacts());
        return new StudyTrends(
                measured.grid(),
                Stream.concat(measured.plots(counted.spoiled()).stream(), counted.plots().stream())
                        .toList());
    }

    /** Those with these keys, in their order. A key of another version of Nasion is passed over. */
    public List<Plot> chosen(List<String> keys) {
        return keys.stream()
                .flatMap(key -> plots.stream().filter(plot -> plot.key().equals(key)))
                .toList();
    }
}
