package org.nasion.ui.window;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.filters.Processing;
import org.nasion.recording.filters.RecordedFilters;
import org.nasion.signal.coverage.Coverage;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.PageViewModel;
import org.nasion.ui.feature.Tasks;
import org.nasion.ui.traces.MontageNotice;

/** Above the traces: what the montage lacks, and what was repaired or assumed in reading the file. */
final class Notices extends VBox {
    private static final int MOST_LINES = 2;

    private final Hyperlink more = new Hyperlink(Messages.VIEWER.get("notices.details"));
    private final Banner file = new Banner("notice", more);
    private RecordingInfo told;

    Notices(PageViewModel page, Tasks tasks, Runnable showAll) {
        more.setFocusTraversable(false);
        more.setMinWidth(USE_PREF_SIZE);
        more.setOnAction(event -> showAll.run());
        Banner montage = new Banner("notice");
        getChildren().addAll(file, montage);
        setMinWidth(0);
        page.layoutProperty().addListener((property, before, now) -> montage.say(MontageNotice.of(now)));
        montage.say(MontageNotice.of(page.layoutProperty().get()));
        told = page.info();
        tell(tasks);
        // A file that was cut short may grow whole. A banner that the user has closed stays closed.
        page.shownProperty().addListener((property, before, now) -> {
            if (file.isVisible() && !page.info().notices().equals(told.notices())) {
                told = page.info();
                tell(tasks);
            }
        });
    }

    private void tell(Tasks tasks) {
        RecordingInfo info = told;
        tasks.run(() -> of(info), notices -> {
            file.say(notices.stream().limit(MOST_LINES).collect(Collectors.joining("\n")));
            more.setText(
                    notices.size() > MOST_LINES
                            ? Messages.VIEWER.get("notices.more", notices.size() - MOST_LINES)
                            : Messages.VIEWER.get("notices.details"));
        });
    }

    /** With the window's key in place of the command line's options. Nearly every recording has ears, so they wait in the details. */
    static List<String> of(RecordingInfo info) {
        Set<Coverage.Reason> reasons = EnumSet.complementOf(EnumSet.of(Coverage.Reason.REFERENCE));
        return Stream.of(
                        Processing.notice(info.channels()).stream(),
                        Coverage.notices(info.channels(), reasons).stream(),
                        info.notices().stream(),
                        RecordedFilters.notice(info.channels()).stream())
                .flatMap(some -> some)
                .map(notice -> notice.replaceAll("\\(--(unit|map|code-page)\\)", "(Ctrl+L)"))
                .toList();
    }
}
