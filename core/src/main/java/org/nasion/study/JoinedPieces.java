package org.nasion.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.nasion.format.Recordings;
import org.nasion.format.joined.Joining;
import org.nasion.format.joined.StudyFile;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.review.PieceDecisions;
import org.nasion.review.Review;
import org.nasion.review.Workspace;

/** What a joined study takes over from the reviews of its pieces, each time that it is opened. */
final class JoinedPieces {
    /** The key of each piece's review, a line each. Finding a key means hashing the file, so it is done once. */
    private static final String KEYS = "joined/1/pieces/";

    private JoinedPieces() {}

    /** Does nothing for a recording that is no joined study. */
    static void carryInto(Workspace workspace, Review whole, RecordingInfo info) {
        if (info.files().size() < 2 || !StudyFile.is(info.files().get(0))) {
            return;
        }
        Path study = info.files().get(0);
        Joining joining = Recordings.joining(study, StudyFile.pieces(study));
        List<String> keys = keysOf(workspace, whole, joining.files());
        List<Long> offsets = joining.offsetsMicros();
        try {
            List<Span> read = new ArrayList<>();
            for (int index = 0; index < keys.size(); index++) {
                Review piece = workspace.review(keys.get(index));
                long offset = offsets.get(index);
                if (piece.hasDecisions()) {
                    PieceDecisions.carry(piece, offset, whole);
                }
                piece.settings()
                        .readRanges()
                        .forEach(span -> read.add(new Span(span.startMicros() + offset, span.endMicros() + offset)));
            }
            if (!Spans.minus(read, whole.settings().readRanges()).isEmpty()) {
                whole.settings().addReadRanges(read);
            }
            workspace.documents().write(KEYS + whole.fingerprint(), String.join("\n", keys));
        } catch (ProblemException diskFull) {
            Log.fault(
                    "taking over the decisions of a study's pieces, which is tried again at the next opening",
                    diskFull);
        }
    }

    /** A study only ever gains pieces at its end. Its last piece may have grown since, so that one is looked up anew. */
    private static List<String> keysOf(Workspace workspace, Review whole, List<Path> files) {
        List<String> known = workspace
                .documents()
                .read(KEYS + whole.fingerprint())
                .orElse("")
                .lines()
                .toList();
        return IntStream.range(0, files.size())
                .mapToObj(index -> index < known.size() - 1
                        ? known.get(index)
                        : Study.reviewOf(workspace, files.get(index)).fingerprint())
                .toList();
    }
}
