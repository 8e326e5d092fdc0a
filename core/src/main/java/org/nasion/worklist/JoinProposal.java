package org.nasion.worklist;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.nasion.base.ProblemException;
import org.nasion.format.joined.StudyFile;
import org.nasion.study.Joins;

/** One patient's consecutive files, which may be one study. */
public record JoinProposal(List<StudyRow> pieces) {
    /** Files that a listed study covers already, signed ones and those out of reach are left out. It reads the studies' files. */
    public static List<JoinProposal> among(List<StudyRow> rows) {
        Set<Path> covered = new HashSet<>();
        Map<Path, StudyRow> loose = new HashMap<>();
        for (StudyRow row : rows) {
            if (!row.problem().isEmpty() || row.file().start().isEmpty()) {
                continue;
            }
            if (row.path().toString().endsWith(".study")) {
                covered.addAll(piecesOf(row.path()));
            } else if (row.state() != StudyState.SIGNED) {
                loose.put(row.path(), row);
            }
        }
        loose.keySet().removeAll(covered);
        return Joins.proposals(loose.values().stream()
                        .map(row -> new Joins.Candidate(
                                row.path(),
                                row.file().patientKey(),
                                LocalDateTime.parse(row.file().start()),
                                row.file().durationMicros()))
                        .toList())
                .stream()
                .map(files -> new JoinProposal(files.stream()
                        .map(file -> Objects.requireNonNull(loose.get(file)))
                        .toList()))
                .toList();
    }

    private static List<Path> piecesOf(Path study) {
        try {
            return StudyFile.pieces(study).stream()
                    .map(piece -> piece.toAbsolutePath().normalize())
                    .toList();
        } catch (ProblemException gone) {
            return List.of();
        }
    }

    public List<Path> files() {
        return pieces.stream().map(StudyRow::path).toList();
    }
}
