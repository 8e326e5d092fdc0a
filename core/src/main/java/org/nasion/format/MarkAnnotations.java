package org.nasion.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nasion.format.events.EventWords;
import org.nasion.format.label.ChannelNames;
import org.nasion.format.label.Labels;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Annotation;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;

/**
 * Turns marks into EDF+ annotations and back. A mark reads {@code kind/subtype [status] comment@@channels}; a plain note is
 * just its text. Other programs' annotations become notes, unless their whole text is a common word for a kind.
 */
public final class MarkAnnotations {
    private static final String CHANNELS = "@@";
    private static final Pattern OWN =
            Pattern.compile("([a-z_]+)(?:/([^\\[]*))? \\[([a-z]+)](?: (.*))?", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\x([0-9A-F]{2})");

    /** A mark as far as an annotation holds it. Another program's annotation counts as added by a person. */
    public record Event(Finding finding, MarkStatus status, String comment) {
        public static Event of(Mark mark) {
            return new Event(mark.finding(), mark.status(), mark.comment());
        }
    }

    private MarkAnnotations() {}

    public static Annotation toAnnotation(Event event) {
        Finding finding = event.finding();
        Annotation plain = new Annotation(finding.span(), event.comment());
        if (finding.kind() == MarkKind.NOTE
                && event.comment().matches("\\p{L}[^\\p{Cntrl}]*")
                && fromAnnotation(plain, List.of()).equals(event)) {
            return plain;
        }
        String channels = finding.channels().stream()
                .map(channel -> escaped(channel, "@,"))
                .collect(Collectors.joining(","));
        return new Annotation(
                finding.span(),
                finding.kind().word()
                        + (finding.subtype().isEmpty() ? "" : "/" + escaped(finding.subtype(), "@["))
                        + " [" + event.status().word() + "]"
                        + (event.comment().isEmpty() ? "" : " " + escaped(event.comment(), "@"))
                        + (channels.isEmpty() ? "" : CHANNELS + channels));
    }

    /** An annotation tied to a channel that the recording lacks is kept, for all channels. */
    public static Event fromAnnotation(Annotation annotation, List<Channel> channels) {
        int split = annotation.text().lastIndexOf(CHANNELS);
        String text = split < 0 ? annotation.text() : annotation.text().substring(0, split);
        String tied = split < 0 ? "" : annotation.text().substring(split + CHANNELS.length());
        return own(annotation.span(), text, tied)
                .orElseGet(() -> foreign(annotation.span(), text, placeOf(tied, channels)));
    }

    /** Whether Nasion wrote this annotation for a mark. */
    static boolean isMark(Annotation annotation) {
        return OWN.matcher(annotation.text().replaceFirst("(?s)@@.*", "")).matches();
    }

    private static Optional<Event> own(Span span, String text, String tied) {
        Matcher parts = OWN.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<String> channels = Arrays.stream(tied.split(","))
                .filter(name -> !name.isEmpty())
                .map(MarkAnnotations::unescaped)
                .toList();
        return MarkKind.ofWord(parts.group(1))
                .flatMap(kind -> statusOf(parts.group(3))
                        .map(status -> new Event(
                                new Finding(kind, unescaped(parts.group(2)), span, channels),
                                status,
                                unescaped(parts.group(4)))));
    }

    static Optional<MarkStatus> statusOf(String word) {
        return Arrays.stream(MarkStatus.values())
                .filter(status -> status.word().equals(word))
                .findFirst();
    }

    private static Event foreign(Span span, String text, List<String> place) {
        return new Event(EventWords.finding(text, span, place), MarkStatus.ADDED, EventWords.credited(text));
    }

    /** The electrode, derivation or unplaced channel that a name stands for in this recording; none if it has none such. */
    private static List<String> placeOf(String name, List<Channel> channels) {
        if (name.isBlank()) {
            return List.of();
        }
        ChannelNames names = new ChannelNames(channels);
        return names.split(name).stream()
                .flatMap(one -> names
                        .resolve(one)
                        .filter(names::isRecorded)
                        .or(() -> Optional.ofNullable(Labels.parse(one).electrode())
                                .map(Electrode::name)
                                .filter(names::isRecorded))
                        .stream())
                .distinct()
                .toList();
    }

    /** Control characters, and those that would end the part, become {@code \x0A} and the like. */
    private static String escaped(String text, String reserved) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            boolean harmlessAt = character == '@' && at > 0 && at + 1 < text.length() && text.charAt(at + 1) != '@';
            boolean escape = character < ' '
                    || character == 0x7F
                    || text.startsWith("\\x", at)
                    || (reserved.indexOf(character) >= 0 && !harmlessAt);
            out.append(escape ? String.format(Locale.ROOT, "\\x%02X", (int) character) : character);
        }
        return out.toString();
    }

    private static String unescaped(@Nullable String text) {
        return text == null
                ? ""
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
