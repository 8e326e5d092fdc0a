package org.nasion.ui.window;

import com.sun.glass.ui.Timer;
import com.sun.javafx.tk.TKPulseListener;
import com.sun.javafx.tk.Toolkit;
import java.lang.reflect.Field;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.input.InputEvent;
import javafx.stage.Window;
import org.nasion.base.log.Log;

/**
 * Stands in for JavaFX's pulse timer, so that an idle window uses no processor time. A key press waits for the next pulse, so
 * Nasion runs it fast. JavaFX asks its timer to pause when there is nothing to do, but under GTK and Windows the timer ignores
 * that; this one stops. While an animation only waits, it runs slowly. JavaFX has no public way to do either.
 */
final class Pulse extends Timer implements TKPulseListener {
    static final int PULSES_A_SECOND = 500;
    private static final int SLOW_MILLIS = 100;
    private static final long QUIET_SECONDS = 1;

    private enum Rate {
        FAST,
        SLOW,
        STOPPED
    }

    private final Timer timer;
    private final AtomicBoolean paused = new AtomicBoolean();

    /** These belong to the window's thread. */
    private Rate rate = Rate.STOPPED;

    private boolean used;
    private boolean checking;
    private boolean ended;

    private Pulse(Timer timer) {
        super(() -> {});
        this.timer = timer;
    }

    /** If JavaFX is built otherwise, the pulse just stays fast. */
    static void restWhenIdle() {
        try {
            Field field = Toolkit.getToolkit().getClass().getDeclaredField("pulseTimer");
            field.setAccessible(true);
            Pulse pulse = new Pulse((Timer) field.get(Toolkit.getToolkit()));
            Toolkit.getToolkit().addPostSceneTkPulseListener(pulse);
            field.set(Toolkit.getToolkit(), pulse);
            Window.getWindows().addListener((ListChangeListener<Window>) change -> {
                while (change.next()) {
                    change.getAddedSubList().forEach(pulse::heed);
                }
            });
        } catch (ReflectiveOperationException | RuntimeException | LinkageError fault) {
            Log.fault("Resting the idle pulse", fault);
        }
    }

    private void heed(Window window) {
        if (window.getProperties().putIfAbsent(Pulse.class, true) == null) {
            SteadyCaret caret = new SteadyCaret(window);
            window.addEventFilter(InputEvent.ANY, event -> {
                caret.wake();
                if (rate == Rate.SLOW) {
                    pulse();
                }
            });
            caret.wake();
        }
    }

    /** Called for each pulse that had something to draw. */
    @Override
    public void pulse() {
        used = true;
        if (rate == Rate.SLOW) {
            run(Rate.FAST);
        }
        checkLater();
    }

    /** The toolkit calls one of these two once the first window has been set up. */
    @Override
    public synchronized void start(int periodMillis) {
        follow();
    }

    @Override
    public synchronized void start() {
        follow();
    }

    @Override
    public synchronized void pause() {
        if (!paused.getAndSet(true)) {
            Platform.runLater(this::follow);
        }
    }

    @Override
    public synchronized void resume() {
        if (paused.getAndSet(false)) {
            if (Platform.isFxApplicationThread()) {
                follow();
            } else {
                Platform.runLater(this::follow);
            }
        }
    }

    @Override
    public synchronized void stop() {
        run(Rate.STOPPED);
        ended = true;
    }

    private void follow() {
        run(paused.get() ? Rate.STOPPED : Rate.FAST);
        checkLater();
    }

    private void checkLater() {
        if (rate == Rate.FAST && !checking) {
            checking = true;
            CompletableFuture.delayedExecutor(QUIET_SECONDS, TimeUnit.SECONDS, Platform::runLater)
                    .execute(() -> {
                        checking = false;
                        if (used) {
                            used = false;
                            checkLater();
                        } else if (rate == Rate.FAST) {
                            run(Rate.SLOW);
                        }
                    });
        }
    }

    private void run(Rate wanted) {
        if (wanted != rate && !ended) {
            rate = wanted;
            switch (wanted) {
                case FAST -> timer.start(1000 / PULSES_A_SECOND);
                case SLOW -> timer.start(SLOW_MILLIS);
                case STOPPED -> timer.stop();
            }
        }
    }

    @Override
    protected long _start(Runnable runnable) {
        throw new UnsupportedOperationException("The real timer is the one that runs");
    }

    @Override
    protected long _start(Runnable runnable, int period) {
        return _start(runnable);
    }

    @Override
    protected void _stop(long handle) {}

    @Override
    protected void _pause(long handle) {}

    @Override
    protected void _resume(long handle) {}
}
