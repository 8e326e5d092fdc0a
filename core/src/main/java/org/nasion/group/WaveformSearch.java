package org.nasion.group;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** Searches a whole recording for stretches with the shape, the field and roughly the size of a chosen one. */
public final class WaveformSearch {
    public static final double LONGEST_SECONDS = 5;
    /** The most matches that a search keeps. */
    public static final int MOST_MATCHES = 1000;

    private static final double LEAST_SIMILARITY = 0.55;
    private static final double LEAST_BLENDED_SIMILARITY = 0.45;
    private static final int MOST_BLENDED = 5;
    private static final int NEARBY_BLOCKS = 8;
    /** A sharp wave alone fits too much, so a shorter stretch is compared with what surrounds and follows it. */
    private static final long SHORTEST_MICROS = Times.SECOND / 5;

    private static final long SHARP_PART_MICROS = 70_000;

    private final ScalpReader reader;
    private final Span sought;
    private final Template template;

    /** Whether the waveform comes from elsewhere, so that it is a mean already and no match is the sought stretch itself. */
    private final boolean foreign;

    /**
     * Reads the stretch to look for.
     *
     * @param channels those that must be among the compared ones; the strongest others are added
     * @throws ProblemException when it is too long, or holds no signal
     */
    public WaveformSearch(ScalpReader reader, Span sought, List<String> channels) {
        if (sought.durationSeconds() > LONGEST_SECONDS) {
            throw new ProblemException("A waveform to search for can be at most " + (int) LONGEST_SECONDS
                    + " s long; select a part of it");
        }
        this.reader = reader;
        this.sought = sought;
        foreign = false;
        long padding = Math.max(0, SHORTEST_MICROS - sought.durationMicros());
        Span window = new Span(sought.startMicros() - padding / 4, sought.endMicros() + padding * 3 / 4);
        template = new Template(reader.read(window), window, channels);
        if (!template.hasSignal()) {
            throw new ProblemException("The selected stretch holds no EEG to search for");
        }
    }

    /**
     * Looks for the mean discharge of a group, which may be another recording's. It needs none of that recording's signals.
     *
     * @throws ProblemException when the group has no field on this recording's electrodes
     */
    @Internal
    public WaveformSearch(ScalpReader reader, SpikeGroup group) {
        this.reader = reader;
        foreign = true;
        if (reader.scalp().sensors().isEmpty() || reader.cores().isEmpty()) {
            throw new ProblemException("The recording holds no EEG to search");
        }
        List<Span> cores = reader.cores();
        Block block = reader.read(cores.get((cores.size() - 1) / 2));
        Signals real = block.slowAverage();
        int apex = real.length() / 2;
        long apexMicros = real.microsOf(apex);
        sought = new Span(apexMicros - SHARP_PART_MICROS / 2, apexMicros + SHARP_PART_MICROS / 2);
        template = new Template(
                block,
                new Signals(real.names(), drawn(group.mean(), real, apex), real.rateHz(), real.startMicros()),
                new Span(apexMicros - SHARP_PART_MICROS, apexMicros + SHORTEST_MICROS),
                List.of());
        if (!template.hasSignal()) {
            throw new ProblemException("\"" + group.name() + "\" has no field on this recording's electrodes");
        }
    }

    /** The waveform on each electrode, at that electrode's share of the field, and nothing else. */
    private static float[][] drawn(SpikeGroup.Mean mean, Signals like, int apex) {
        float[][] rows = new float[like.rows().length][like.length()];
        float peak = mean.waveform()[SpikeEvidence.WAVEFORM_APEX];
        for (int row = 0; row < rows.length && peak != 0; row++) {
            int place = Electrode.named(like.names().get(row))
                    .map(Electrode.TEN_TWENTY::indexOf)
                    .orElse(-1);
            float share = place >= 0 && Float.isFinite(mean.field()[place]) ? mean.field()[place] / peak : 0;
            for (int i = 0; i < like.length(); i++) {
                int at = Math.max(
                        0, Math.min(SpikeEvidence.WAVEFORM_SAMPLES - 1, i - apex + SpikeEvidence.WAVEFORM_APEX));
                rows[row][i] = share * (mean.waveform()[at] - mean.waveform()[0]);
            }
        }
        return rows;
    }

    /** The channels that are compared, the chosen and the strongest first. */
    public List<String> channels() {
        return template.channels(reader.scalp());
    }

    /** What is sought on the first channel. */
    public float[] microvolts() {
        return template.firstChannel();
    }

    /**
     * Gives the best matches, the most alike first, without the sought stretch itself.
     *
     * @param soFar hears the same whenever more have been found
     */
    public List<Match> run(Consumer<List<Match>> soFar, Progress progress) {
        List<Span> cores = reader.cores();
        Template refined = foreign ? template : refined(cores, progress);
        List<Match> best = List.of();
        for (int index = 0; index < cores.size(); index++) {
            progress.report((double) index / cores.size());
            List<Match> found = others(refined, cores.get(index), LEAST_SIMILARITY)
                    .map(this::matchOf)
                    .toList();
            if (!found.isEmpty()) {
                best = Stream.concat(best.stream(), found.stream())
                        .sorted(Comparator.comparingDouble(Match::similarity).reversed())
                        .limit(MOST_MATCHES)
                        .toList();
                soFar.accept(best);
            }
        }
        progress.report(1);
        return best;
    }

    /** One example carries its background with it, so it is first averaged with its closest likenesses nearby. */
    private Template refined(List<Span> cores, Progress progress) {
        progress.report(0);
        return template.blendedWith(cores.stream()
                .sorted(Comparator.comparingLong(core -> Math.abs(core.middleMicros() - sought.middleMicros())))
                .limit(NEARBY_BLOCKS)
                .flatMap(core -> others(template, core, LEAST_BLENDED_SIMILARITY))
                .sorted(Comparator.comparingDouble(Template.Fit::similarity).reversed())
                .limit(MOST_BLENDED)
                .toList());
    }

    private Stream<Template.Fit> others(Template like, Span core, double leastSimilarity) {
        return like.fits(reader.read(core), leastSimilarity).stream()
                .filter(fit -> foreign
                        || 2 * Math.abs(fit.shiftMicros()) > Math.max(SHORTEST_MICROS, sought.durationMicros()));
    }

    /** A smaller size counts against a match, because small waves of the background often correlate well by chance. */
    private Match matchOf(Template.Fit fit) {
        double size = Math.min(1, fit.relativeSize());
        long start = Math.max(0, sought.startMicros() + fit.shiftMicros());
        return new Match(
                new Span(start, start + sought.durationMicros()),
                fit.similarity() * Math.sqrt(2 * size / (1 + size * size)),
                fit.relativeSize(),
                fit.microvolts());
    }
}
