package org.nasion.ui.traces;

import java.util.ArrayList;
import java.util.List;
import org.nasion.display.MontageLayout;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;

/** Says what a recording lacks for a montage. */
@Deprecated
public final class MontageNotice {
    private static final int MOST_NAMED = 10;

    private MontageNotice() {}

    /** Empty when every row can be computed. */
    public static String of(MontageLayout layout) {
        List<String> causes = new ArrayList<>();
        if (layout.missing().size() > MOST_NAMED) {
            causes.add(Messages.VIEWER.get(
                    "montage.manyMissing", layout.missing().size(), String.join(", ", layout.missing())));
        } else if (!layout.missing().isEmpty()) {
            causes.add(Messages.VIEWER.get("montage.missing", String.join(", ", layout.missing())));
        }
        if (layout.unlinked()) {
            causes.add(Messages.VIEWER.get("montage.unlinked"));
        }
        return causes.isEmpty()
                ? ""
                : Messages.VIEWER.get(
                        layout.fellBack() ? "montage.fellBack" : "montage.incomplete",
                        layout.asked().title(),
                        Names.in(String.join("; ", causes)));
    }
}
