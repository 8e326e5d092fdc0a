package org.nasion.ui.window;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;

/**
 * Makes the keys work on keyboards other than the US one. A digit or sign is known by what it types, however Shift and AltGr
 * got there, and a letter of another script by the Latin letter on the same key.
 */
final class KeyLayouts {
    private static final String SIGNS = "[],./=-+";
    private static final KeyCode[] SIGN_CODES = {
        KeyCode.OPEN_BRACKET,
        KeyCode.CLOSE_BRACKET,
        KeyCode.COMMA,
        KeyCode.PERIOD,
        KeyCode.SLASH,
        KeyCode.EQUALS,
        KeyCode.MINUS,
        KeyCode.PLUS
    };

    /** What keys type, and what the same keys type in the US. */
    private static final Map<String, String> SAME_KEYS = Map.of(
            "йцукенгшщзхъїфыівапролдячсмитьбю", "qwertyuiop[]]assdfghjklzxcvbnm,.",
            "ςερτυθιοπασδφγηξκλζχψωβνμ", "wertyuiopasdfghjklzxcvbnm",
            "קראטוןםפשדגכעיחלךזסבהנמצתץ", "ertyuiopasdfghjklzxcvbnm,.",
            "ضصثقفغعهخحجدشسيبلاتنمئءؤرىةوز", "qwertyuiop[]asdfghjklzxcvnm,.");

    /** The French top row without Shift. Its keys 4 and 6 type ' and -, which cannot be told from other layouts' own. */
    private static final String FRENCH_DIGITS = "à&é\"\0(\0è_ç";

    private KeyLayouts() {}

    /** Call it before adding other key filters to the window. They still hear the event that was replaced, as consumed. */
    static void mend(Window window) {
        window.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> meant(event).ifPresent(meant -> {
                    event.consume();
                    Event.fireEvent(event.getTarget(), meant);
                }));
    }

    /** Empty when the event already is what a US keyboard would send. */
    static Optional<KeyEvent> meant(KeyEvent event) {
        if (event.getText().length() != 1 || event.getCode().isKeypadKey() || isArithmetic(event.getCode())) {
            return Optional.empty();
        }
        char typed = event.getText().toLowerCase(Locale.ROOT).charAt(0);
        if (typed == '?') {
            return pressed(event, KeyCode.SLASH, true);
        }
        if (!event.isShiftDown() && typed != 0 && FRENCH_DIGITS.indexOf(typed) >= 0) {
            return pressed(event, codeOf((char) ('0' + FRENCH_DIGITS.indexOf(typed))), false);
        }
        if ((typed >= '0' && typed <= '9') || SIGNS.indexOf(typed) >= 0) {
            return pressed(event, codeOf(typed), false);
        }
        return SAME_KEYS.entrySet().stream()
                .filter(keys ->
                        event.getCode() == KeyCode.UNDEFINED && keys.getKey().indexOf(typed) >= 0)
                .findFirst()
                .flatMap(keys -> pressed(
                        event, codeOf(keys.getValue().charAt(keys.getKey().indexOf(typed))), event.isShiftDown()));
    }

    private static boolean isArithmetic(KeyCode code) {
        return code == KeyCode.ADD || code == KeyCode.SUBTRACT || code == KeyCode.DIVIDE || code == KeyCode.DECIMAL;
    }

    private static KeyCode codeOf(char us) {
        return SIGNS.indexOf(us) >= 0
                ? SIGN_CODES[SIGNS.indexOf(us)]
                : KeyCode.getKeyCode(String.valueOf(Character.toUpperCase(us)));
    }

    /** Windows reports AltGr as Ctrl and Alt together. */
    private static Optional<KeyEvent> pressed(KeyEvent event, KeyCode code, boolean shift) {
        boolean altGr = event.isControlDown() && event.isAltDown();
        return code == event.getCode()
                ? Optional.empty()
                : Optional.of(new KeyEvent(
                        KeyEvent.KEY_PRESSED,
                        "",
                        "",
                        code,
                        shift,
                        event.isControlDown() && !altGr,
                        event.isAltDown() && !altGr,
                        event.isMetaDown()));
    }
}
