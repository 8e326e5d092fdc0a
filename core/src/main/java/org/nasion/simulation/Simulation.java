package org.nasion.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * Adds events to a recording, real or {@link SyntheticEeg synthetic}. The same calls with the same seed give the same result.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.on(recording, 7)
 *         .scatter(20, EventKind.SPIKE.recipe().size(4, 10), EventKind.BLINK.recipe())
 *         .add(EventKind.POP.recipe().at("C3"), 12.5);
 * Recording mixed = simulation.recording();
 * List<Finding> truth = simulation.truth();
 * }</pre>
 */
public final class Simulation {
    private static final int PLACING_TRIES = 60;
    private static final long SLOT_MICROS = Times.SECOND / 10;

    private final Recording base;
    private final Background background;
    private final SplittableRandom random;
    private final List<Event> events = new ArrayList<>();
    private final BitSet takenSlots = new BitSet();
    private long gapMicros = Times.SECOND;

    private Simulation(Recording base, long seed) {
        this.base = base;
        background = new Background(base);
        random = new SplittableRandom(seed);
    }

    public static Simulation on(Recording base, long seed) {
        return new Simulation(base, seed);
    }

    public Background background() {
        return background;
    }

    /** Adds an event, whatever else is there. Events act in order of their start. */
    public Simulation add(Event event) {
        events.add(event);
        return avoid(event.span());
    }

    public Simulation add(Recipe recipe, double onsetSeconds) {
        return add(recipe.draw(background, onsetSeconds, random.nextLong()));
    }

    /** Keeps scattered events out of a stretch. */
    public Simulation avoid(Span span) {
        takenSlots.set(slotOf(span.startMicros()), slotOf(span.endMicros()) + 1);
        return this;
    }

    /** The least time between an event scattered from now on and any other event or a segment's end; 1 s at first. */
    public Simulation gapSeconds(double seconds) {
        gapMicros = Times.micros(seconds);
        return this;
    }

    /** Adds events at random free times, from the recipes in turn. One that finds no room is left out, so scatter long ones first. */
    public Simulation scatter(int count, Recipe... recipes) {
        for (int i = 0; i < count; i++) {
            Recipe recipe = recipes[i % recipes.length];
            long seed = random.nextLong();
            Span shape = recipe.draw(background, 0, seed).span();
            for (int attempt = 0; attempt < PLACING_TRIES; attempt++) {
                long onset = random.nextLong(base.info().durationMicros() / 1000 + 1) * 1000;
                if (isFree(new Span(onset + shape.startMicros(), onset + shape.endMicros()).widened(gapMicros))) {
                    add(recipe.draw(background, Times.seconds(onset), seed));
                    break;
                }
            }
        }
        return this;
    }

    /** The truth of the events so far that begins within the recording, in order of onset. */
    public List<Finding> truth() {
        Span whole = new Span(0, base.info().durationMicros());
        return events.stream()
                .flatMap(event -> event.truth().stream())
                .filter(finding -> whole.contains(finding.span().startMicros()))
                .sorted(Comparator.comparingLong(finding -> finding.span().startMicros()))
                .toList();
    }

    /** The base with the events so far, computed as it is read. Closing it closes the base. */
    public Recording recording() {
        return new MixedRecording(base, events, this::truth);
    }

    Recording base() {
        return base;
    }

    private boolean isFree(Span span) {
        int taken = takenSlots.nextSetBit(slotOf(span.startMicros()));
        return (taken < 0 || taken > slotOf(span.endMicros()))
                && base.info().segments().stream()
                        .anyMatch(segment -> segment.span().overlapMicros(span) == span.durationMicros());
    }

    private static int slotOf(long micros) {
        return Math.toIntExact(Math.max(0, micros) / SLOT_MICROS);
    }
}
