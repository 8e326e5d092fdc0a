package org.nasion.analysis.spike.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nasion.analysis.spike.paper.WaveMatch;

/**
 * What one mark covers, in samples, and the name of its shape.
 *
 * @param match the template that fits the discharge's surest peak
 */
record Extent(Discharge discharge, Optional<WaveMatch> match, int start, int end, String shape) {
    private static final String POLYSPIKE = "polyspike";

    /** The spike that the peak finder passed over in a polyspike leaves a gap up to this long; a slow wave leaves a longer one. */
    private static final int MOST_GAP_SAMPLES = 10;

    private static final int LONGEST_SAMPLES = 72;
    private static final double SAME_SOURCE_COSINE = 0.6;

    static Extent of(Discharge discharge, Optional<WaveMatch> match) {
        int start = match.map(WaveMatch::start).orElse(startOf(discharge.surest()));
        int end = match.map(WaveMatch::sharpEnd).orElse(endOf(discharge.surest()));
        return discharge.isPolyspike()
                ? new Extent(
                        discharge,
                        match,
                        Math.min(start, startOf(discharge.first())),
                        Math.max(end, endOf(discharge.last())),
                        POLYSPIKE)
                : new Extent(
                        discharge,
                        match,
                        start,
                        end,
                        match.map(fit -> fit.template().waveform()).orElse("sharp-wave"));
    }

    private static int startOf(Candidate spike) {
        return spike.sample() - spike.event().wave().riseSamples();
    }

    private static int endOf(Candidate spike) {
        return spike.sample() + spike.event().wave().fallSamples();
    }

    /** Makes one of the parts of each polyspike. They come in order of time. */
    static List<Extent> joined(List<Extent> parts) {
        List<Extent> joined = new ArrayList<>();
        for (Extent part : parts) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).goesOnIn(part)) {
                joined.set(last, joined.get(last).with(part));
            } else {
                joined.add(part);
            }
        }
        return joined;
    }

    private boolean goesOnIn(Extent next) {
        return (shape.equals(POLYSPIKE) || next.shape.equals(POLYSPIKE))
                && next.start - end <= MOST_GAP_SAMPLES
                && Math.max(end, next.end) - Math.min(start, next.start) <= LONGEST_SAMPLES
                && discharge.surest().fieldCosine(next.discharge.surest()) >= SAME_SOURCE_COSINE;
    }

    private Extent with(Extent next) {
        Extent surer = next.discharge.logOdds() > discharge.logOdds() ? next : this;
        return new Extent(
                surer.discharge, surer.match, Math.min(start, next.start), Math.max(end, next.end), POLYSPIKE);
    }
}
