package org.nasion.ui.review;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.trait.Term;
import org.nasion.review.Role;
import org.nasion.review.Vocabulary;
import org.nasion.ui.Messages;
import org.nasion.ui.Names;

/** How the review's views name things. */
final class Words {
    static final Messages TEXT = Messages.of("review");

    private static final int CHANNELS_NAMED = 3;

    private Words() {}

    static String of(MarkKind kind) {
        return kind.look().title();
    }

    static String of(MarkStatus status) {
        return TEXT.get("status." + status.word());
    }

    static String of(Role role) {
        return TEXT.get("role." + role.word());
    }

    /** Such as "Sharp wave" or "Artifact: eye". */
    static String title(Finding finding) {
        String subtype = Vocabulary.inWords(finding.subtype());
        if (subtype.isEmpty()) {
            return of(finding.kind());
        }
        return finding.kind() == MarkKind.SPIKE
                        || finding.kind() == MarkKind.PATTERN
                        || Term.of(finding.subtype()).isPresent()
                ? subtype.substring(0, 1).toUpperCase(Locale.ROOT) + subtype.substring(1)
                : of(finding.kind()) + ": " + subtype;
    }

    /** A note by its text, any other mark by what and where it is. */
    static String line(Mark mark) {
        Optional<String> text = mark.comment()
                .lines()
                .findFirst()
                .filter(first -> mark.kind() == MarkKind.NOTE
                        && Term.of(mark.finding().subtype()).isEmpty());
        return text.orElse(title(mark.finding()) + "  "
                + (mark.kind() == MarkKind.PATTERN ? PatternFacts.of(mark).particulars() : place(mark.finding())));
    }

    /** The strongest few channels. */
    static String place(Finding finding) {
        List<String> channels = finding.channels().stream().map(Names::in).toList();
        return channels.size() <= CHANNELS_NAMED
                ? String.join(" ", channels)
                : String.join(" ", channels.subList(0, CHANNELS_NAMED)) + " +" + (channels.size() - CHANNELS_NAMED);
    }
}
