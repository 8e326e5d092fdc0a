package org.nasion.department;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.review.Documents;
import org.nasion.review.ReviewFile;
import org.nasion.review.Workspace;
import org.nasion.review.storage.ReviewStamp;

/** One round. For each file, the workspace remembers the stamp it last merged, and for its own, what they held. */
final class Exchange {
    /** A file that could not be merged is not read again until it changes, or until this time. */
    record Refusal(String words, Instant until) {}

    private final Workspace workspace;
    private final Documents documents;
    private final Map<Share.Entry, Refusal> refused;
    private final Share share;
    private final String station;
    private final String seenPrefix;
    private final String sentPrefix;
    private final Set<String> present = new HashSet<>();
    private final Set<String> unread = new HashSet<>();
    private final List<String> problems = new ArrayList<>();
    private int taken;
    private int sent;

    Exchange(Workspace workspace, Share share, String station, Map<Share.Entry, Refusal> refused) {
        this.workspace = workspace;
        this.share = share;
        this.station = station;
        this.refused = refused;
        documents = workspace.documents();
        String prefix = "department/1/" + Digests.hex(share.root().toString(), 8);
        seenPrefix = prefix + "/seen/";
        sentPrefix = prefix + "/sent/";
    }

    HandOver.Round run(Duration resultsPause) {
        try {
            take();
            send(resultsPause);
        } catch (ProblemException e) {
            problems.add(e.getMessage() + ". Your work is safe here, and is handed over when that is mended.");
        }
        return new HandOver.Round(taken, sent, List.copyOf(problems));
    }

    /** Its own files too, if they are not as it left them: the workspace may have been restored from a backup. */
    private void take() {
        Map<String, String> seen = documents.readAll(seenPrefix);
        refused.values().removeIf(refusal -> refusal.until().isBefore(Instant.now()));
        for (Share.Entry entry : share.entries(problem -> problems.add(String.valueOf(problem.getMessage())))) {
            present.add(entry.name());
            if (!entry.stamp().equals(seen.get(entry.name()))) {
                unread.add(entry.name());
                take(entry);
            }
        }
    }

    private void take(Share.Entry entry) {
        if (!refused.containsKey(entry)) {
            try {
                String recording =
                        ReviewFile.mergeAsEqual(entry.path(), workspace).recording();
                new Places(workspace, share)
                        .find(
                                recording,
                                Path.of(entry.path().toString().replaceFirst("\\.\\w+\\.nasion$", Share.PLACE)));
                documents.write(seenPrefix + entry.name(), entry.stamp());
                taken++;
                return;
            } catch (ProblemException e) {
                refused.put(
                        entry,
                        new Refusal(
                                e.getMessage() + ". It is tried again later.",
                                Instant.now().plusSeconds(60)));
            }
        }
        problems.add(Objects.requireNonNull(refused.get(entry)).words());
    }

    private void send(Duration resultsPause) {
        Map<String, String> held = documents.readAll(sentPrefix);
        for (ReviewStamp stamp : workspace.stamps()) {
            // The key of an imported review is foreign text, so it never becomes a file name as it is.
            String stem = Digests.hex(stamp.recording(), 24);
            Path results = share.folderOf(station).resolve(stem + Share.RESULTS);
            if (isDue(stem + Share.WORK, stamp.work(), held)) {
                new Places(workspace, share)
                        .write(stamp.recording(), share.created(station).resolve(stem + Share.PLACE));
                send(
                        stem + Share.WORK,
                        stamp.work(),
                        target -> ReviewFile.writeWork(workspace.review(stamp.recording()), target));
            }
            if (!stamp.results().isEmpty()
                    && isDue(stem + Share.RESULTS, stamp.results(), held)
                    && Math.abs(System.currentTimeMillis() - results.toFile().lastModified())
                            >= resultsPause.toMillis()) {
                send(
                        stem + Share.RESULTS,
                        stamp.results(),
                        target -> ReviewFile.writeResults(workspace.review(stamp.recording()), target));
            }
        }
    }

    private boolean isDue(String file, String state, Map<String, String> held) {
        String name = station + "/" + file;
        return !state.equals(held.get(file)) || !present.contains(name) || unread.contains(name);
    }

    private void send(String file, String state, Consumer<Path> writer) {
        Path target = share.created(station).resolve(file);
        writer.accept(target);
        Share.Entry.of(target).ifPresent(entry -> documents.write(seenPrefix + entry.name(), entry.stamp()));
        documents.write(sentPrefix + file, state);
        sent++;
    }
}
