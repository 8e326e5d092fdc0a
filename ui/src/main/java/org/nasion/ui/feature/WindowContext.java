package org.nasion.ui.feature;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiPredicate;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.nasion.format.OpenOptions;
import org.nasion.review.Workspace;
import org.nasion.ui.Preferences;
import org.nasion.ui.draw.Palette;

/** The window, as its features see it. */
@Deprecated
public interface WindowContext {
    Workspace workspace();

    Tasks tasks();

    Preferences preferences();

    /** It outlives studies, so listen to it weakly, as {@link Surface} does. */
    ObservableValue<Palette> palette();

    /** The owner for dialogs and file choosers. A dialog takes its theme from its owner. */
    Stage stage();

    /** Gives the scene of another stage the window's styles. */
    void style(Scene scene);

    /** The study that is open. */
    Optional<StudyContext> study();

    void add(Action action);

    /** Adds a small control to the right of the status bar. */
    void addStatus(Node node);

    /** Shows a view in place of the traces or the start screen, under a bar with its title and a way back (Escape). */
    void showView(String title, Node view);

    /** Goes back from a view. A view that wants to know watches its {@code sceneProperty()}. */
    void closeView();

    /** Opens a file with the options stored for it. The study that is open stays if this one cannot be opened. */
    void open(Path file);

    /** Opens a file with exactly these options, which replace the stored ones. */
    void open(Path file, OpenOptions options);

    /** Offers each failure to open a file to the handler, which returns true if it takes over, say by asking for what is missing. */
    void onOpenFailure(BiPredicate<Path, Throwable> handler);
}
