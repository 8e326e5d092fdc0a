package org.nasion.report;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.recording.Patient;
import org.nasion.report.form.Entries;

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
        boolean fitPages,
        @Internal Entries entries) {
    public static final Draft EMPTY = new Draft(1, "", Map.of(), null, null, List.of(), true);

    private static final int MOST_PAGES = 60;

    /** What 0.1.0 stored has no entries. */
    @Internal
    public Draft {
        entries = Objects.requireNonNullElse(entries, Entries.NONE);
    }

    public Draft(
            int version,
            String amendmentReason,
            Map<Part, String> text,
            @Nullable Patient patient,
            @Nullable PageSettings settings,
            List<ChosenPage> pages,
            boolean fitPages) {
        this(version, amendmentReason, text, patient, settings, pages, fitPages, Entries.NONE);
    }

    @Internal
    public Draft withEntries(UnaryOperator<Entries> change) {
        return new Draft(version, amendmentReason, text, patient, settings, pages, fitPages, change.apply(entries));
    }

    public String textOf(Part part) {
        return text.getOrDefault(part, "");
    }

    public Draft withText(Part part, String words) {
        Map<Part, String> changed = new EnumMap<>(Part.class);
        changed.putAll(text);
        changed.put(part, words);
        return new Draft(version, amendmentReason, changed, patient, settings, pages, fitPages, entries);
    }

    public Draft withPatient(Patient other) {
        return new Draft(version, amendmentReason, text, other, settings, pages, fitPages, entries);
    }

    public Draft withSettings(PageSettings other) {
        return new Draft(version, amendmentReason, text, patient, other, pages, fitPages, entries);
    }

    public Draft withFitPages(boolean other) {
        return new Draft(version, amendmentReason, text, patient, settings, pages, other, entries);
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
            throw new ProblemException(
                    "A report holds at most " + MOST_PAGES + " EEG pages. Export saves any other page on its own");
        }
        return new Draft(version, amendmentReason, text, patient, settings, changed, fitPages, entries);
    }

    public Draft withoutPage(ChosenPage page) {
        List<ChosenPage> rest =
                pages.stream().filter(chosen -> !chosen.showsSameAs(page)).toList();
        return new Draft(version, amendmentReason, text, patient, settings, rest, fitPages, entries);
    }

    Draft asVersion(int other, String reason) {
        return new Draft(other, reason, text, patient, settings, pages, fitPages, entries);
    }
}
