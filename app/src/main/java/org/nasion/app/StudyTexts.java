package org.nasion.app;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Json;
import org.nasion.recording.Times;
import org.nasion.training.Table;
import org.nasion.worklist.Counts;
import org.nasion.worklist.EarlierStudy;
import org.nasion.worklist.StudyRow;

/** The worklist for people and for scripts. */
final class StudyTexts {
    private StudyTexts() {}

    static String json(List<StudyRow> rows) {
        ArrayNode all = Json.MAPPER.createArrayNode();
        for (StudyRow row : rows) {
            Counts counts = row.counts();
            all.addObject()
                    .put("path", row.path().toString())
                    .put("patient", orNull(row.file().patient()))
                    .put("patientId", orNull(row.file().patientId()))
                    .put("start", orNull(row.file().start()))
                    .put("durationSeconds", Times.seconds(row.file().durationMicros()))
                    .put("state", row.state().word())
                    .put("seizures", counts.seizures())
                    .put("spikes", counts.spikes())
                    .put("patterns", counts.patterns())
                    .put("toDecide", counts.toDecide())
                    .put("decided", counts.decided())
                    .put("usablePercent", counts.usablePercent() < 0 ? null : Integer.valueOf(counts.usablePercent()))
                    .put("screenedBy", orNull(row.screening().reviewer()))
                    .put("summary", orNull(row.screening().summary()))
                    .put("problem", orNull(row.problem()));
        }
        return all.toString();
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    static Table table(List<StudyRow> rows) {
        return new Table(
                "Studies",
                List.of(
                        "state",
                        "patient",
                        "ID",
                        "start",
                        "minutes",
                        "seizures",
                        "spikes/h",
                        "usable",
                        "decided",
                        "screened by",
                        "file"),
                rows.stream().map(StudyTexts::cells).toList(),
                rows.stream()
                        .flatMap(row -> Stream.of(row.problem(), row.screening().summary())
                                .filter(text -> !text.isEmpty())
                                .map(text -> printable(
                                        text.contains(row.path().toString()) ? text : row.path() + ": " + text)))
                        .toList());
    }

    static Table earlier(Stream<EarlierStudy> studies) {
        return new Table(
                "The patient's other studies",
                List.of("start", "patient", "state", "confirmed seizures", "confirmed foci", "impression", "file"),
                studies.map(study -> Stream.of(
                                        study.row().file().day(),
                                        study.row().file().patient(),
                                        study.row().state().word(),
                                        Integer.toString(study.seizures()),
                                        study.foci().stream()
                                                .map(group -> group.name() + " ("
                                                        + group.members().size() + ")")
                                                .collect(Collectors.joining("; ")),
                                        study.impression(),
                                        study.row().path().toString())
                                .map(text -> text.isEmpty() ? "-" : printable(text))
                                .toList())
                        .toList(),
                List.of());
    }

    private static List<String> cells(StudyRow row) {
        Counts counts = row.counts();
        return Stream.of(
                        row.state().word(),
                        row.file().patient(),
                        row.file().patientId(),
                        row.file().day(),
                        Table.number(Times.seconds(row.file().durationMicros()) / 60, 0),
                        counts.analysed() || counts.seizures() > 0 ? Integer.toString(counts.seizures()) : "",
                        counts.analysed() ? Table.number(row.spikesAnHour(), 1) : "",
                        counts.usablePercent() < 0 ? "" : counts.usablePercent() + "%",
                        counts.decided() + "/" + counts.toDecide(),
                        row.screening().reviewer(),
                        row.path().toString())
                .map(text -> text.isEmpty() ? "-" : printable(text))
                .toList();
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}+", " ");
    }
}
