package org.nasion.worklist;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.base.ProblemException;
import org.nasion.base.log.Log;
import org.nasion.review.Workspace;
import org.nasion.review.storage.CatalogueRow;
import org.nasion.review.storage.ReviewStamp;

/**
 * Every study that the workspace knows or has queued. It notices by itself what any process has changed, and works out again
 * only those studies. These calls use the disk; any thread may make them.
 */
public final class Worklist {
    static final String CARD = "worklist/1/card/";

    /** A file that has outgrown its analysis counts as being recorded for this long after its last write. */
    private static final Duration LIVE = Duration.ofMinutes(1);

    private final Workspace workspace;
    private final Intake intake;
    private final Map<String, Card> cards = new HashMap<>();
    private List<CatalogueRow> entries = List.of();
    private Map<String, String> stamps = Map.of();
    private Map<Path, String> queued = Map.of();
    private long changeCount = -1;

    public Worklist(Workspace workspace) {
        this.workspace = workspace;
        intake = new Intake(workspace);
    }

    public Intake intake() {
        return intake;
    }

    /** Most urgent first, and all up to date. */
    public List<StudyRow> rows() {
        return rows(Instant.MAX);
    }

    /** Most urgent first. Studies that are not brought up to date by the deadline show as they were, until a later call. */
    public synchronized List<StudyRow> rows(Instant deadline) {
        readChanges();
        Map<Path, String> unlisted = new HashMap<>(queued);
        List<StudyRow> rows = new ArrayList<>();
        Map<String, Card> renewed = new HashMap<>();
        for (CatalogueRow entry : entries) {
            Card card = cards.getOrDefault(entry.recording(), Card.NONE);
            String stamp = entry.openedMillis() + " " + stamps.get(entry.recording());
            if (Instant.now().isBefore(deadline)
                    && (!card.stamp().equals(stamp) || card.file().changedOnDisk())) {
                card = renewed(card, entry, stamp);
                renewed.put(entry.recording(), card);
            }
            rows.add(row(entry, card, Optional.ofNullable(unlisted.remove(entry.path()))));
        }
        unlisted.forEach((path, failure) -> rows.add(new StudyRow(
                "",
                path,
                failure.isEmpty() ? StudyState.WAITING : StudyState.FAILED,
                FileFacts.UNKNOWN,
                0,
                Counts.NONE,
                Screening.NONE,
                failure,
                false)));
        keep(renewed);
        rows.sort(StudyRow.MOST_URGENT_FIRST);
        return rows;
    }

    private void readChanges() {
        long now = workspace.changeCount();
        if (now != changeCount) {
            if (changeCount < 0) {
                workspace
                        .documents()
                        .readAll(CARD)
                        .forEach((recording, text) -> cards.put(recording, Card.parse(text)));
            }
            entries = workspace.catalogue().listed();
            stamps = workspace.stamps().stream()
                    .collect(Collectors.toMap(ReviewStamp::recording, stamp -> stamp.work() + " " + stamp.results()));
            queued = intake.entries();
            changeCount = now;
        }
    }

    /** One review that cannot be read hides no other. */
    private Card renewed(Card card, CatalogueRow entry, String stamp) {
        try {
            return card.renewed(workspace, entry, stamp);
        } catch (RuntimeException e) {
            Log.fault("listing a study", e);
            return new Card(
                    stamp, card.file().unreadable(Intake.inWords(e)), card.counts(), card.screening(), card.signed());
        }
    }

    private void keep(Map<String, Card> renewed) {
        cards.putAll(renewed);
        try {
            if (!renewed.isEmpty()) {
                workspace.atOnce(() -> renewed.forEach(
                        (recording, card) -> workspace.documents().write(CARD + recording, card.toText())));
            }
        } catch (ProblemException diskFull) {
            // They are worked out again at the next start.
        }
    }

    private static StudyRow row(CatalogueRow entry, Card card, Optional<String> queued) {
        boolean behind = card.file().durationMicros() > entry.durationMicros()
                && card.file().problem().isEmpty();
        // A failure is past once the study has been analysed in another way, as after its rate was given in the window.
        boolean whole =
                card.counts().analysed() && !behind && card.file().problem().isEmpty();
        Optional<String> failure = queued.filter(reason -> !reason.isEmpty() && !whole);
        StudyState state;
        if (behind && card.file().writtenWithin(LIVE)) {
            state = StudyState.RECORDING;
        } else if (card.signed() && !behind) {
            state = StudyState.SIGNED;
        } else if (failure.isPresent()) {
            state = StudyState.FAILED;
        } else if (!card.screening().reviewer().isEmpty() && !behind) {
            state = StudyState.SCREENED;
        } else {
            state = card.counts().analysed() && !behind ? StudyState.ANALYSED : StudyState.WAITING;
        }
        FileFacts file =
                card.file().durationMicros() > 0 ? card.file() : card.file().lasting(entry.durationMicros());
        return new StudyRow(
                entry.recording(),
                entry.path(),
                state,
                file,
                entry.recordedMicros(),
                card.counts(),
                card.screening(),
                failure.orElse(file.problem()),
                behind);
    }

    /** Takes a study off the list and the queue. Its review stays, and it returns when it is opened or added. */
    public void remove(StudyRow row) {
        intake.remove(row.path());
        workspace.catalogue().hide(row.recording());
    }
}
