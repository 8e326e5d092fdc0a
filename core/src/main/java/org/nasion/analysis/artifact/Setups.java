package org.nasion.analysis.artifact;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;

/** The same scene as other equipment would have recorded it, so that no model leans on one montage, filter or gain. */
final class Setups {
    private static final List<Set<String>> SMALL_MONTAGES = List.of(
            Set.of("Fp1", "Fp2", "C3", "C4", "O1", "O2"),
            Set.of("Fp1", "Fp2", "T7", "T8", "C3", "C4", "O1", "O2"),
            Set.of("Fp1", "Fp2", "F3", "Fz", "F4"),
            Set.of("F3", "F4", "C3", "C4", "P3", "P4"),
            Set.of("Fp1"),
            Set.of("C3"));
    private static final List<Set<String>> OFTEN_MISSING = List.of(
            Set.of("O1", "O2"), Set.of("Fp1", "Fp2"), Set.of("Fz", "Pz"), Set.of("Fp2", "T7"), Set.of("Fp1", "Cz"));

    private static final Filter WANDER = Filter.lowPass(1, 0.7, Block.FAST_HZ);
    /** Gains that give a wander of about 3 and 15 µV. */
    private static final float USUAL_WANDER = 30, POOR_WANDER = 160;

    private Setups() {}

    static Scene varied(Scene scene, Random random) {
        Clip clip = Clip.of(scene.subject(), scene.recording().open());
        if (random.nextDouble() < 0.4) {
            clip = clip.against(random.nextBoolean() ? clip.names() : List.of("Fz", "Cz"));
        }
        Clip seen = withElectrodes(clip, random)
                .scaled((random.nextDouble() < 0.15 ? -1 : 1) * random.nextDouble(0.7, 1.6))
                .filtered(filters(random));
        Predicate<Finding> visible =
                event -> event.channels().isEmpty() || event.channels().stream().anyMatch(seen.names()::contains);
        List<Finding> truth = scene.recording().events().stream()
                .map(event -> event.kind() != MarkKind.ARTIFACT
                                || visible.test(event)
                                || ArtifactKind.of(event) == ArtifactKind.EYE
                        ? event
                        : ArtifactKind.OTHER.finding(event.span(), event.channels()))
                .toList();
        return seen.scene(truth, scene.labelled());
    }

    /** Real blinks as another person might make them: of another size and speed and, when smaller, in more noise. */
    static Scene otherBlinker(Scene scene, double gain, Random random) {
        double slowing = gain == 1 ? 1 : random.nextDouble(0.85, 1.6);
        Clip clip = Clip.of(scene.subject(), scene.recording().open())
                .slowed(slowing)
                .scaled(gain);
        List<Finding> truth = scene.artifacts().stream()
                .map(blink -> ArtifactKind.of(blink)
                        .finding(
                                Span.ofSeconds(
                                        slowing * blink.span().startSeconds(),
                                        slowing * blink.span().durationSeconds()),
                                blink.channels()))
                .toList();
        return (gain < 1 ? restless(clip, random) : clip).scene(truth, scene.labelled());
    }

    /** With slow and fast noise of its own on each electrode, and at times much more of the slow on one. */
    private static Clip restless(Clip clip, Random random) {
        int poor = random.nextInt(clip.names().size() - 1);
        double fastMicrovolts = random.nextDouble(2, 18);
        float[][] rows = new float[clip.names().size()][];
        for (int sensor = 0; sensor < rows.length; sensor++) {
            float[] white = new float[clip.rows()[sensor].length];
            for (int i = 0; i < white.length; i++) {
                white[i] = (float) random.nextGaussian();
            }
            rows[sensor] = clip.rows()[sensor].clone();
            Rows.addScaled(rows[sensor], white, (float) fastMicrovolts);
            Rows.addScaled(rows[sensor], WANDER.apply(white), sensor == poor ? POOR_WANDER : USUAL_WANDER);
        }
        return new Clip(clip.subject(), clip.names(), rows);
    }

    private static Clip withElectrodes(Clip clip, Random random) {
        double draw = random.nextDouble();
        if (draw < 0.3) {
            return clip.keeping(SMALL_MONTAGES.get(random.nextInt(SMALL_MONTAGES.size()))::contains);
        }
        Set<String> missing = draw < 0.6 ? OFTEN_MISSING.get(random.nextInt(OFTEN_MISSING.size())) : Set.of();
        return clip.keeping(name -> !missing.contains(name));
    }

    private static Filter filters(Random random) {
        Filter low = random.nextDouble() < 0.6
                ? Filter.highPass(1, random.nextDouble(0.3, 1.2), Block.FAST_HZ)
                : Filter.NONE;
        return random.nextDouble() < 0.6 ? low.then(Filter.lowPass(4, random.nextDouble(25, 70), Block.FAST_HZ)) : low;
    }
}
