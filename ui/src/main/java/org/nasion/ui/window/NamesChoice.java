package org.nasion.ui.window;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.recording.Channel;
import org.nasion.report.Stationery;
import org.nasion.review.Workspace;
import org.nasion.ui.Names;
import org.nasion.ui.Preferences;
import org.nasion.ui.feature.Tasks;

/** The one switch for the electrodes' names. The window needs it before the workspace is open, and reports need it there. */
final class NamesChoice {
    private final BooleanProperty classic;
    private List<Channel> channels = List.of();

    NamesChoice(Preferences preferences) {
        classic = preferences.flag("electrodes.classicNames", false);
        classic.addListener((property, before, now) -> fitTo(channels));
    }

    BooleanProperty classicProperty() {
        return classic;
    }

    void fitTo(List<Channel> shown) {
        channels = shown;
        Names.choose(wanted().fitFor(shown));
    }

    void keepIn(Workspace workspace, Tasks tasks) {
        Runnable store = () -> {
            ElectrodeNames names = wanted();
            tasks.write(() -> {
                Stationery stationery = new Stationery(workspace);
                if (stationery.electrodeNames() != names) {
                    stationery.setElectrodeNames(names);
                }
            });
        };
        classic.addListener((property, before, now) -> store.run());
        if (classic.get()) {
            store.run();
        }
    }

    private ElectrodeNames wanted() {
        return classic.get() ? ElectrodeNames.CLASSIC : ElectrodeNames.MODERN;
    }
}
