package org.nasion.ui;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.nasion.base.AtomicFile;
import org.nasion.base.PrivateFolder;
import org.nasion.base.ProblemException;

/** What the window remembers between runs, in {@code window.properties} of the workspace folder. */
@Deprecated
public final class Preferences {
    /** The switch that keeps names, IDs and file names off the screen, for teaching. */
    public static final String PATIENTS_HIDDEN = "patients.hidden";

    private static final String VERSION_KEY = "version";
    private static final String VERSION = "1";

    private final Path file;
    private final Executor writer;
    private final Properties values = new Properties();
    private final AtomicBoolean unsaved = new AtomicBoolean();
    private final Map<String, BooleanProperty> flags = new HashMap<>();
    private Consumer<ProblemException> onFailure = failure -> {};

    /** An unreadable file gives the defaults. One of another version does too, and is left untouched. */
    public Preferences(Path folder, Executor writer) {
        file = folder.resolve("window.properties");
        try (Reader in = Files.newBufferedReader(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
        boolean foreign = !values.getProperty(VERSION_KEY, VERSION).equals(VERSION);
        this.writer = foreign ? work -> {} : writer;
        if (foreign) {
            values.clear();
        }
        values.setProperty(VERSION_KEY, VERSION);
    }

    /** Who is told, on the writer's thread, that the file could not be saved. */
    public void onFailure(Consumer<ProblemException> listener) {
        onFailure = listener;
    }

    public String text(String key, String otherwise) {
        return values.getProperty(key, otherwise);
    }

    /** The stored number if it lies in the range. */
    public double number(String key, double otherwise, double least, double most) {
        try {
            double value = Double.parseDouble(text(key, ""));
            return value >= least && value <= most ? value : otherwise;
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    /** A switch that is stored whenever it changes; the same one for the same key. */
    public BooleanProperty flag(String key, boolean otherwise) {
        return flags.computeIfAbsent(key, unused -> {
            BooleanProperty flag =
                    new SimpleBooleanProperty(Boolean.parseBoolean(text(key, String.valueOf(otherwise))));
            flag.addListener((property, before, now) -> put(key, now));
            return flag;
        });
    }

    /** Stores the value's text. The file is written in the background. */
    public void put(String key, Object value) {
        if (!value.toString().equals(values.setProperty(key, value.toString())) && !unsaved.getAndSet(true)) {
            writer.execute(this::save);
        }
    }

    private synchronized void save() {
        unsaved.set(false);
        try {
            StringWriter text = new StringWriter();
            values.store(text, null);
            PrivateFolder.create(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            AtomicFile.writeText(file, text.toString());
        } catch (IOException e) {
            onFailure.accept(new ProblemException(file, e));
        } catch (ProblemException e) {
            onFailure.accept(e);
        }
    }
}
