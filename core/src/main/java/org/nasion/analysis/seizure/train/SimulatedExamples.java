package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import org.nasion.analysis.seizure.score.StoredWindows;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.Example;

/** Fixed sets of simulated seizures and look-alikes on synthetic EEG, each made once. */
final class SimulatedExamples {
    private static final int BACKGROUNDS = 3;
    private static final double SECONDS = 70;
    private static final long KEPT_MICROS = 15 * Times.SECOND;
    private static final Map<Long, List<Example>> SETS = new ConcurrentHashMap<>();

    private SimulatedExamples() {}

    /** Reveals forgetting. Nothing is ever fitted to it. */
    static List<Example> forChecking() {
        return SETS.computeIfAbsent(1L, SimulatedExamples::make);
    }

    /** Retraining keeps the answers for these near the old ones, so that a run of rejections cannot teach that nothing is a seizure. */
    static List<Example> forRehearsal() {
        return SETS.computeIfAbsent(2L, SimulatedExamples::make);
    }

    private static List<Example> make(long seed) {
        Random random = new Random(seed);
        List<Example> examples = new ArrayList<>();
        for (int background = 0; background < BACKGROUNDS; background++) {
            Excerpt calm = Excerpt.synthetic(SECONDS, random.nextLong());
            for (Augmentation kind : Augmentation.values()) {
                Augmentation.Made made = kind.on(calm, random);
                Clip clip = Clip.of(made.recording(), "simulated " + background, kind.group(), made.seizures());
                Span middle = new Span(made.span().middleMicros(), made.span().middleMicros()).widened(KEPT_MICROS);
                examples.add(new Example(
                        clip.subject(),
                        new Finding(MarkKind.SEIZURE, "", made.span(), List.of()),
                        made.seizure(),
                        "",
                        StoredWindows.of(clip.track().within(made.span()).within(middle))));
            }
        }
        return List.copyOf(examples);
    }
}
