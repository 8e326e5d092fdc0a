package org.nasion.ui.source;

import org.nasion.format.text.MissingRateException;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Action;
import org.nasion.ui.feature.Feature;
import org.nasion.ui.feature.MenuName;
import org.nasion.ui.feature.NoSignalsException;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.feature.WindowContext;

/** The questions about a recording's files: a text file's rate, channels, unit and code page, and where lone events belong. */
@Deprecated
public final class SourceFeature implements Feature {
    static final Messages TEXT = Messages.of("source");

    private final EventsOffer offer = new EventsOffer();

    @Override
    public void addTo(WindowContext window) {
        window.add(Action.of(MenuName.FILE, TEXT.get("join"), () -> JoinFiles.choose(window)));
        window.onOpenFailure((file, failure) -> {
            if (failure instanceof MissingRateException missing) {
                TextFileDialog.show(window, file, missing);
                return true;
            }
            if (failure instanceof NoSignalsException empty && empty.events() > 0) {
                offer.show(window, file, empty.events());
                return true;
            }
            return false;
        });
    }

    @Override
    public void addTo(StudyContext study) {
        study.study()
                .file()
                .ifPresent(file ->
                        study.add(Action.of(MenuName.FILE, TEXT.get("menu"), () -> SettingsDialog.show(study, file))
                                .keys("Ctrl+L")));
        offer.opened(study);
    }
}
