package org.nasion.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.mark.Mark;
import org.nasion.review.AnalysisState;
import org.nasion.study.Study;

/** Tells whose an events table in an output folder is, so that one recording's never replaces another's of the same name. */
final class TableOwners {
    private static final String DOCUMENT = "table/1/";
    private static final int HEAD_BYTES = 256 << 10;
    private static final int DIGITS = 32;

    enum Owner {
        /** There is no table, or only one of another program's, which is set aside. */
        NOBODY,
        /** Written for this very file. */
        THIS_FILE,
        /** Written for the same recording, wherever it lay. */
        THIS_RECORDING,
        ANOTHER,
        /** Written elsewhere, with other models. */
        UNKNOWN
    }

    private final Study study;
    private final List<Mark> marks;

    TableOwners(Study study, List<Mark> marks) {
        this.study = study;
        this.marks = marks;
    }

    /** By the workspace's record or, for a table from another workspace, by its ids. */
    Owner of(Path table) {
        if (!Files.isRegularFile(table) || EventsTable.isForeign(table)) {
            return Owner.NOBODY;
        }
        return study.workspace()
                .documents()
                .read(DOCUMENT + key(table))
                .map(noted -> noted.endsWith(place())
                        ? Owner.THIS_FILE
                        : noted.startsWith(study.review().fingerprint()) ? Owner.THIS_RECORDING : Owner.ANOTHER)
                .orElseGet(() -> byIds(table));
    }

    void note(Path table) {
        try {
            study.workspace()
                    .documents()
                    .write(DOCUMENT + key(table), study.review().fingerprint() + " " + place());
        } catch (ProblemException workspaceFull) {
            // The table is whole, and its ids still tell whose it is.
        }
    }

    /** The same model gives the same recording the same ids. */
    private Owner byIds(Path table) {
        int id = EventsTable.COLUMNS.indexOf("id");
        int model = EventsTable.COLUMNS.indexOf("model");
        List<String[]> rows = new String(DataFile.head(table, HEAD_BYTES), StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(cells -> cells.length > model + 1)
                .toList();
        Set<String> ids = rows.stream().map(cells -> cells[id]).collect(Collectors.toSet());
        if (marks.stream().anyMatch(mark -> ids.contains(mark.id()))) {
            return Owner.THIS_RECORDING;
        }
        List<AnalysisState> states = study.review().results().states();
        return rows.stream()
                        .anyMatch(cells -> states.stream()
                                .anyMatch(state -> state.version().startsWith(cells[model])))
                ? Owner.ANOTHER
                : Owner.UNKNOWN;
    }

    private String place() {
        return study.file().map(TableOwners::key).orElse(study.review().fingerprint());
    }

    private static String key(Path file) {
        return Digests.hex(file.toAbsolutePath().normalize().toString(), DIGITS);
    }
}
