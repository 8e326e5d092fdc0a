package org.nasion.review;

import java.text.Normalizer;
import org.nasion.base.ProblemException;

/** A person who decides, known by name. */
public record Reviewer(String name, Role role) {
    public Reviewer {
        name = Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[\\s\\p{Cntrl}]+", " ")
                .strip();
        if (name.isEmpty()) {
            throw new ProblemException("A reviewer needs a name");
        }
    }
}
