package org.nasion.ui.follow;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.nasion.format.OpenOptions;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.study.StoredOptions;
import org.nasion.study.Study;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;

/** Gives the page what has been added to the study's file, and keeps it at the end for a reader who wants that. */
final class LiveViewModel {
    private static final long QUIET_CHECK_MILLIS = 5000;

    private final Study study;
    private final PageViewModel page;
    private final Tasks tasks;
    private final OpenOptions openedWith;
    private final Runnable follow;
    private final BooleanProperty live = new SimpleBooleanProperty();
    private final BooleanProperty staying = new SimpleBooleanProperty();
    private boolean moving;
    private volatile boolean closed;

    /** @param reopen is called once the recording is to be read with other channels, unit or rate, or another patient name has come */
    LiveViewModel(Study study, PageViewModel page, Tasks tasks, Runnable reopen) {
        this.study = study;
        this.page = page;
        this.tasks = tasks;
        openedWith = study.options();
        List<Patient> knownAtOpening = study.identity().earlierPatients();
        follow = tasks.coalescing(100, () -> {
            if (!closed) {
                Recording now = study.recording();
                boolean readAlike = StoredOptions.of(study.review()).equals(openedWith)
                        && study.options().equals(openedWith)
                        && study.identity().earlierPatients().equals(knownAtOpening);
                tasks.foreground().execute(() -> take(now, readAlike, reopen));
            }
        });
        staying.addListener((property, before, now) -> moveToEnd());
        page.spanProperty().addListener((property, before, now) -> {
            if (!moving && now.startMicros() < before.startMicros() && !page.isAtEnd()) {
                staying.set(false);
            }
        });
        study.review().addListener(follow);
    }

    private void take(Recording now, boolean readAlike, Runnable reopen) {
        if (closed) {
            return;
        }
        if (!readAlike) {
            close();
            reopen.run();
        } else if (now.info().durationMicros() > page.info().durationMicros()) {
            page.extend(now);
            moveToEnd();
            if (!live.get()) {
                live.set(true);
                tasks.after(QUIET_CHECK_MILLIS, this::checkQuiet);
            }
        }
    }

    private void checkQuiet() {
        if (!closed && study.isBeingWritten()) {
            tasks.after(QUIET_CHECK_MILLIS, this::checkQuiet);
        } else {
            live.set(false);
        }
    }

    private void moveToEnd() {
        if (staying.get()) {
            moving = true;
            page.goToEnd();
            moving = false;
        }
    }

    /** Whether the file has grown lately. */
    ReadOnlyBooleanProperty liveProperty() {
        return live;
    }

    /** Paging back switches it off. */
    BooleanProperty stayingProperty() {
        return staying;
    }

    void close() {
        closed = true;
        study.review().removeListener(follow);
    }
}
