package org.nasion.analysis.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.nasion.analysis.Method;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/**
 * One recording's candidates beside its true changes: all that fitting and scoring need of it.
 *
 * @param source the set of recordings that it is reported with
 * @param truth each subtype names the group that the change is counted in
 */
record Trial(String source, String subject, double minutes, List<Finding> truth, List<Candidate> candidates) {
    static final long TOLERANCE_MICROS = Times.SECOND;

    static Trial of(Method method, String source, String subject, Recording recording, List<Finding> truth) {
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Candidate> candidates = new ArrayList<>();
        for (Span core : reader.scalp().sensors().isEmpty() ? List.<Span>of() : reader.cores()) {
            Block block = reader.read(core);
            for (Candidate found : method == Method.PUBLISHED
                    ? PublishedDetector.find(block, core)
                    : DefaultDetector.find(block, core)) {
                // Describing would hold on to the block.
                candidates.add(new Candidate(found.micros(), found.features(), Trial::undescribed));
            }
        }
        return new Trial(source, subject, recording.info().recordedSeconds() / 60, truth, candidates);
    }

    private static Change undescribed() {
        throw new IllegalStateException("A trial's candidates cannot be described");
    }

    long microsToTruth(Candidate candidate) {
        return truth.stream()
                .mapToLong(change -> distance(change, candidate))
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** The true changes that have a mark within a second, each mark counting once. */
    List<Finding> found(List<Scored> marks) {
        List<Scored> unused = new ArrayList<>(marks);
        List<Finding> found = new ArrayList<>();
        for (Finding change : truth) {
            unused.stream()
                    .filter(mark -> distance(change, mark.candidate()) <= TOLERANCE_MICROS)
                    .findFirst()
                    .ifPresent(mark -> {
                        unused.remove(mark);
                        found.add(change);
                    });
        }
        return found;
    }

    private static long distance(Finding change, Candidate candidate) {
        return Math.abs(change.span().startMicros() - candidate.micros());
    }
}
