package org.nasion.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.format.ChannelMapping;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.joined.Joining;
import org.nasion.format.joined.StudyFile;
import org.nasion.format.source.Numbers;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Times;
import org.nasion.review.Review;
import org.nasion.review.Workspace;

/** Makes one study of the files in which a monitoring arrived. */
@Internal
public final class Joins {
    /** Files further apart than this are more likely two studies than one with a break. */
    private static final Duration LONGEST_PROPOSED_GAP = Duration.ofHours(2);

    private static final long NEAR_JOIN_MICROS = 5 * Times.SECOND;

    /** What was made, in one line, and what the reader should know. */
    public record Result(String summary, List<String> notices) {}

    /** A file that might be a piece. The patient is any text that is the same for one patient, and empty when unknown. */
    public record Candidate(Path file, String patient, LocalDateTime start, long durationMicros) {
        LocalDateTime end() {
            return start.plus(durationMicros, ChronoUnit.MICROS);
        }
    }

    private Joins() {}

    /** Each run of one patient's consecutive files, in order of time. Their channels are checked only when they are joined. */
    public static List<List<Path>> proposals(List<Candidate> candidates) {
        List<List<Path>> runs = new ArrayList<>();
        Candidate last = null;
        for (Candidate next : candidates.stream()
                .filter(one -> !one.patient().isBlank())
                .sorted(Comparator.comparing(Candidate::patient).thenComparing(Candidate::start))
                .toList()) {
            if (last == null
                    || !last.patient().equals(next.patient())
                    || !next.start().isAfter(last.end().minusSeconds(1))
                    || next.start().isAfter(last.end().plus(LONGEST_PROPOSED_GAP))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(next.file());
            last = next;
        }
        return runs.stream().filter(run -> run.size() > 1).toList();
    }

    /**
     * Writes the study's file, or nothing. A study among the files stands for its pieces.
     *
     * @throws ProblemException naming the file that does not fit, and why
     */
    public static Result join(Workspace workspace, List<Path> files, Path target) {
        List<Path> given = files.stream()
                .flatMap(file -> (StudyFile.is(file)
                                ? StudyFile.pieces(file)
                                : List.of(Recordings.mainFile(file).orElse(file)))
                        .stream())
                .map(Joins::whole)
                .distinct()
                .toList();
        if (given.size() < 2) {
            throw new ProblemException(target, "a study is joined from two or more different files");
        }
        Joining joining = Recordings.joining(target, given);
        List<Path> pieces = joining.files();
        if (Files.exists(target) && !StudyFile.is(target)) {
            throw new ProblemException(target, "this file is there already, and is no study. Choose another name");
        }
        Stream.concat(files.stream(), Stream.of(target))
                .filter(StudyFile::is)
                .forEach(study -> checkContinued(study, pieces));
        List<String> notices = new ArrayList<>();
        OpenOptions options = sharedOptions(workspace, pieces, notices);
        StudyFile.write(target, pieces);
        try (Study study = Study.open(workspace, target, options)) {
            RecordingInfo info = study.recording().info();
            List<Mark> decided = study.review().lightMarks().stream()
                    .filter(mark -> mark.status() != MarkStatus.PROPOSED)
                    .toList();
            notices.addAll(cutByJoins(decided, joining.offsetsMicros()));
            return new Result(
                    "Joined " + pieces.size() + " files: " + Numbers.brief(Math.rint(info.recordedSeconds()))
                            + " s recorded, " + Numbers.count(info.gaps().size(), "gap") + ", "
                            + Numbers.count(decided.size(), "decided mark"),
                    notices);
        }
    }

    /** A decided mark stands in for the study's detection, so the half of an event that lay in the other file would not show. */
    private static List<String> cutByJoins(List<Mark> decided, List<Long> offsetsMicros) {
        return decided.stream()
                .filter(mark -> mark.kind() == MarkKind.SEIZURE || mark.kind() == MarkKind.PATTERN)
                .filter(mark -> offsetsMicros.stream()
                        .skip(1)
                        .anyMatch(join -> Math.min(
                                        Math.abs(mark.span().startMicros() - join),
                                        Math.abs(mark.span().endMicros() - join))
                                < NEAR_JOIN_MICROS))
                .map(mark -> "The " + mark.status().word() + " " + mark.kind().word() + " at "
                        + Numbers.brief(mark.span().startSeconds())
                        + " s reaches a join. It may go on in the other file, so check its extent.")
                .toList();
    }

    /** A study keeps its review when it gains pieces at its end. With any other change, the decisions made on it would be out of sight. */
    private static void checkContinued(Path study, List<Path> pieces) {
        List<Path> old = StudyFile.pieces(study).stream().map(Joins::whole).toList();
        if (Collections.indexOfSubList(pieces, old) != 0) {
            throw new ProblemException(
                    study,
                    "a study can only gain files at its end. Join the files themselves under another name; decisions made on this study stay with it");
        }
    }

    /** How the pieces have been read here, with notices of what stays behind. A study is read in one way throughout. */
    private static OpenOptions sharedOptions(Workspace workspace, List<Path> pieces, List<String> notices) {
        OpenOptions shared = OpenOptions.NONE;
        Set<String> bad = new TreeSet<>();
        int without = 0;
        List<String> keeping = new ArrayList<>();
        for (Path piece : pieces) {
            Review review = Study.reviewOf(workspace, piece);
            bad.addAll(review.settings().badElectrodes());
            if (review.documents().names("").stream()
                    .anyMatch(name -> !name.startsWith("settings/") && !name.startsWith("patients/"))) {
                keeping.add(String.valueOf(piece.getFileName()));
            }
            OpenOptions own = byLabel(StoredOptions.of(review, piece), piece);
            if (own.equals(OpenOptions.NONE)) {
                without++;
            } else if (shared.equals(OpenOptions.NONE) || shared.equals(own)) {
                shared = own;
            } else {
                throw new ProblemException(
                        piece,
                        "its channels, unit or code page are set otherwise than an earlier file's, and a study is read in one way throughout. Set them alike, or review the files apart");
            }
        }
        if (without > 0 && !shared.equals(OpenOptions.NONE)) {
            notices.add(
                    "The channels, unit or code page set by hand for some of the files now apply to the whole study. Check that they hold throughout.");
        }
        if (!bad.isEmpty()) {
            notices.add("Electrodes that are bad in single files are not set aside in the study: "
                    + String.join(", ", bad) + ".");
        }
        if (!keeping.isEmpty()) {
            notices.add(
                    "A report, edits of groups, clips, a screening summary or attached videos stay with their single file, and are not in the study: see "
                            + String.join(", ", keeping) + ".");
        }
        return shared;
    }

    /** The pieces may hold their channels in different orders. */
    private static OpenOptions byLabel(OpenOptions options, Path piece) {
        if (options.mapping().isEmpty()) {
            return options;
        }
        Map<String, String> mapping = new HashMap<>();
        try (Recording recording = Recordings.open(piece, options)) {
            List<String> labels =
                    recording.info().channels().stream().map(Channel::label).toList();
            for (int index = 0; index < labels.size(); index++) {
                String label = labels.get(index);
                String key = Collections.frequency(labels, label) == 1 ? label : ChannelMapping.keyOf(index);
                ChannelMapping.targetOf(options.mapping(), index, label).ifPresent(lead -> mapping.put(key, lead));
            }
        }
        return options.withMapping(mapping);
    }

    private static Path whole(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
