package org.nasion.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;
import org.nasion.report.form.Content;

/**
 * Everything that a report prints. It refers to nothing else, so a stored one prints the same for ever.
 *
 * @param signatures of every version up to this one; this one's is last, unless it is a draft
 * @param amendmentReason of a draft that amends a signed version; otherwise empty
 * @param fitPages whether an EEG page is slowed to fit one sheet, rather than continued on the next
 * @param content null in a report signed under 0.1.0, which keeps the form of that release
 */
public record Report(
        Heading heading,
        Map<Part, String> text,
        Facts facts,
        List<EegPage> pages,
        boolean fitPages,
        boolean draft,
        String amendmentReason,
        List<Signature> signatures,
        @Internal @Nullable Content content) {

    @Internal
    public Report {}

    /** A report in the form of 0.1.0, which prints its facts. */
    public Report(
            Heading heading,
            Map<Part, String> text,
            Facts facts,
            List<EegPage> pages,
            boolean fitPages,
            boolean draft,
            String amendmentReason,
            List<Signature> signatures) {
        this(heading, text, facts, pages, fitPages, draft, amendmentReason, signatures, null);
    }

    public String textOf(Part part) {
        return text.getOrDefault(part, "");
    }

    /** 1 for the report itself; each amendment adds one. */
    public int version() {
        return signatures.size() + (draft ? 1 : 0);
    }

    /** Of a draft, the signature of the version that it amends. */
    @Internal
    public Signature lastSignature() {
        return signatures.get(signatures.size() - 1);
    }

    /** Without names, identifiers and dates. Every free text is passed through the function, which must clean it. */
    public Report deidentified(UnaryOperator<String> freeText) {
        UnaryOperator<String> cleaned = words -> words.isBlank()
                ? ""
                : Optional.of(freeText.apply(words))
                        .filter(kept -> !kept.isBlank())
                        .orElse("[removed]");
        Map<Part, String> parts = new EnumMap<>(Part.class);
        text.forEach((part, words) -> parts.put(part, cleaned.apply(words)));
        UnaryOperator<String> titles = words -> Optional.ofNullable(content)
                .flatMap(known -> known.title(words))
                .map(title -> title.deidentified(freeText).toString())
                .orElseGet(() -> cleaned.apply(words));
        Content lines = content == null ? null : content.deidentified(freeText);
        Facts anonymous = lines == null
                ? facts.deidentified(cleaned, OwnNames.among(facts, cleaned))
                : facts.withoutStatements().deidentified(cleaned, titles).saying(lines);
        return new Report(
                heading.withoutIdentity(),
                parts,
                anonymous,
                pages.stream().map(page -> page.rewritten(titles)).toList(),
                fitPages,
                draft,
                cleaned.apply(amendmentReason),
                signatures.stream()
                        .map(signature -> signature.deidentified(cleaned))
                        .toList(),
                lines);
    }

    Report signedWith(Signature signature) {
        return new Report(
                heading,
                text,
                facts,
                pages,
                fitPages,
                false,
                "",
                Stream.concat(signatures.stream(), Stream.of(signature)).toList(),
                content);
    }
}
