package org.nasion.ui.feature;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.study.Study;

/** An open study in the window, and the places where a feature can add to it. All calls belong on the window's thread. */
@Deprecated
public interface StudyContext {
    WindowContext window();

    /** Most of its methods use the disk: call them through {@link #tasks()}. */
    Study study();

    PageViewModel page();

    MarksViewModel marks();

    AnalysisViewModel analyses();

    default Tasks tasks() {
        return window().tasks();
    }

    /** Stores them, takes them out of the averages, and runs the analyses without them. */
    void setBadElectrodes(Set<String> names);

    void add(Action action);

    /** Adds a tab to the side panel, which is about 300 pixels wide. The content is made when the tab is first shown. */
    void addTab(String title, Supplier<Node> content);

    /** Shows something above the side panel's tabs, and opens the panel; null takes it away. */
    default void dock(@Nullable Node content) {}

    /** Adds something as wide as the traces, between them and the overview. It takes room only while it is managed. */
    default void addBelowTraces(Node content) {}

    /** Shows something in the overview's place, over a share of the height that it has with the traces; null brings the overview back. */
    default void replaceOverview(@Nullable Region content, ObservableValue<Number> share) {}

    /** Brings the tab forward and opens the panel. The keyboard stays with the traces. */
    void showTab(String title);

    /** Adds an explanation for marks of one kind, made anew for each mark that is selected. */
    void addDetails(MarkKind kind, Function<Mark, Node> details);

    /** What the features have to say about a mark, for the list of marks to show. */
    List<Node> detailsOf(Mark mark);

    /** Adds an overlay that is always there, such as handles for dragging. */
    void addOverlay(Overlay overlay);

    /** Adds an overlay with a switch in the Layers menu, remembered under the key. */
    BooleanProperty addLayer(String key, String title, boolean shownAtFirst, Overlay overlay);

    /** Adds a strip under the traces, on the page's time axis, with a switch like a layer's. A short title fits its margin. */
    BooleanProperty addStrip(String key, String title, double height, boolean shownAtFirst, Lane lane);

    /** Paints behind the marks in the overview's lane for that kind, which is about 12 pixels high. */
    void addOverviewLane(MarkKind kind, Lane lane);

    /** Paints the overlays, strips and lanes again. New pages, marks, series and themes do that by themselves. */
    void repaint();

    /** Leaves any full-size view and gives the keyboard back to the traces. */
    void focusTraces();

    /** Runs when the study closes. Writes that it queues are finished first. */
    void onClose(Runnable cleanUp);
}
