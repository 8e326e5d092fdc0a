package org.nasion.review.privacy;

import java.util.function.UnaryOperator;
import org.nasion.format.label.SafeLabels;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;

/**
 * Lets the fixed words of findings through, and passes all others through a filter.
 *
 * @param texts gives a free text as it may be written, or nothing
 * @param ownLabels whether the analyses read a channel whose label is free text, which any of their results may then quote
 */
public record SafeWords(UnaryOperator<String> texts, boolean ownLabels) {
    /** Whether a finding has no free text: no subtype of a person's own, and no label that may be a name. */
    public static boolean isSafe(Finding finding) {
        return isFixed(finding) && finding.channels().stream().allMatch(SafeLabels::isSafe);
    }

    private static boolean isFixed(Finding finding) {
        return finding.subtype().isEmpty() || finding.kind().subtypes().known().contains(finding.subtype());
    }

    public String channel(String name) {
        return SafeLabels.isSafe(name) ? name : texts.apply(name);
    }

    public Finding finding(Finding finding) {
        return isSafe(finding)
                ? finding
                : new Finding(
                        finding.kind(),
                        isFixed(finding) ? finding.subtype() : texts.apply(finding.subtype()),
                        finding.span(),
                        finding.channels().stream()
                                .map(this::channel)
                                .filter(name -> !name.isEmpty())
                                .toList());
    }

    /** The model's line is made of fixed words, the subtype and labels, so it stays only where those are safe. */
    public Detection detection(Detection detection) {
        return !ownLabels && isSafe(detection.finding())
                ? detection
                : new Detection(
                        finding(detection.finding()),
                        detection.confidence(),
                        detection.model(),
                        "",
                        detection.evidence());
    }
}
