package org.nasion.recording.filters;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;

/**
 * The filters that a file says its signal went through. No display setting undoes them. A corner of 0 is none, and so is
 * one that the sampling rate makes void.
 *
 * @param lowHz the clinic's low filter, a high-pass
 * @param highHz the clinic's high filter, a low-pass
 */
public record RecordedFilters(double lowHz, double highHz, double notchHz) {
    private static final RecordedFilters NONE = new RecordedFilters(0, 0, 0);
    private static final String VALUE = ")[\\s:=]*(\\d{0,6}[.,]?\\d{1,12})\\s*(khz|s(?![a-z])|sec)?";
    private static final Pattern LOW = named("hpf?|high.?pass|lff?|low.?cut(?:off)?|tc");
    private static final Pattern HIGH = named("lpf?|low.?pass|hff?|high.?cut(?:off)?");
    private static final Pattern NOTCH = named("nf?|notch|rf");
    private static final double USUAL_LOW_HZ = 1;
    private static final double USUAL_HIGH_HZ = 70;
    private static final int MOST_NAMED = 6;

    private static Pattern named(String names) {
        return Pattern.compile("(?i)(?<![a-z])(" + names + VALUE);
    }

    public static RecordedFilters of(Channel channel) {
        String text = channel.prefilter();
        DoublePredicate counts = hertz -> hertz > 0 && hertz < channel.rateHz() / 2;
        return new RecordedFilters(
                corners(LOW, text).filter(counts).max().orElse(0),
                corners(HIGH, text).filter(counts).min().orElse(0),
                corners(NOTCH, text).filter(counts).findFirst().orElse(0));
    }

    /** A value in seconds is a time constant. */
    private static DoubleStream corners(Pattern pattern, String text) {
        return pattern.matcher(text).results().mapToDouble(found -> {
            double value = Double.parseDouble(found.group(2).replace(',', '.'));
            String unit = Objects.toString(found.group(3), found.group(1).equalsIgnoreCase("tc") ? "s" : "");
            return unit.isEmpty() ? value : unit.equalsIgnoreCase("khz") ? 1000 * value : 1 / (2 * Math.PI * value);
        });
    }

    /** The filters of a recording's EEG in words, with the channels where they differ; empty when the file names none. */
    public static String describe(List<Channel> channels) {
        Map<RecordedFilters, List<String>> labels = eeg(channels)
                .collect(Collectors.groupingBy(
                        RecordedFilters::of,
                        LinkedHashMap::new,
                        Collectors.mapping(Channel::label, Collectors.toList())));
        boolean alike = labels.size() == 1;
        labels.remove(NONE);
        return labels.entrySet().stream()
                .limit(MOST_NAMED)
                .map(entry -> entry.getKey().describe() + (alike ? "" : " (" + listed(entry.getValue()) + ")"))
                .collect(Collectors.joining("; ", "", labels.size() > MOST_NAMED ? "; and others" : ""));
    }

    /** A sentence when they take away some of what the usual display filters would show. */
    public static Optional<String> notice(List<Channel> channels) {
        boolean narrow = eeg(channels)
                .map(RecordedFilters::of)
                .anyMatch(own ->
                        own.lowHz > USUAL_LOW_HZ || (own.highHz > 0 && own.highHz < USUAL_HIGH_HZ) || own.notchHz > 0);
        return narrow
                ? Optional.of("The EEG was filtered before it was stored: " + describe(channels)
                        + ". No display setting undoes that.")
                : Optional.empty();
    }

    public String describe() {
        return written("low filter %s Hz", "high filter %s Hz", "notch %s Hz", ", ");
    }

    /** As an EDF header has it. */
    public String toPrefilter() {
        return written("HP:%sHz", "LP:%sHz", "N:%sHz", " ");
    }

    private String written(String low, String high, String notch, String between) {
        return Stream.of(part(low, lowHz), part(high, highHz), part(notch, notchHz))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(between));
    }

    private static String part(String template, double hertz) {
        return hertz == 0
                ? ""
                : template.replace(
                        "%s",
                        new BigDecimal(hertz, new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString());
    }

    private static Stream<Channel> eeg(List<Channel> channels) {
        return channels.stream()
                .filter(channel -> channel.usable() && channel.lead().type() == ChannelType.EEG);
    }

    private static String listed(List<String> labels) {
        return labels.size() > MOST_NAMED ? labels.size() + " channels" : String.join(", ", labels);
    }
}
