package org.nasion.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.format.source.Units;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.SampleRange;

/** Settles how many microvolts each channel's unit stands for, and says so wherever that is not what the file says. */
final class Voltages {
    /** No scalp EEG typically strays a millivolt from its median within two seconds; every EEG strays a microvolt. */
    private static final double TYPICAL_OF_MICROVOLTS = 1;
    /** No ECG, EOG or EMG spans this many millivolts. */
    private static final double SPAN_OF_MICROVOLTS = 25;

    private static final double LEAST_EEG_SPAN_MICROVOLTS = 0.5;
    private static final int PROBES = 5;
    private static final int MOST_PROBED_CHANNELS = 32;
    private static final int MOST_PROBE_SAMPLES = 2048;

    private final Source source;
    private final List<Signal> signals;
    private final List<Lead> leads;
    private final List<String> notices;
    private final double[] factors;

    private record Amplitude(double typical, double span) {
        static Amplitude median(List<Amplitude> all) {
            return new Amplitude(
                    Stats.median(all.stream().mapToDouble(Amplitude::typical).toArray()),
                    Stats.median(all.stream().mapToDouble(Amplitude::span).toArray()));
        }
    }

    private Voltages(Source source, List<Lead> leads, List<String> notices) {
        this.source = source;
        this.signals = source.signals();
        this.leads = leads;
        this.notices = notices;
        factors = signals.stream()
                .mapToDouble(
                        signal -> signal.state() == Signal.State.CALIBRATED ? Units.microvoltsPer(signal.unit()) : 0)
                .toArray();
    }

    /** Microvolts per unit for each channel; 0 where it is no calibrated voltage. */
    static double[] of(Source source, List<Lead> leads, @Nullable String trueUnit, List<String> notices) {
        Voltages voltages = new Voltages(source, leads, notices);
        voltages.eegUnit().ifPresent(unit -> {
            if (trueUnit != null) {
                voltages.override(unit, trueUnit);
            } else {
                voltages.checkAgainstSamples(unit);
            }
        });
        voltages.flagUnknownUnits();
        return voltages.factors;
    }

    /** The commonest unit of the placed channels or, with none, of all that may be EEG. */
    private Optional<String> eegUnit() {
        List<Integer> placed = calibrated(index -> leads.get(index).electrode() != null);
        List<Integer> eeg = placed.isEmpty() ? calibrated(this::isEeg) : placed;
        return eeg.stream()
                .collect(Collectors.groupingBy(this::unitOf, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    private void override(String unit, String trueUnit) {
        double factor = Units.microvoltsPer(trueUnit);
        if (factor != Units.microvoltsPer(unit)) {
            calibrated(index -> unitOf(index).equals(unit)).forEach(index -> factors[index] = factor);
            notices.add("Values that the file gives in " + Numbers.quoted(unit) + " are taken as " + trueUnit
                    + ", as set by hand.");
        }
    }

    private void checkAgainstSamples(String unit) {
        List<Integer> eeg = calibrated(index -> unitOf(index).equals(unit) && isSurelyEeg(index));
        double factor = Units.microvoltsPer(unit);
        if (eeg.isEmpty() || factor < 1) {
            return;
        }
        Amplitude usual = Amplitude.median(amplitudes(eeg));
        if (factor > 1 && usual.typical() >= TYPICAL_OF_MICROVOLTS) {
            assumeMicrovolts(unit);
        } else if (usual.span() > 0 && usual.span() * factor < LEAST_EEG_SPAN_MICROVOLTS) {
            notices.add("The EEG is far too small to be in " + unit + "; if it is in mV or V, set the unit (--unit).");
        }
    }

    private void assumeMicrovolts(String unit) {
        calibrated(index -> unitOf(index).equals(unit) && isEeg(index)).forEach(index -> factors[index] = 1);
        List<Integer> others =
                calibrated(index -> unitOf(index).equals(unit) && isPhysiological(index) && !isEeg(index));
        List<Amplitude> amplitudes = amplitudes(others);
        for (int row = 0; row < amplitudes.size(); row++) {
            if (amplitudes.get(row).span() >= SPAN_OF_MICROVOLTS) {
                factors[others.get(row)] = 1;
            }
        }
        notices.add("The header says " + unit
                + ", but the EEG is far too large for that: display and analyses take the values as µV."
                + " Set the unit (--unit) to overrule this.");
    }

    private void flagUnknownUnits() {
        boolean noneGiven = eegUnit().filter(String::isEmpty).isPresent();
        List<Integer> blank = calibrated(index -> factors[index] == 0
                && unitOf(index).isEmpty()
                && (isSurelyEeg(index) || (isPhysiological(index) && !isEeg(index)) || (noneGiven && isEeg(index))));
        blank.forEach(index -> factors[index] = 1);
        if (!blank.isEmpty()) {
            notices.add("No unit is given for " + named(blank, false) + "; µV is assumed.");
        }
        List<Integer> unknown = calibrated(index -> factors[index] == 0
                && isPhysiological(index)
                && (isSurelyEeg(index) || !Units.isKnownOther(unitOf(index))));
        if (!unknown.isEmpty()) {
            notices.add("The unit is unknown or no voltage for " + named(unknown, true)
                    + ": shown as recorded, and left out of montages and analyses.");
        }
    }

    /** The median over a few short stretches spread through the recording, for the first channels of the list. */
    private List<Amplitude> amplitudes(List<Integer> channels) {
        List<SampleRange> ranges = new ArrayList<>();
        for (int channel : channels.subList(0, Math.min(channels.size(), MOST_PROBED_CHANNELS))) {
            Signal signal = signals.get(channel);
            int count = (int) Math.min(
                    signal.samples(), (long) Math.min(MOST_PROBE_SAMPLES, Math.ceil(2 * signal.rateHz())));
            for (int probe = 0; probe < PROBES; probe++) {
                ranges.add(
                        new SampleRange(channel, (signal.samples() - count) * (2L * probe + 1) / (2 * PROBES), count));
            }
        }
        List<Amplitude> probes = Arrays.stream(source.samples().read(ranges))
                .map(Voltages::amplitude)
                .toList();
        return IntStream.range(0, probes.size() / PROBES)
                .mapToObj(row -> Amplitude.median(probes.subList(row * PROBES, (row + 1) * PROBES)))
                .toList();
    }

    /** What is typical is the mean distance from the straight line between the ends, so that offset and drift do not count. */
    private static Amplitude amplitude(float[] samples) {
        int last = samples.length - 1;
        double slope = last < 1 ? 0 : (samples[last] - samples[0]) / (double) last;
        double mean = 0;
        for (int i = 0; i <= last; i++) {
            mean += (samples[i] - slope * i) / samples.length;
        }
        double typical = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            typical += Math.abs(samples[i] - slope * i - mean) / samples.length;
            least = Math.min(least, samples[i]);
            most = Math.max(most, samples[i]);
        }
        return new Amplitude(typical, most - least);
    }

    private List<Integer> calibrated(java.util.function.IntPredicate test) {
        return IntStream.range(0, signals.size())
                .filter(index -> signals.get(index).state() == Signal.State.CALIBRATED && test.test(index))
                .boxed()
                .toList();
    }

    private String named(List<Integer> channels, boolean withUnit) {
        return FileRecording.listed(channels.stream()
                .map(index -> signals.get(index).label() + (withUnit ? " (" + Numbers.quoted(unitOf(index)) + ")" : ""))
                .toList());
    }

    private String unitOf(int index) {
        return signals.get(index).unit();
    }

    private boolean isEeg(int index) {
        return leads.get(index).type() == ChannelType.EEG;
    }

    private boolean isSurelyEeg(int index) {
        return leads.get(index).electrode() != null
                || (isEeg(index)
                        && signals.get(index).label().toUpperCase(Locale.ROOT).startsWith("EEG"));
    }

    private boolean isPhysiological(int index) {
        return leads.get(index).type() != ChannelType.OTHER && leads.get(index).type() != ChannelType.TRIGGER;
    }
}
