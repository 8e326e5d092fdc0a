package org.nasion.analysis.seizure.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.nasion.analysis.seizure.detect.StoredWindows;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.training.Example;

/** Fixed sets of simulated seizures and look-alikes on synthetic EEG, each made once. */
final class SimulatedExamples {
    private static final int BACKGROUNDS = 6;
    private static final double SECONDS = 24;
    private static final List<Augmentation> KINDS = Stream.concat(
                    Stream.of(Augmentation.values()), Stream.of(Augmentation.SEIZURE, Augmentation.SEIZURE))
            .toList();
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
        List<String> labels = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        Span whole = Span.ofSeconds(0, SECONDS);
        for (int background = 0; background < BACKGROUNDS; background++) {
            try (Recording recording = SyntheticEeg.of(labels, Block.FAST_HZ, SECONDS, random.nextLong())) {
                Excerpt excerpt = Excerpt.of(
                        new ScalpReader(recording, Set.of()).read(whole, 0).referential());
                for (Augmentation kind : KINDS) {
                    Clip clip = kind.on(excerpt, "simulated " + background, random);
                    examples.add(new Example(
                            clip.subject(),
                            new Finding(MarkKind.SEIZURE, "", whole, List.of()),
                            !clip.seizures().isEmpty(),
                            "",
                            StoredWindows.of(clip.track())));
                }
            }
        }
        return List.copyOf(examples);
    }
}
