package org.nasion.ui;

import java.text.MessageFormat;
import java.util.ResourceBundle;

/** A feature's window text, from {@code org/nasion/messages/NAME.properties}. */
@Deprecated
public final class Messages {
    /** The text of the window itself and of the traces. */
    public static final Messages VIEWER = of("viewer");

    private final ResourceBundle bundle;

    private Messages(ResourceBundle bundle) {
        this.bundle = bundle;
    }

    public static Messages of(String name) {
        return new Messages(ResourceBundle.getBundle("org.nasion.messages." + name));
    }

    /** Fills in {@link MessageFormat} arguments. An apostrophe in the bundle is written once. */
    public String get(String key, Object... arguments) {
        String text = bundle.getString(key);
        return arguments.length == 0 ? text : MessageFormat.format(text.replace("'", "''"), arguments);
    }
}
