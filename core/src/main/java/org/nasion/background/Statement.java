package org.nasion.background;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.nasion.recording.Span;

/**
 * A proposal in whole sentences. They hold no clock time and no text from the file, so they identify nobody.
 *
 * @param page the stretch that shows it best; null when nothing could be measured, and the words only say why
 */
public record Statement(
        Aspect aspect, String words, @Nullable Span page) {
    static Statement unmeasured(Aspect aspect, String subject, String reason) {
        return new Statement(aspect, subject + " was not measured: " + reason + ".", null);
    }

    Statement followedBy(String sentence) {
        return sentence.isEmpty() || page == null ? this : new Statement(aspect, words + " " + sentence, page);
    }

    static String hertz(double value) {
        return String.format(Locale.ROOT, "%.1f Hz", value);
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    static String sideOf(boolean left) {
        return left ? "left" : "right";
    }

    /** Such as "a, b and c". */
    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
