package org.nasion.report;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.Montage;
import org.nasion.display.reduction.Reduction;
import org.nasion.recording.ChannelType;
import org.nasion.recording.RecordingInfo;

/**
 * The display settings that a report stores.
 *
 * @param chains the montage as text; empty for the channels as recorded
 * @param millimetresPerSecond the paper speed
 * @param reduction null when the traces are as recorded
 */
public record PageSettings(
        String montage,
        String chains,
        DisplayFilters filters,
        double microvoltsPerMillimetre,
        Map<String, Double> rowMicrovoltsPerMillimetre,
        double millimetresPerSecond,
        boolean negativeUp,

        @Internal @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Reduction reduction) {
    /** The width that gives the customary page of 10 s its 30 mm/s. */
    private static final double PAGE_MILLIMETRES = 300;

    @Internal
    @JsonCreator
    public PageSettings {}

    public PageSettings(
            String montage,
            String chains,
            DisplayFilters filters,
            double microvoltsPerMillimetre,
            Map<String, Double> rowMicrovoltsPerMillimetre,
            double millimetresPerSecond,
            boolean negativeUp) {
        this(
                montage,
                chains,
                filters,
                microvoltsPerMillimetre,
                rowMicrovoltsPerMillimetre,
                millimetresPerSecond,
                negativeUp,
                null);
    }

    public static PageSettings of(DisplaySettings display) {
        return new PageSettings(
                display.montage().name(),
                display.montage().chainsText(),
                display.filters(),
                display.microvoltsPerMm(),
                display.rowMicrovoltsPerMm(),
                display.mmPerSecond() > 0 ? display.mmPerSecond() : PAGE_MILLIMETRES / display.pageSeconds(),
                display.negativeUp(),
                display.reduction().applies() ? display.reduction().withoutOriginal() : null);
    }

    DisplaySettings toDisplay() {
        return DisplaySettings.CLINICAL
                .withMontage(chains.isEmpty() ? Montage.AS_RECORDED : Montage.parse(montage, chains))
                .withFilters(filters)
                .withMicrovoltsPerMm(microvoltsPerMillimetre)
                .withRowMicrovoltsPerMm(rowMicrovoltsPerMillimetre)
                .withMmPerSecond(millimetresPerSecond)
                .withNegativeUp(negativeUp)
                .withReduction(Objects.requireNonNullElse(reduction, Reduction.OFF));
    }

    /** Filters and polarity in words, after the name of the montage that the recording allowed. */
    String describe(Montage shown, RecordingInfo info) {
        double limitHz = info.channels().stream()
                .filter(channel -> channel.usable() && channel.lead().type() == ChannelType.EEG)
                .mapToDouble(channel -> channel.rateHz() / 2)
                .max()
                .orElse(Double.MAX_VALUE);
        return shown.title() + ", low filter " + corner(filters.lowHz(), limitHz) + ", high filter "
                + corner(filters.highHz(), limitHz) + ", notch " + corner(filters.notchHz(), limitHz)
                + (negativeUp ? ", negative up" : ", positive up")
                + (reduction == null ? "" : reduction.afterSettings());
    }

    /** A filter at or above half the sampling rate does nothing. */
    private static String corner(double hertz, double limitHz) {
        return hertz > 0 && hertz < limitHz ? Wording.number(hertz) + " Hz" : "off";
    }
}
