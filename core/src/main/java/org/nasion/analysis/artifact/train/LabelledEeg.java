package org.nasion.analysis.artifact.train;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.augment.AddedNoise;
import org.nasion.simulation.augment.Equipment;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.LabelledRecording;

/**
 * A recording whose artifacts are known.
 *
 * @param labelled the kinds of which every artifact is in the truth, so that any other candidate of them is false
 */
record LabelledEeg(LabelledRecording recording, Set<ArtifactKind> labelled) {
    static final Set<ArtifactKind> ALL_KINDS = Set.of(ArtifactKind.values());

    static LabelledEeg of(String subject, Excerpt eeg, List<Finding> truth, Set<ArtifactKind> labelled) {
        return new LabelledEeg(new LabelledRecording(subject, subject, "", truth, eeg::recording), labelled);
    }

    /** A manifest is taken to label a kind throughout once it has an event of that kind. */
    static List<LabelledEeg> of(List<LabelledRecording> recordings) {
        Set<ArtifactKind> kinds = recordings.stream()
                .flatMap(recording -> artifactsOf(recording).stream())
                .map(ArtifactKind::of)
                .collect(Collectors.toSet());
        return recordings.stream()
                .map(recording -> new LabelledEeg(recording, recording.hasEvents() ? kinds : Set.of()))
                .toList();
    }

    private static List<Finding> artifactsOf(LabelledRecording recording) {
        return recording.events().stream()
                .filter(event -> event.kind() == MarkKind.ARTIFACT)
                .toList();
    }

    String subject() {
        return recording.subject();
    }

    List<Finding> artifacts() {
        return artifactsOf(recording);
    }

    /** The discharges, seizures and normal patterns, which must be kept. */
    List<Finding> brainEvents() {
        return recording.events().stream()
                .filter(event ->
                        event.kind() != MarkKind.ARTIFACT && event.span().durationMicros() > 0)
                .toList();
    }

    /** As other equipment would have recorded it. An artifact whose electrodes are gone is of no known kind. */
    LabelledEeg inOtherSetup(Random random) {
        return recordedAs(Equipment.otherSetup(Excerpt.of(recording.open()), random));
    }

    /** Behind a steep low filter, after which a blink rings for a while. */
    LabelledEeg ringing(Random random) {
        Excerpt eeg =
                Excerpt.of(recording.open()).filtered(Filter.highPass(4, random.nextDouble(1, 2.2), Block.FAST_HZ));
        List<Finding> truth = recording.events().stream()
                .map(event -> new Finding(
                        event.kind(),
                        event.subtype(),
                        new Span(event.span().startMicros(), event.span().endMicros() + Times.SECOND / 3),
                        event.channels()))
                .toList();
        return of(subject(), eeg, truth, labelled);
    }

    LabelledEeg atOnly(String electrode) {
        return recordedAs(Excerpt.of(recording.open()).keeping(electrode::equals));
    }

    private LabelledEeg recordedAs(Excerpt seen) {
        List<Finding> truth = recording.events().stream()
                .map(event -> event.kind() != MarkKind.ARTIFACT
                                || event.channels().isEmpty()
                                || event.channels().stream().anyMatch(seen.names()::contains)
                                || ArtifactKind.of(event) == ArtifactKind.EYE
                        ? event
                        : ArtifactKind.OTHER.finding(event.span(), event.channels()))
                .toList();
        return of(subject(), seen, truth, labelled);
    }

    /** Real blinks as another person might make them: of another size and speed and, when smaller, in more noise. */
    LabelledEeg ofOtherBlinker(double gain, Random random) {
        double slowing = gain == 1 ? 1 : random.nextDouble(0.85, 1.6);
        Excerpt eeg = Excerpt.of(recording.open()).slowed(slowing).scaled(gain);
        List<Finding> truth = artifacts().stream()
                .map(blink -> ArtifactKind.EYE.finding(
                        Span.ofSeconds(
                                slowing * blink.span().startSeconds(),
                                slowing * blink.span().durationSeconds()),
                        blink.channels()))
                .toList();
        Excerpt seen = gain < 1 ? AddedNoise.restless(eeg, random) : eeg;
        return of(
                subject(),
                gain > 0.3 && random.nextDouble() < 0.3 ? seen.keeping("Fp1"::equals) : seen,
                truth,
                labelled);
    }

    void forEachBlock(Consumer<Block> action) {
        try (Recording opened = recording.open()) {
            ScalpReader reader = new ScalpReader(opened, Set.of());
            if (!reader.scalp().sensors().isEmpty()) {
                reader.cores().forEach(core -> action.accept(reader.read(core)));
            }
        }
    }
}
