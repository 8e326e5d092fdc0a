package org.nasion.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.simulation.Recipe.Parameter;

/** The choices for one event: from the recipe where it sets limits, else from the ranges that the kind passes in. */
final class Draw {
    private static final int DIPOLE_TRIES = 4;

    private final Recipe recipe;
    private final Background background;
    private final double onsetSeconds;
    private final SplittableRandom random;

    Draw(Recipe recipe, Background background, double onsetSeconds, long seed) {
        this.recipe = recipe;
        this.background = background;
        this.onsetSeconds = onsetSeconds;
        random = new SplittableRandom(seed);
    }

    Background background() {
        return background;
    }

    long seed() {
        return random.nextLong();
    }

    double between(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    double value(Parameter parameter, double from, double to) {
        Recipe.Range range = recipe.range(parameter).orElse(new Recipe.Range(from, to));
        return between(range.from(), range.to());
    }

    double seconds(double from, double to) {
        return value(Parameter.SECONDS, from, to);
    }

    double hertz(double from, double to) {
        return value(Parameter.HERTZ, from, to);
    }

    /** For a chance that is 0 unless the recipe sets it. */
    boolean asked(Parameter parameter) {
        return recipe.range(parameter).filter(range -> chance(range.from())).isPresent();
    }

    boolean inverted(double usualChance) {
        return chance(value(Parameter.INVERTED, usualChance, usualChance));
    }

    boolean generalised(double usualChance) {
        double probability = recipe.places().isEmpty() ? usualChance : 0;
        return chance(value(Parameter.GENERALISED, probability, probability));
    }

    /** What to multiply a waveform of height 1 by, so that it has the drawn size where the field is strongest. */
    double microvolts(Field field, double fromDeviations, double toDeviations) {
        String strongest = background.placesIn(field).get(0);
        double size = recipe.range(Parameter.MICROVOLTS).isPresent()
                ? value(Parameter.MICROVOLTS, 0, 0)
                : value(Parameter.SIZE, fromDeviations, toDeviations) * background.deviationMicrovolts(strongest);
        double weight = Math.abs(field.at(strongest));
        return weight == 0 ? 0 : size / weight;
    }

    /** One of the recipe's places; else one of the usual ones that the recording has; else any. */
    String place(String... usual) {
        if (!recipe.places().isEmpty()) {
            return oneOf(recipe.places());
        }
        List<String> present =
                Arrays.stream(usual).filter(background.places()::contains).toList();
        return oneOf(present.isEmpty() ? background.places() : present);
    }

    Field fixedOr(Field drawn) {
        return recipe.fixedField().orElse(drawn);
    }

    /** The recipe's field, or a bell around the place. */
    Field fallOff(String place, double fromRadians, double toRadians) {
        return fixedOr(Field.fallOff(place, value(Parameter.SPREAD, fromRadians, toRadians)));
    }

    /** The field of a source in the brain: focal, as a dipole or a bell, or generalised. */
    Field cerebralField(double generalisedChance) {
        return fixedOr(generalised(generalisedChance) ? wholeHead() : focus(place()));
    }

    /** A field that is strongest near the midline, mostly in front, and reaches every place. */
    Field wholeHead() {
        Field crest =
                Field.fallOff(oneOf(List.of("Fz", "Fz", "AFz", "FCz", "F1", "F2", "Cz", "Pz")), between(0.9, 1.5));
        double floor = between(0.05, 0.3);
        return place -> floor + (1 - floor) * crest.at(place);
    }

    Field focus(String place) {
        double spread = value(Parameter.SPREAD, 0.4, 0.95);
        if (chance(0.5)) {
            for (int attempt = 0; attempt < DIPOLE_TRIES; attempt++) {
                Field dipole =
                        Field.dipole(place, Math.min(0.7, 0.75 * spread), between(0, 1.1), between(0, 2 * Math.PI));
                if (background.placesIn(dipole).get(0).equals(place)) {
                    return dipole;
                }
            }
        }
        return Field.fallOff(place, spread);
    }

    Span span(double fromSeconds, double durationSeconds) {
        return Span.ofSeconds(onsetSeconds + fromSeconds, durationSeconds);
    }

    Finding finding(MarkKind kind, String subtype, Span span, Field field) {
        return new Finding(kind, subtype, span, background.placesIn(field));
    }

    /** An event whose truth covers all of it. */
    Event event(MarkKind kind, String subtype, double durationSeconds, Field field, Consumer<Patch> effect) {
        Span span = span(0, durationSeconds);
        return new PlainEvent(span, List.of(finding(kind, subtype, span, field)), effect);
    }
}
