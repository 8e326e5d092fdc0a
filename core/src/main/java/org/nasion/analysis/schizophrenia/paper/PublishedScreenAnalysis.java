package org.nasion.analysis.schizophrenia.paper;

import java.util.List;
import java.util.function.BiFunction;
import org.nasion.analysis.Model;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.CleanIntervals;
import org.nasion.analysis.schizophrenia.common.IntervalSpectrum;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.ScreenAnalysis;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.recording.RecordingInfo;

/** The screen as published: the four series of one minute at Cz (figure 4), put to the vote. */
public final class PublishedScreenAnalysis extends ScreenAnalysis {
    /** The paper's bands include their upper edge. */
    private static final double BIN_HZ = 1.0 / IntervalSpectrum.SECONDS;

    /** The paper would answer for anyone, so the caller wraps its {@link VotingScreen} in a check of the population. */
    public PublishedScreenAnalysis(
            Model model, Screen guarded, BiFunction<CleanIntervals, RecordingInfo, Minute> measurer) {
        super(model, guarded, measurer);
    }

    public static Minute minuteOf(CleanIntervals clean, RecordingInfo info) {
        int cz = clean.electrodes().indexOf("Cz");
        List<float[]> series = clean.intervals().stream()
                .filter(interval -> cz >= 0)
                .map(interval -> valuesOf(interval, cz))
                .toList();
        return new Minute(
                clean.span().startMicros(),
                clean.numbers(),
                series,
                List.of(),
                new float[0],
                new float[0],
                new float[0],
                AgeRange.yearsIn(info));
    }

    /** In the order of {@link org.nasion.analysis.schizophrenia.PaperSeries}. */
    public static float[] valuesOf(IntervalSpectrum interval, int cz) {
        double all = interval.power(cz, BIN_HZ, 30 + BIN_HZ);
        return Vectors.floats(new double[] {
            interval.variance(cz),
            interval.power(cz, 8, 13 + BIN_HZ) / all,
            interval.power(cz, 15, 30 + BIN_HZ) / all,
            interval.power(cz, 5, 7 + BIN_HZ) / all
        });
    }
}
