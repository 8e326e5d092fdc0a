package org.nasion.analysis.seizure.score;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nasion.base.scratch.Scratch;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** Measures any span in the same blocks as the analysis did, so the features are the same. It remembers the last block. One thread at a time. */
public final class Tracks {
    private final ScalpReader reader;
    private final Function<Block, FeatureTrack> features;
    private final List<Span> cores;
    private final Map<Span, FeatureTrack> last = new HashMap<>();

    public Tracks(ScalpReader reader, Function<Block, FeatureTrack> features) {
        this.reader = reader;
        this.features = features;
        cores = reader.cores();
    }

    /** The span lies within one segment. */
    public FeatureTrack over(Span span) {
        List<FeatureTrack> parts =
                cores.stream().filter(span::overlaps).map(this::of).toList();
        return parts.isEmpty()
                ? new FeatureTrack(span.startMicros(), Times.SECOND, List.of())
                : FeatureTrack.joined(parts).within(span);
    }

    private FeatureTrack of(Span core) {
        last.keySet().retainAll(List.of(core));
        return last.computeIfAbsent(core, unused -> Scratch.scoped(() -> features.apply(reader.read(core))));
    }
}
