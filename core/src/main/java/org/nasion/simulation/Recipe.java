package org.nasion.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Electrode;

/**
 * A kind of event with limits on its parameters. Each event takes a value evenly from each range, and from the kind's own
 * broad range where none is set. A parameter that a kind does not have is ignored. Immutable.
 */
public final class Recipe {
    enum Parameter {
        SIZE,
        MICROVOLTS,
        SECONDS,
        HERTZ,
        SPREAD,
        GENERALISED,
        INVERTED,
        SLOW_WAVE,
        RAMP,
        IRREGULAR
    }

    record Range(double from, double to) {}

    private final EventKind kind;
    private final Map<Parameter, Range> ranges;
    private final List<String> places;
    private final @Nullable Field field;

    Recipe(EventKind kind, Map<Parameter, Range> ranges, List<String> places, @Nullable Field field) {
        this.kind = kind;
        this.ranges = ranges;
        this.places = places;
        this.field = field;
    }

    /**
     * In standard deviations of the background at the strongest place: from baseline to peak for waves and rhythms, the
     * standard deviation for muscle. For a change of amplitude, the factor.
     */
    public Recipe size(double from, double to) {
        return with(Parameter.SIZE, from, to);
    }

    /** The size in microvolts, whatever the background. */
    public Recipe microvolts(double from, double to) {
        return with(Parameter.MICROVOLTS, from, to);
    }

    /** The duration; of a single discharge, that of one sharp phase. */
    public Recipe seconds(double from, double to) {
        return with(Parameter.SECONDS, from, to);
    }

    /** The frequency of a rhythm, a run, muscle or mains; of a seizure, at its onset. */
    public Recipe hertz(double from, double to) {
        return with(Parameter.HERTZ, from, to);
    }

    /** The distance at which a focal field is down to a half. Neighbours of the 10-20 system are 0.63 apart. */
    public Recipe spreadRadians(double from, double to) {
        return with(Parameter.SPREAD, from, to);
    }

    /** The chance that a discharge, seizure or change covers the whole head. */
    public Recipe generalised(double chance) {
        return with(Parameter.GENERALISED, chance, chance);
    }

    /** The chance of the less usual sign: a surface-positive discharge, a negative pop, a fall in amplitude. */
    public Recipe inverted(double chance) {
        return with(Parameter.INVERTED, chance, chance);
    }

    /** The height of a discharge's slow wave as a share of its sharp phase. */
    public Recipe slowWave(double from, double to) {
        return with(Parameter.SLOW_WAVE, from, to);
    }

    /** How long a change takes. Its truth lies in the middle of the ramp. */
    public Recipe rampSeconds(double from, double to) {
        return with(Parameter.RAMP, from, to);
    }

    /** The chance that an added rhythm is a narrow band of noise, which waxes and fades as alpha does, rather than a wavering sine. */
    public Recipe irregular(double chance) {
        return with(Parameter.IRREGULAR, chance, chance);
    }

    /** Centres each event on one of these places, and makes it focal unless {@link #generalised} says otherwise. */
    public Recipe at(String... choices) {
        List<String> modern = Arrays.stream(choices)
                .map(name -> Electrode.named(name).map(Electrode::name).orElse(name))
                .toList();
        return new Recipe(kind, ranges, modern, field);
    }

    /** Gives discharges, look-alikes, muscle, seizures and changes exactly this field. */
    public Recipe field(Field fixed) {
        return new Recipe(kind, ranges, places, fixed);
    }

    /** One event. The same seed gives the same shape and field at any onset, which makes a recurring event. */
    public Event draw(Background background, double onsetSeconds, long seed) {
        return kind.make(new Draw(this, background, onsetSeconds, seed));
    }

    Optional<Range> range(Parameter parameter) {
        return Optional.ofNullable(ranges.get(parameter));
    }

    List<String> places() {
        return places;
    }

    Optional<Field> fixedField() {
        return Optional.ofNullable(field);
    }

    private Recipe with(Parameter parameter, double from, double to) {
        if (!(from >= 0 && to >= from && Double.isFinite(to))) {
            throw new IllegalArgumentException(parameter + " cannot range from " + from + " to " + to);
        }
        Map<Parameter, Range> changed = new HashMap<>(ranges);
        changed.put(parameter, new Range(from, to));
        return new Recipe(kind, changed, places, field);
    }
}
