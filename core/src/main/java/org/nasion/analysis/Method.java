package org.nasion.analysis;

import java.util.Locale;

/** The two builds of each analysis. */
public enum Method {
    /** The published method plus what real recordings need. */
    DEFAULT,
    /** As the paper gives it. */
    PUBLISHED;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
