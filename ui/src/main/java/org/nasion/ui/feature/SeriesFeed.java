package org.nasion.ui.feature;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Series;
import org.nasion.review.StoredResults;

/** Follows what one analysis stores, and hands on each block's series once. */
final class SeriesFeed {
    private final StoredResults results;
    private final AnalysisKind kind;
    private final AnalysisViewModel.SeriesListener listener;
    private final BitSet seenBlocks = new BitSet();
    private String key = "";
    private Map<Integer, Long> stamps = Map.of();

    SeriesFeed(StoredResults results, AnalysisKind kind, AnalysisViewModel.SeriesListener listener) {
        this.results = results;
        this.kind = kind;
        this.listener = listener;
    }

    void poll() {
        String current = results.keyOf(kind).orElse("");
        Map<Integer, Long> now = results.blockStamps(current);
        boolean anew = !current.equals(key) || !now.entrySet().containsAll(stamps.entrySet());
        stamps = now;
        if (anew) {
            key = current;
            seenBlocks.clear();
        }
        List<Series> fresh = key.isEmpty() ? List.of() : results.newSeries(key, seenBlocks);
        if (anew || !fresh.isEmpty()) {
            listener.take(fresh, anew);
        }
    }
}
