package org.nasion.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.base.Internal;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.TextHeader;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.study.Study;

/** The events tables of one run in one folder, under plain names or as a BIDS derivative data set. */
@Internal
public final class TableFolder {
    /** How the tables are named and described. */
    public enum Form {
        PLAIN,
        BIDS,
        /** The BIDS validator has to fetch the tags' schema, so it passes these only where it has a network. */
        BIDS_WITH_HED
    }

    private final Path folder;
    private final Form form;
    private final Map<Path, Path> planned = new HashMap<>();
    private final Set<String> reserved = new HashSet<>();

    /**
     * Names the tables before the run starts, so that a file that fails moves no other's name. Archives often repeat a name in
     * different folders: the first keeps it, and later ones get a number that is no other recording's name.
     */
    public TableFolder(Path folder, Form form, List<Path> files) {
        this.folder = form == Form.PLAIN ? folder : BidsNames.root(folder, form == Form.BIDS_WITH_HED);
        this.form = form;
        for (Path file : files) {
            if (reserve(name(file, 1))) {
                planned.put(file, name(file, 1));
            }
        }
        files.forEach(file -> planned.computeIfAbsent(
                file, repeat -> names(repeat).filter(this::reserve).findFirst().orElseThrow()));
    }

    /** Writes the shown marks of some analyses for one of the run's files, and returns notices for the user. */
    public List<String> write(Path file, Study study, Set<AnalysisKind> analyses) {
        List<String> notices = new ArrayList<>();
        List<Mark> all = EventsTable.marksOf(study, notices);
        List<Mark> marks = EventsTable.madeBy(analyses, all);
        TableOwners owners = new TableOwners(study, all);
        Path target = target(file, owners);
        SourceGuard.check(study, target);
        if (!target.equals(name(file, 1))) {
            notices.add(file + ": another recording has the same name, so this one's table is "
                    + folder.relativize(target));
        }
        if (owners.of(target) == TableOwners.Owner.UNKNOWN && (!marks.isEmpty() || hasRows(target))) {
            notices.add(target + " may be another recording's table, and is kept as " + EventsTable.setAside(target));
        }
        notices.addAll(EventsTable.keepIfForeign(target));
        notices.addAll(
                form != Form.PLAIN
                        ? writeBids(study, marks, target)
                        : EventsTable.writeTsv(marks, study.recording().info(), target));
        owners.note(target);
        return notices;
    }

    Path planned(Path file) {
        return Objects.requireNonNull(planned.get(file));
    }

    /** The table that this file had before, else the planned one, unless that is another recording's. */
    private Path target(Path file, TableOwners owners) {
        Path usual = planned(file);
        List<Path> existing = names(file).takeWhile(Files::exists).toList();
        return existing.stream()
                .filter(table -> owners.of(table) == TableOwners.Owner.THIS_FILE)
                .findFirst()
                .or(() -> Optional.of(usual).filter(table -> owners.of(table) != TableOwners.Owner.ANOTHER))
                .or(() -> existing.stream()
                        .filter(table -> owners.of(table) == TableOwners.Owner.THIS_RECORDING)
                        .findFirst())
                .orElseGet(() -> names(file)
                        .filter(table -> !Files.exists(table))
                        .filter(this::reserve)
                        .findFirst()
                        .orElseThrow());
    }

    /** BIDS readers go by trial_type alone, so a rejected seizure would be a seizure to them. */
    private List<String> writeBids(Study study, List<Mark> marks, Path target) {
        BidsNames.createFolder(Objects.requireNonNull(target.getParent()));
        List<Mark> standing = marks.stream()
                .filter(mark -> mark.status() != MarkStatus.REJECTED)
                .toList();
        List<String> notices = new ArrayList<>(BidsExporter.write(study, standing, target, form == Form.BIDS_WITH_HED));
        if (standing.size() < marks.size()) {
            notices.add(target + " leaves out " + Numbers.count(marks.size() - standing.size(), "rejected mark") + ".");
        }
        if (!study.recording().info().gaps().isEmpty()) {
            notices.add(
                    target
                            + ": the onsets count the recording's pauses. In a program that joins the stretches, such as MNE, go by the sample column.");
        }
        return notices;
    }

    private static boolean hasRows(Path table) {
        return new String(DataFile.head(table, TextHeader.HEAD_BYTES), StandardCharsets.UTF_8)
                        .lines()
                        .count()
                > 1;
    }

    /** Some file systems do not tell capitals from small letters. */
    private boolean reserve(Path table) {
        return reserved.add(table.toString().toLowerCase(Locale.ROOT));
    }

    private Stream<Path> names(Path file) {
        return Stream.iterate(1, number -> number + 1).map(number -> name(file, number));
    }

    private Path name(Path file, int number) {
        String stem = FileNames.stem(file);
        return form != Form.PLAIN
                ? BidsNames.table(folder, stem, number)
                : folder.resolve(stem + (number > 1 ? "-" + number : "") + "_events.tsv");
    }
}
