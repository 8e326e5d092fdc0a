package org.nasion.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Everything that a report prints. It refers to nothing else, so a stored one prints the same for ever.
 *
 * @param signatures of every version up to this one; this one's is last, unless it is a draft
 * @param amendmentReason of a draft that amends a signed version; otherwise empty
 * @param fitPages whether an EEG page is slowed to fit one sheet, rather than continued on the next
 */
public record Report(
        Heading heading,
        Map<Part, String> text,
        Facts facts,
        List<EegPage> pages,
        boolean fitPages,
        boolean draft,
        String amendmentReason,
        List<Signature> signatures) {

    public String textOf(Part part) {
        return text.getOrDefault(part, "");
    }

    /** 1 for the report itself; each amendment adds one. */
    public int version() {
        return signatures.size() + (draft ? 1 : 0);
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
                Stream.concat(signatures.stream(), Stream.of(signature)).toList());
    }
}
