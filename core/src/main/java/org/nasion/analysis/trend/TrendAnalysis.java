package org.nasion.analysis.trend;

import java.util.List;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Series;
import org.nasion.analysis.trend.curve.Asymmetry;
import org.nasion.analysis.trend.curve.IntegratedAmplitude;
import org.nasion.analysis.trend.curve.Spectrogram;
import org.nasion.analysis.trend.curve.Trend;
import org.nasion.base.Internal;
import org.nasion.recording.Times;
import org.nasion.signal.Block;

/** The measured trends, as series of one step every two seconds. A side with no derivation gets NaN. */
public final class TrendAnalysis implements Analysis {
    /** Decibels over 1 µV²/Hz: {@link #BANDS} columns for the left side, from 1 Hz up, then as many for the right. */
    public static final String SPECTROGRAM = Spectrogram.NAME;
    /** Amplitude-integrated EEG in µV peak to peak: left lower and upper margin, then right lower and upper. */
    public static final String AMPLITUDE = IntegratedAmplitude.NAME;
    /** (right - left) / (right + left) of the 1-20 Hz amplitude over mirrored derivations, -1 to 1. */
    public static final String ASYMMETRY = Asymmetry.NAME;
    /** The spectrogram's bands, each 1 Hz wide. */
    public static final int BANDS = Spectrogram.BANDS;

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.TRENDS;
    }

    @Override
    public String version() {
        return "trends-1";
    }

    @Internal
    @Override
    public int revision() {
        return 2;
    }

    @Override
    public BlockResult analyze(Block block) {
        Trend.Steps steps = Trend.Steps.of(block);
        if (steps.count() <= 0) {
            return BlockResult.EMPTY;
        }
        return new BlockResult(
                List.of(),
                Trend.all().stream()
                        .map(trend -> new Series(
                                trend.name(),
                                block.core().startMicros(),
                                Trend.STEP_SECONDS * Times.SECOND,
                                trend.columns(),
                                trend.measure(steps)))
                        .toList());
    }
}
