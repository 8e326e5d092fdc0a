package org.nasion.analysis.schizophrenia.detect;

import org.nasion.analysis.Model;
import org.nasion.analysis.schizophrenia.common.CleanIntervals;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.ScreenAnalysis;
import org.nasion.analysis.schizophrenia.paper.PublishedScreenAnalysis;
import org.nasion.recording.RecordingInfo;

/** The default screen: the covariances of 16 electrodes, with the paper's series kept for show. */
public final class DefaultScreenAnalysis extends ScreenAnalysis {
    DefaultScreenAnalysis(Model model) {
        super(model, model.parametersAs(PatternScreen.class), DefaultScreenAnalysis::minuteToKeep);
    }

    /** A simulated minute gets no covariances, so no decision on it can teach the model. */
    static Minute minuteToKeep(CleanIntervals clean, RecordingInfo info) {
        return info.simulated() ? PublishedScreenAnalysis.minuteOf(clean, info) : minuteOf(clean, info);
    }

    public static Minute minuteOf(CleanIntervals clean, RecordingInfo info) {
        Minute minute = PublishedScreenAnalysis.minuteOf(clean, info);
        return clean.electrodes().equals(Minute.ELECTRODES)
                        && !clean.intervals().isEmpty()
                ? Covariances.addTo(minute, clean.intervals())
                : minute;
    }
}
