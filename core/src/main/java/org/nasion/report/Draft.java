package org.nasion.report;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.recording.Patient;

/**
 * What the reader has written and chosen so far.
 *
 * @param version the one it will be when signed
 * @param patient replaces what the file says; null to keep that
 * @param settings those of the window while the report was written; null when it never was open
 */
public record Draft(
        int version,
        String amendmentReason,
        Map<Part, String> text,
        @Nullable Patient patient,
        @Nullable PageSettings settings,
        List<ChosenPage> pages,
        boolean fitPages) {
    public static final Draft EMPTY = new Draft(1, "", Map.of(), null, null, List.of(), false);

    private static final int MOST_PAGES = 60;

    public String textOf(Part part) {
        return text.getOrDefault(part, "");
    }

    public Draft withText(Part part, String words) {
        Map<Part, String> changed = new EnumMap<>(Part.class);
        changed.putAll(text);
        changed.put(part, words);
        return new Draft(version, amendmentReason, changed, patient, settings, pages, fitPages);
    }

    public Draft withPatient(Patient other) {
        return new Draft(version, amendmentReason, text, other, settings, pages, fitPages);
    }

    public Draft withSettings(PageSettings other) {
        return new Draft(version, amendmentReason, text, patient, other, pages, fitPages);
    }

    public Draft withFitPages(boolean other) {
        return new Draft(version, amendmentReason, text, patient, settings, pages, other);
    }

    /** Adds the page in order of time, or replaces the one that shows the same. */
    public Draft withPage(ChosenPage page) {
        return withPages(
                Stream.concat(withoutPage(page).pages.stream(), Stream.of(page)).toList());
    }

    /** These in place of all the pages. */
    public Draft withPages(List<ChosenPage> others) {
        List<ChosenPage> changed = others.stream()
                .distinct()
                .sorted(Comparator.comparingLong(chosen -> chosen.span().startMicros()))
                .toList();
        if (changed.size() > MOST_PAGES) {
            throw new ProblemException("A report holds at most " + MOST_PAGES + " EEG pages");
        }
        return new Draft(version, amendmentReason, text, patient, settings, changed, fitPages);
    }

    public Draft withoutPage(ChosenPage page) {
        List<ChosenPage> rest =
                pages.stream().filter(chosen -> !chosen.showsSameAs(page)).toList();
        return new Draft(version, amendmentReason, text, patient, settings, rest, fitPages);
    }

    Draft asVersion(int other, String reason) {
        return new Draft(other, reason, text, patient, settings, pages, fitPages);
    }
}
