package org.nasion.analysis.seizure.describe;

import java.util.Locale;
import org.nasion.recording.Electrode;

/** Where on the head a seizure starts. The order is part of the stored evidence. */
public enum Region {
    UNKNOWN,
    FRONTAL,
    TEMPORAL,
    CENTRAL,
    PARIETAL,
    OCCIPITAL;

    /** F7 and F8 lie over the front of the temporal lobe, and P7 and P8 over its back. */
    static Region of(Electrode electrode) {
        String name = electrode.name().toUpperCase(Locale.ROOT);
        if (name.matches("(FT|TP|T).*|[FP](7|8|9|10)|[AM][12]")) {
            return TEMPORAL;
        }
        if (name.matches("(O|PO|I).*")) {
            return OCCIPITAL;
        }
        return name.matches("(C|FC).*") ? CENTRAL : name.startsWith("P") ? PARIETAL : FRONTAL;
    }

    public String word() {
        return this == UNKNOWN ? "" : name().toLowerCase(Locale.ROOT);
    }
}
