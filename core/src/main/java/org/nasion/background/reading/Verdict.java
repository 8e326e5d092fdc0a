package org.nasion.background.reading;

/**
 * What a reader has made of a statement. It stands whatever is measured later.
 *
 * @param words as accepted or edited; empty for a statement that was dropped
 * @param proposed the proposal that the reader saw
 */
public record Verdict(String words, String proposed, String reviewer, boolean byNeurologist) {
    public boolean isDropped() {
        return words.isEmpty();
    }

    public boolean isEdited() {
        return !isDropped() && !words.equals(proposed);
    }
}
