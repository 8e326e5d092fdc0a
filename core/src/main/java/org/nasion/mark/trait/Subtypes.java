package org.nasion.mark.trait;

import java.util.List;
import java.util.Optional;

/**
 * The subtypes of a kind of mark.
 *
 * @param open whether other words are taken too, such as the name of a user's own template
 * @param unspecified what a mark gets when nobody says
 */
public record Subtypes(List<String> known, boolean open, String unspecified) {
    public static Subtypes anyBesides(String... known) {
        return new Subtypes(List.of(known), true, "");
    }

    public static Subtypes only(String... known) {
        return new Subtypes(List.of(known), false, "");
    }

    public Subtypes byDefault(String subtype) {
        return new Subtypes(known, open, subtype);
    }

    /** In its usual spelling; empty when the subtypes are fixed and this is none of them. */
    public Optional<String> spelling(String text) {
        return known.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .or(() -> Optional.of(text).filter(own -> open));
    }
}
