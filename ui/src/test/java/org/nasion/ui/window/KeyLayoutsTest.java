package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The events of the French, German and Russian rows are those that JavaFX sent under {@code setxkbmap}. */
class KeyLayoutsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            French  | AMPERSAND        | & |       | DIGIT1        |
            French  | AMPERSAND        | 1 | Shift | DIGIT1        |
            French  | UNDEFINED        | 2 | Shift | DIGIT2        |
            French  | UNDEFINED        | é | Alt   | DIGIT2        | Alt
            French  | LEFT_PARENTHESIS | [ |       | OPEN_BRACKET  |
            French  | MINUS            | - |       | MINUS         |
            German  | DIGIT9           | ] |       | CLOSE_BRACKET |
            German  | DIGIT1           | ! | Shift | DIGIT1        | Shift
            Windows | DIGIT9           | ] | CtrlAlt | CLOSE_BRACKET |
            Russian | UNDEFINED        | ф |       | A             |
            Russian | UNDEFINED        | К | Shift | R             | Shift
            Russian | UNDEFINED        | щ | Ctrl  | O             | Ctrl
            Russian | UNDEFINED        | ъ |       | CLOSE_BRACKET |
            Russian | UNDEFINED        | ю |       | PERIOD        |
            Greek   | UNDEFINED        | ν |       | N             |
            Hebrew  | UNDEFINED        | ש |       | A             |
            Arabic  | UNDEFINED        | ى |       | N             |
            US      | DIGIT7           | & | Shift | DIGIT7        | Shift
            US      | DIGIT1           | 1 | Shift | DIGIT1        | Shift
            US      | NUMPAD1          | 1 |       | NUMPAD1       |
            US      | SLASH            | ? | Shift | SLASH         | Shift
            """)
    void aKeyMeansWhatItsUserExpects(
            String layout, KeyCode code, String text, String held, KeyCode meantCode, String meantHeld) {
        String keys = String.valueOf(held);
        KeyEvent event = new KeyEvent(
                KeyEvent.KEY_PRESSED,
                "",
                text,
                code,
                keys.contains("Shift"),
                keys.contains("Ctrl"),
                keys.contains("Alt"),
                false);
        KeyEvent meant = KeyLayouts.meant(event).orElse(event);
        assertThat(meant.getCode()).as(layout).isEqualTo(meantCode);
        assertThat((meant.isShiftDown() ? "Shift" : "")
                        + (meant.isControlDown() ? "Ctrl" : "")
                        + (meant.isAltDown() ? "Alt" : ""))
                .isEqualTo(meantHeld == null ? "" : meantHeld);
    }
}
