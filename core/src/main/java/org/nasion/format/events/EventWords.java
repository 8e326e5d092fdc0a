package org.nasion.format.events;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

/** The words by which other programs and data sets name a kind of mark. Only a whole text counts: "no seizure" is a note. */
public final class EventWords {
    /** The Temple University corpus's, which counts non-epileptic seizures among them. */
    private static final String TUH_SEIZURES = "seiz|(fn|gn|sp|cp|ab|tn|cn|tc|at|my|ne)sz";

    private static final String SEIZURE_TYPES =
            "((focal|generali[sz]ed|absence|tonic|clonic|atonic|myoclonic|partial|simple|complex|motor|aware|(sub)?clinical|electro(graphic|clinical)|eeg) )*";
    private static final String SEIZURE = SEIZURE_TYPES + "(seizures?|sz|ictal)( ?#?\\d{1,3})?";
    private static final Pattern ONSET = bound("onset|start|begin|on");
    private static final Pattern OFFSET = bound("offset|end|stop|off");
    private static final Pattern PERSYST = Pattern.compile("(?is)@(SeizureDetected|Spike\\b).*");
    private static final int LONGEST_NAME = 80;

    private static final List<Words> KNOWN = List.of(
            new Words(
                    "(xl)?spikes?|sharp waves?|spike (and )?waves?|polyspikes?|ied|spsw|@spike\\b.*",
                    MarkKind.SPIKE,
                    ""),
            new Words(SEIZURE + "|" + TUH_SEIZURES + "|@seizuredetected.*", MarkKind.SEIZURE, ""),
            new Words("(eye )?blinks?|eye (movement|artifact)|eyem|bad blink", MarkKind.ARTIFACT, "eye"),
            new Words("muscle( artifact)?|musc|chew(ing)?|bad muscle|shiv", MarkKind.ARTIFACT, "muscle"),
            new Words("electrode (pop|artifact)|elpp|elec", MarkKind.ARTIFACT, "electrode"),
            new Words("movement artifact", MarkKind.ARTIFACT, "movement"),
            new Words("art[ei]facts?|artf", MarkKind.ARTIFACT, "other"),
            new Words("change point", MarkKind.CHANGE_POINT, ""));

    private record Words(Pattern pattern, MarkKind kind, String subtype) {
        Words(String pattern, MarkKind kind, String subtype) {
            this(Pattern.compile(pattern), kind, subtype);
        }
    }

    private EventWords() {}

    private static Pattern bound(String words) {
        return Pattern.compile(SEIZURE + " ?(" + words + ")( ?#?\\d{1,3})?|(" + words + ") (of )?" + SEIZURE);
    }

    /** A note, unless the name is a known word for another kind. */
    public static Finding finding(String name, Span span, List<String> channels) {
        String words = plain(name);
        return KNOWN.stream()
                .filter(known -> known.pattern().matcher(words).matches())
                .findFirst()
                .map(known -> new Finding(known.kind(), known.subtype(), span, channels))
                .orElse(new Finding(MarkKind.NOTE, "", span, channels));
    }

    public static boolean startsSeizure(String name) {
        return ONSET.matcher(plain(name)).matches();
    }

    public static boolean endsSeizure(String name) {
        return OFFSET.matcher(plain(name)).matches();
    }

    /** A detection of another program's says whose it is, so that nobody takes it for a reader's. */
    public static String credited(String name) {
        return PERSYST.matcher(name.strip()).matches() ? "Persyst's detection: " + name.strip() : name;
    }

    private static String plain(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_NAME))
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^(comment|marker|annotation)/", "")
                .replaceAll("[\\s\\h_-]+", " ")
                .strip();
    }
}
