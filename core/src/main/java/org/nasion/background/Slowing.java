package org.nasion.background;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;

/** Generalised and focal slowing, judged in each waking epoch and told as a share of those. */
final class Slowing {
    private static final int LEAST_EPOCHS = 2;
    private static final int LEAST_SENSORS = 6;

    /** Below this share of the time, normal EEG has as much. */
    private static final double LEAST_SHARE = 0.1;

    private static final double CONTINUOUS_SHARE = 0.9;

    /** Slow waves smaller than this, in µV², do not show on a page. */
    private static final double LEAST_POWER = 16;

    private static final double GENERALISED_SLOW_TO_FAST = 4;
    private static final double OCULAR_EXCESS = 12;
    private static final double CHILD_YEARS = 13;
    private static final double FOCAL_SLOW_TO_FAST = 1.5;

    /** A focus has so many times the slow power of its mirror image. */
    private static final double FOCAL_EXCESS = 3;

    /** And so many times its slow share, which a side that is merely larger has not. */
    private static final double FOCAL_SHIFT = 1.7;

    private static final double NEIGHBOUR_RADIANS = 0.9;

    private final Head head;
    private final List<Epoch> epochs;

    Slowing(Head head, List<Epoch> awake) {
        this.head = head;
        epochs = awake.stream()
                .filter(epoch -> clean(epoch).count() >= 0.6 * head.cerebral.length)
                .toList();
    }

    List<Statement> statements(double ageYears) {
        if (head.cerebral.length < LEAST_SENSORS || epochs.size() < LEAST_EPOCHS) {
            return List.of(Statement.unmeasured(
                    Aspect.GENERALISED_SLOWING,
                    "Slowing",
                    head.cerebral.length < LEAST_SENSORS
                            ? "there are too few scalp electrodes"
                            : "there is too little waking signal free of artifact"));
        }
        List<Statement> statements = new ArrayList<>(List.of(generalised(ageYears)));
        Stream.of(true, false).flatMap(left -> focal(left).stream()).forEach(statements::add);
        if (statements.size() == 1) {
            statements.add(
                    head.sensors.size() < LEAST_SENSORS / 2
                            ? Statement.unmeasured(
                                    Aspect.FOCAL_SLOWING, "Focal slowing", "too few electrodes have a mirror image")
                            : new Statement(
                                    Aspect.FOCAL_SLOWING,
                                    "No focal slowing was measured" + rarely(),
                                    Epoch.typical(epochs, this::slowness)));
        }
        return statements;
    }

    private Statement generalised(double ageYears) {
        double limit = GENERALISED_SLOW_TO_FAST * (ageYears < CHILD_YEARS ? 2 : 1);
        List<Epoch> slow = epochs.stream()
                .filter(epoch -> slowness(epoch) >= limit
                        && overSensors(epoch, Spectrum::slow, 0.5) >= LEAST_POWER
                        && !isOcular(epoch))
                .toList();
        if (!isEnough(slow)) {
            return new Statement(
                    Aspect.GENERALISED_SLOWING,
                    "No generalised slowing was measured" + rarely(),
                    Epoch.typical(epochs, this::slowness));
        }
        double delta = Epoch.median(slow, epoch -> overSensors(epoch, sensor -> sensor.delta() / sensor.slow(), 0.5));
        return new Statement(
                        Aspect.GENERALISED_SLOWING,
                        "Generalised " + describe(delta, slow) + ".",
                        Epoch.best(slow, this::slowness))
                .followedBy(ageYears >= 18 ? "" : "In a child this can be normal for the age.");
    }

    /** Blinks reach every sensor through the average, but are far larger above the eyes. */
    private boolean isOcular(Epoch epoch) {
        return Stream.of("Fp1", "Fp2")
                .mapToInt(head.scalp::indexOf)
                .anyMatch(sensor -> sensor >= 0
                        && epoch.sensors().get(sensor).slow()
                                > OCULAR_EXCESS * overSensors(epoch, Spectrum::slow, 0.5));
    }

    /** The ratio of slow to fast power that seven sensors in ten reach. */
    private double slowness(Epoch epoch) {
        return overSensors(epoch, Spectrum::slowToFast, 0.3);
    }

    private Optional<Statement> focal(boolean left) {
        List<Epoch> slow =
                epochs.stream().filter(epoch -> !focus(epoch, left).isEmpty()).toList();
        if (!isEnough(slow)) {
            return Optional.empty();
        }
        Map<Head.Mirrored, Double> excess = new LinkedHashMap<>();
        slow.forEach(epoch -> focus(epoch, left)
                .forEach(pair -> excess.merge(pair, Math.log(ratio(epoch, pair, left, Spectrum::slow)), Double::sum)));
        double most = Collections.max(excess.values());
        List<Head.Mirrored> usual = excess.keySet().stream()
                .filter(pair -> excess.getOrDefault(pair, 0.0) >= most / 2)
                .sorted(Comparator.comparingDouble(pair -> -excess.getOrDefault(pair, 0.0)))
                .toList();
        List<Electrode> places = usual.stream()
                .flatMap(pair -> head.placeOf(pair.on(left)).stream())
                .toList();
        int peak = usual.get(0).on(left);
        double delta = Epoch.median(
                slow,
                epoch -> epoch.sensors().get(peak).delta()
                        / epoch.sensors().get(peak).slow());
        String region = Regions.nameOf(places);
        return Optional.of(new Statement(
                left ? Aspect.LEFT_SLOWING : Aspect.RIGHT_SLOWING,
                Character.toUpperCase(region.charAt(0)) + region.substring(1) + " " + describe(delta, slow)
                        + ", greatest at "
                        + Statement.listed(
                                places.stream().limit(3).map(Electrode::name).toList()) + ".",
                Epoch.best(
                        slow,
                        epoch -> focus(epoch, left).stream()
                                .filter(usual::contains)
                                .mapToDouble(pair -> Math.log(ratio(epoch, pair, left, Spectrum::slowToFast)))
                                .sum())));
    }

    /** The places slower than their mirror images. Each needs a neighbour that is too, since one alone may be a poor contact. */
    private List<Head.Mirrored> focus(Epoch epoch, boolean left) {
        List<Head.Mirrored> slower = head.sensors.stream()
                .filter(pair -> epoch.isClean(pair.left(), pair.right())
                        && epoch.sensors().get(pair.on(left)).slow() >= LEAST_POWER
                        && epoch.sensors().get(pair.on(left)).slowToFast() >= FOCAL_SLOW_TO_FAST
                        && ratio(epoch, pair, left, Spectrum::slow) >= FOCAL_EXCESS
                        && ratio(epoch, pair, left, Spectrum::slowToFast) >= FOCAL_SHIFT)
                .toList();
        return slower.stream()
                .filter(pair -> slower.stream()
                        .anyMatch(other -> !other.equals(pair)
                                && head.scalp.radiansBetween(pair.left(), other.left()) <= NEIGHBOUR_RADIANS))
                .toList();
    }

    private static double ratio(Epoch epoch, Head.Mirrored pair, boolean left, ToDoubleFunction<Spectrum> measure) {
        return measure.applyAsDouble(epoch.sensors().get(pair.on(left)))
                / measure.applyAsDouble(epoch.sensors().get(pair.on(!left)));
    }

    private boolean isEnough(List<Epoch> slow) {
        return slow.size() >= Math.max(LEAST_EPOCHS, LEAST_SHARE * epochs.size());
    }

    private static String rarely() {
        return " in " + Statement.percent(LEAST_SHARE) + " or more of the waking time.";
    }

    private String describe(double deltaShare, List<Epoch> slow) {
        double share = (double) slow.size() / epochs.size();
        return (deltaShare >= 0.65 ? "delta" : deltaShare <= 0.35 ? "theta" : "theta and delta") + " slowing, "
                + (share >= CONTINUOUS_SHARE ? "continuous" : "intermittent") + ", in " + Statement.percent(share)
                + " of the waking time measured";
    }

    private double overSensors(Epoch epoch, ToDoubleFunction<Spectrum> measure, double quantile) {
        return Stats.quantile(
                clean(epoch).mapToObj(epoch.sensors()::get).mapToDouble(measure).toArray(), quantile);
    }

    private IntStream clean(Epoch epoch) {
        return Arrays.stream(head.cerebral).filter(sensor -> !epoch.spoiled().get(sensor));
    }
}
