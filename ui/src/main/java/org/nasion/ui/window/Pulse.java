package org.nasion.ui.window;

import com.sun.glass.ui.Timer;
import com.sun.javafx.tk.TKPulseListener;
import com.sun.javafx.tk.Toolkit;
import java.lang.reflect.Field;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.input.InputEvent;
import javafx.stage.Window;
import org.nasion.base.log.Log;

/**
 * Slows JavaFX's pulse while nothing happens. A key press waits for the next pulse, so Nasion runs it fast; but that timer
 * never stops by itself, and would take 3% of a core all day. JavaFX has no public way to change its rate.
 */
final class Pulse implements TKPulseListener {
    static final int PULSES_A_SECOND = 500;

    private static final int IDLE_MILLIS = 100;
    private static final long QUIET_SECONDS = 1;

    private final Timer timer;
    private boolean fast = true;
    private boolean used;

    private Pulse(Timer timer) {
        this.timer = timer;
    }

    /** If JavaFX is built otherwise, the pulse just stays fast. */
    static void restWhenIdle(Window window) {
        try {
            Field field = Toolkit.getToolkit().getClass().getDeclaredField("pulseTimer");
            field.setAccessible(true);
            Pulse pulse = new Pulse((Timer) field.get(Toolkit.getToolkit()));
            // The toolkit holds its listeners weakly; the window's filter keeps this one alive.
            Toolkit.getToolkit().addPostSceneTkPulseListener(pulse);
            window.addEventFilter(InputEvent.ANY, event -> pulse.pulse());
            pulse.checkLater();
        } catch (ReflectiveOperationException | RuntimeException | LinkageError fault) {
            Log.fault("Slowing the idle pulse", fault);
        }
    }

    /** Called for input, and for each pulse that had something to draw. */
    @Override
    public void pulse() {
        used = true;
        if (!fast) {
            run(true);
            checkLater();
        }
    }

    private void checkLater() {
        CompletableFuture.delayedExecutor(QUIET_SECONDS, TimeUnit.SECONDS, Platform::runLater)
                .execute(() -> {
                    if (used) {
                        used = false;
                        checkLater();
                    } else {
                        run(false);
                    }
                });
    }

    private void run(boolean quickly) {
        fast = quickly;
        timer.start(quickly ? 1000 / PULSES_A_SECOND : IDLE_MILLIS);
    }
}
