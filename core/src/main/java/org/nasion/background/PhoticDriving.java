package org.nasion.background;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.base.Progress;
import org.nasion.learning.stats.Stats;

/** Photic driving: a narrow posterior peak at the rate of the flashes, which the resting EEG does not have. */
final class PhoticDriving {
    private static final int MOST_TRAINS = 60;
    private static final int EPOCHS_A_TRAIN = 2;
    private static final double LOWEST_HZ = 3, HIGHEST_HZ = 30.5;
    private static final double LEAST_SHARPNESS = 5;

    /** Over nine resting epochs in ten, so that the alpha rhythm does not pass for driving at 10 Hz. */
    private static final double LEAST_TIMES_REST = 2;

    private record Response(NotedTimes.Train train, double left, double right, boolean driven) {}

    private PhoticDriving() {}

    static Optional<Statement> of(
            Sampler sampler, List<NotedTimes.Train> trains, List<Epoch> resting, Progress progress) {
        if (trains.isEmpty()) {
            return Optional.empty();
        }
        List<Response> responses = trains.stream()
                .filter(train -> !sampler.head.posterior.isEmpty()
                        && train.rateHz() >= LOWEST_HZ
                        && train.rateHz() <= HIGHEST_HZ)
                .limit(MOST_TRAINS)
                .flatMap(train -> respond(sampler, train, resting, progress).stream())
                .toList();
        if (responses.isEmpty()) {
            return Optional.of(Statement.unmeasured(
                    Aspect.PHOTIC,
                    "Photic driving",
                    trains.stream().allMatch(train -> Double.isNaN(train.rateHz()))
                            ? "neither the notes nor a photic channel give the flash rates"
                            : "no train at 3-30 Hz has 4 s of clean posterior signal"));
        }
        List<Response> driven = responses.stream().filter(Response::driven).toList();
        String subject = "Photic stimulation, measured at " + rates(responses) + ", brought ";
        if (driven.isEmpty()) {
            return Optional.of(new Statement(
                    Aspect.PHOTIC,
                    subject + "no clear driving.",
                    responses.get(responses.size() / 2).train().span()));
        }
        double ratio = Math.sqrt(Stats.median(
                driven.stream().mapToDouble(one -> one.left() / one.right()).toArray()));
        double lower = Math.min(ratio, 1 / ratio);
        return Optional.of(new Statement(
                Aspect.PHOTIC,
                subject + (lower > 0.5 ? "symmetric " : "") + "driving at " + rates(driven)
                        + (lower > 0.5
                                ? "."
                                : ", " + Statement.percent(1 - lower) + " lower on the " + Statement.sideOf(ratio < 1)
                                        + "."),
                Collections.max(driven, Comparator.comparingDouble(one -> one.left() + one.right()))
                        .train()
                        .span()));
    }

    private static Optional<Response> respond(
            Sampler sampler, NotedTimes.Train train, List<Epoch> resting, Progress progress) {
        List<Epoch> epochs = sampler.within(List.of(train.span()), EPOCHS_A_TRAIN, progress).stream()
                .filter(epoch -> epoch.isClean(Head.endsOf(sampler.head.posterior)))
                .toList();
        if (epochs.isEmpty()) {
            return Optional.empty();
        }
        int bin = Spectrum.bin(train.rateHz());
        List<Spectrum> sides = IntStream.range(0, 2)
                .mapToObj(side -> Spectrum.mean(epochs.stream()
                        .map(epoch -> epoch.posterior().get(side))
                        .toList()))
                .toList();
        double rest = resting.isEmpty()
                ? 0
                : Stats.quantile(
                        resting.stream()
                                .mapToDouble(epoch -> Math.max(
                                        epoch.left().around(bin), epoch.right().around(bin)))
                                .toArray(),
                        0.9);
        return Optional.of(new Response(
                train,
                sides.get(0).around(bin),
                sides.get(1).around(bin),
                sides.stream()
                        .anyMatch(side -> side.sharpness(bin) >= LEAST_SHARPNESS
                                && side.around(bin) >= LEAST_TIMES_REST * rest)));
    }

    private static String rates(List<Response> responses) {
        return Statement.listed(responses.stream()
                        .map(response -> Math.round(response.train().rateHz()))
                        .distinct()
                        .sorted()
                        .map(String::valueOf)
                        .toList())
                + " Hz";
    }
}
