package org.nasion.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.review.results.RunStore;

/** Keeps one recording's snapshot of marks in step with the databases. Nothing is loaded until it is asked for. */
final class LiveMarks implements RunStore.Follower {
    private final Tables tables;

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable LoadedReview loaded;

    /** Stands in while nothing is loaded; see {@link #lightBook}. */
    private @Nullable LoadedReview light;

    private volatile Marks marks = Marks.EMPTY;
    private Map<String, String> groups = Map.of();

    LiveMarks(Tables tables) {
        this.tables = tables;
    }

    List<Runnable> listeners() {
        return listeners;
    }

    boolean isLoaded() {
        return loaded != null;
    }

    Marks marks() {
        if (loaded == null) {
            catchUp(false);
        }
        return marks;
    }

    LoadedReview loaded() {
        LoadedReview present = loaded;
        return present != null ? present : catchUp(false);
    }

    /** Takes in the log's new actions and, if asked, other processes' new blocks. */
    LoadedReview catchUp(boolean resultsToo) {
        LoadedReview current;
        boolean changed;
        synchronized (this) {
            Marks before = marks;
            current = loaded;
            if (current == null || !current.takeDecisions()) {
                current = new LoadedReview(tables);
                current.takeResults(kind -> true, detections -> detections);
                current.book().setGroups(groups);
                changed = true;
            } else {
                changed = resultsToo && current.takeResults(kind -> true, detections -> detections);
            }
            marks = current.book().publish();
            loaded = current;
            light = null;
            changed |= !before.equals(marks);
        }
        if (changed) {
            listeners.forEach(Runnable::run);
        }
        return current;
    }

    @Override
    public void blocksSaved(List<RunStore.Saved> blocks) {
        ifLight(current -> blocks.forEach(
                one -> current.takeBlock(one.run(), one.block(), one.reach(), lightened(one.detections()))));
        ifLoaded(current ->
                blocks.forEach(one -> current.takeBlock(one.run(), one.block(), one.reach(), one.detections())));
    }

    @Override
    public void finishSaved(String run, String context, long reach, List<Detection> detections) {
        ifLoaded(current -> current.takeFinish(run, context, reach, detections));
    }

    @Override
    public List<Finding> artifacts() {
        return lightBook(kind -> kind == AnalysisKind.ARTIFACTS).artifacts();
    }

    private synchronized void ifLight(Consumer<LoadedReview> change) {
        if (light != null) {
            change.accept(light);
        }
    }

    private void ifLoaded(Consumer<LoadedReview> change) {
        synchronized (this) {
            LoadedReview current = loaded;
            if (current != null) {
                change.accept(current);
                marks = current.book().publish();
            }
        }
        listeners.forEach(Runnable::run);
    }

    void setGroups(Map<String, String> groupById) {
        Map<String, String> copy = Map.copyOf(groupById);
        synchronized (this) {
            if (copy.equals(groups)) {
                return;
            }
            groups = copy;
        }
        ifLoaded(current -> current.book().setGroups(groups));
    }

    /**
     * A book that is right about the shown marks of these analyses. Unless everything is loaded anyway, it holds weak
     * detections and evidence of artifacts alone, so analysing a long recording needs little memory. From the first call on,
     * it takes in the blocks as they are saved.
     */
    MarkBook lightBook(Predicate<AnalysisKind> kinds) {
        synchronized (this) {
            if (loaded == null) {
                LoadedReview current = light != null && light.takeDecisions() ? light : new LoadedReview(tables);
                light = current;
                current.takeResults(kinds, LiveMarks::lightened);
                current.book().publish();
                return current.book();
            }
        }
        return catchUp(true).book();
    }

    private static List<Detection> lightened(List<Detection> detections) {
        List<Detection> kept = new ArrayList<>();
        for (Detection one : detections) {
            if (one.finding().kind() == MarkKind.ARTIFACT) {
                kept.add(one);
            } else if (one.shownByDefault()) {
                kept.add(new Detection(one.finding(), one.confidence(), one.model(), "", Evidence.NONE));
            }
        }
        return kept;
    }
}
