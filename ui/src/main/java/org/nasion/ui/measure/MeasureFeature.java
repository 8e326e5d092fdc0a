package org.nasion.ui.measure;

import java.util.stream.Stream;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.StudyContext;

/** The cursor, the caliper, the spectrum of a selection and the scalp map at the cursor. */
@Deprecated
public final class MeasureFeature implements Feature {
    static final Messages TEXT = Messages.of("measure");

    @Override
    public void addTo(StudyContext study) {
        CursorViewModel cursor = new CursorViewModel(study.page());
        study.addOverlay(new CursorOverlay(study.page()));
        study.addTab(TEXT.get("tab"), () -> new MeasurePanel(study));
        study.add(action("show", () -> {
                    cursor.show();
                    study.showTab(TEXT.get("tab"));
                })
                .keys("M")
                .atPointer()
                .openingGroup());
        study.add(action("anchor", () -> study.tasks().say(cursor.toggleAnchor() ? TEXT.get("anchor.set") : ""))
                .keys("K"));
        Stream.of(
                        action("right", () -> cursor.move(1, false)).keys("Shift+Right"),
                        action("left", () -> cursor.move(-1, false)).keys("Shift+Left"),
                        action("sampleRight", () -> cursor.move(1, true)).keys("Ctrl+Shift+Right"),
                        action("sampleLeft", () -> cursor.move(-1, true)).keys("Ctrl+Shift+Left"),
                        action("down", () -> cursor.moveRow(1)).keys("Shift+Down"),
                        action("up", () -> cursor.moveRow(-1)).keys("Shift+Up"))
                .forEach(action -> study.add(action.in(TEXT.get("cursor"))));
    }

    private static Action action(String key, Runnable command) {
        return Action.of(MenuName.TOOLS, TEXT.get(key), command);
    }
}
