package org.nasion.recording;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Who was recorded, as far as the file says. Unknown text is empty. Never logged. */
public record Patient(
        String id, String name, String sex, @Nullable LocalDate birthDate) {
    public static final Patient UNKNOWN = new Patient("", "", "", null);
}
