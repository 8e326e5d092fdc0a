package org.nasion.ui.report;

import java.util.List;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.nasion.ui.Forms;
import org.nasion.ui.feature.WindowContext;

/** Tells what an export or import assumed or left out. */
final class Notices {
    private static final double WIDTH = 520;
    private static final int MOST_SHOWN = 12;

    private Notices() {}

    static void show(WindowContext window, String title, String summary, List<String> notices) {
        Label first = Forms.hint(summary);
        first.getStyleClass().setAll("label");
        VBox content = Forms.column(WIDTH, first);
        notices.stream()
                .limit(MOST_SHOWN)
                .forEach(notice -> content.getChildren().add(Forms.hint(notice)));
        if (notices.size() > MOST_SHOWN) {
            content.getChildren().add(Forms.hint(ReportFeature.TEXT.get("notices.more", notices.size() - MOST_SHOWN)));
        }
        Forms.dialog(window.stage(), title, content, ButtonType.OK).show();
    }
}
