package org.nasion.analysis;

import java.util.List;
import java.util.function.Function;
import org.nasion.base.Internal;
import org.nasion.mark.Finding;
import org.nasion.signal.ScalpReader;

/** What an analysis may look at once every block is done. */
public interface WholeRecording {
    ScalpReader reader();

    /** The analysis's own series of that name, in order of time. */
    List<Series> series(String name);

    /** The artifacts in force, with the reviewers' changes, in order of onset. */
    List<Finding> artifacts();

    /** The work's result for each item, in order. It may be done on several threads at once. */
    @Internal
    default <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return items.stream().map(work).toList();
    }
}
