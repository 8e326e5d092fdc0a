package org.nasion.analysis.change.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.base.ProblemException;
import org.nasion.mark.Finding;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.training.LabelledRecording;

/** Makes trials by adding simulated changes to a real background. */
final class AddedChanges {
    private static final double GAP_SECONDS = 4;
    private static final double STRETCHES_A_MINUTE = 2;
    private static final double LONGEST_BACKGROUND_SECONDS = 600;

    private static final Recipe AMPLITUDE = EventKind.AMPLITUDE_CHANGE.recipe().seconds(4, 22);
    private static final Recipe RHYTHM = EventKind.RHYTHM.recipe().seconds(4, 22);

    /** What is scored: about threefold amplitude, and rhythms whose peak is 2 to 5 times the background's deviation. */
    private static final Map<String, Recipe> SCORED = new TreeMap<>(Map.of(
            "amplitude up", AMPLITUDE.inverted(0),
            "amplitude down", AMPLITUDE.inverted(1),
            "focal rhythm", RHYTHM.generalised(0),
            "general rhythm", RHYTHM.generalised(1)));

    /** Training also sees changes that are smaller, far larger, irregular, or the same at every electrode. */
    private static final Map<String, Recipe> VARIED = new TreeMap<>(Map.of(
            "amplitude",
            AMPLITUDE.size(2, 4),
            "large amplitude",
            AMPLITUDE.size(4, 12),
            "rhythm",
            RHYTHM.size(1.5, 4),
            "irregular rhythm",
            RHYTHM.irregular(1).size(2.5, 6),
            "irregular focal rhythm",
            RHYTHM.irregular(1).generalised(0).size(2.5, 6),
            "large rhythm",
            RHYTHM.size(5, 20),
            "uniform rhythm",
            RHYTHM.field(Field.EVERYWHERE)));

    private final Method method;
    private final String source;
    private final String subject;
    private final Signals background;
    private final long seed;

    /** Keeps the start of the recording in memory, because it is read once for each trial. */
    AddedChanges(Method method, String source, LabelledRecording labelled) {
        this.method = method;
        this.source = source;
        subject = labelled.subject();
        try (Recording recording = labelled.open()) {
            ScalpReader reader = new ScalpReader(recording, Set.of());
            if (reader.scalp().sensors().isEmpty() || reader.cores().isEmpty()) {
                throw new ProblemException(labelled.name() + ": the recording has no usable EEG channel");
            }
            double seconds = Math.min(
                    LONGEST_BACKGROUND_SECONDS,
                    recording.info().segments().get(0).durationSeconds());
            background = reader.read(Span.ofSeconds(0, seconds), 0).recorded();
            seed = recording.fingerprint().hashCode();
        }
    }

    Trial unchanged() {
        return Trial.of(method, source, subject, sensors(background.names().size(), 0), List.of());
    }

    Trial scored(int round) {
        return trial(sensors(background.names().size(), 0), SCORED, round);
    }

    /** Every third round keeps only a few sensors, as some recordings do. */
    Trial varied(int round) {
        int count = round % 3 != 1 ? background.names().size() : 1 << Math.floorMod(seed + round / 3, 4);
        return trial(sensors(count, round), VARIED, -1 - round);
    }

    private Recording sensors(int count, int round) {
        List<Integer> order = new ArrayList<>(
                IntStream.range(0, background.names().size()).boxed().toList());
        Collections.shuffle(order, new Random(seed + round));
        List<Integer> kept = order.stream().limit(count).sorted().toList();
        return MemoryRecording.of(
                kept.stream().map(background.names()::get).toList(),
                background.rateHz(),
                kept.stream().map(row -> background.rows()[row]).toArray(float[][]::new));
    }

    private Trial trial(Recording recording, Map<String, Recipe> recipes, int round) {
        Simulation simulation = Simulation.on(recording, 1000 * seed + round).gapSeconds(GAP_SECONDS);
        List<String> names = List.copyOf(recipes.keySet());
        long stretches =
                Math.max(1, Math.round(STRETCHES_A_MINUTE * recording.info().recordedSeconds() / 60));
        Map<Finding, Finding> named = new LinkedHashMap<>();
        for (long stretch = 0; stretch < stretches; stretch++) {
            String name = names.get(Math.floorMod(seed + round * stretches + stretch, names.size()));
            for (Finding change : simulation
                    .scatter(1, Objects.requireNonNull(recipes.get(name)))
                    .truth()) {
                named.putIfAbsent(change, new Finding(change.kind(), name, change.span(), change.channels()));
            }
        }
        return Trial.of(method, source, subject, simulation.recording(), List.copyOf(named.values()));
    }
}
