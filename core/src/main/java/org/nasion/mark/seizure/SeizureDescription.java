package org.nasion.mark.seizure;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * What a reader says of a seizure, or of a clinical event with no EEG change. The mark's own start is the electrographic onset.
 *
 * @param answers none is blank, and each is one line
 * @param clinicalOnsetMicros from the start of the recording, so it holds when the mark is moved
 */
public record SeizureDescription(Map<Aspect, String> answers, OptionalLong clinicalOnsetMicros) {
    public static final SeizureDescription NONE = new SeizureDescription(Map.of(), OptionalLong.empty());
    /** The subtype of a note that records a clinical event with no EEG change. As a note it is neither counted as a seizure nor learned from. */
    public static final String CLINICAL_EVENT = "clinical event";

    private static final String VERSION_LINE = "description 1";
    private static final String ONSET = "clinical onset";
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");

    public SeizureDescription {
        Map<Aspect, String> tidy = new EnumMap<>(Aspect.class);
        answers.forEach((aspect, answer) ->
                tidy.put(aspect, SPACE.matcher(answer).replaceAll(" ").strip()));
        tidy.values().removeIf(String::isEmpty);
        answers = Collections.unmodifiableMap(tidy);
    }

    /** From what {@link #stored} gave. Lines that a later version adds are passed over, and stay in the log. */
    public static SeizureDescription parse(String stored) {
        Map<String, String> lines = stored.lines()
                .map(line -> line.split(": ", 2))
                .filter(parts -> parts.length == 2)
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1], (first, second) -> second));
        String onset = lines.getOrDefault(ONSET, "");
        return new SeizureDescription(
                Stream.of(Aspect.values())
                        .collect(Collectors.toMap(aspect -> aspect, aspect -> lines.getOrDefault(aspect.word(), ""))),
                onset.matches("[0-9]{1,18}") ? OptionalLong.of(Long.parseLong(onset)) : OptionalLong.empty());
    }

    /** A line for the version, then one for each answer; empty when nothing is said. */
    public String stored() {
        return isEmpty()
                ? ""
                : Stream.of(
                                Stream.of(VERSION_LINE),
                                answers.entrySet().stream()
                                        .map(answer -> answer.getKey().word() + ": " + answer.getValue()),
                                clinicalOnsetMicros.stream().mapToObj(micros -> ONSET + ": " + micros))
                        .flatMap(lines -> lines)
                        .collect(Collectors.joining("\n"));
    }

    public boolean isEmpty() {
        return answers.isEmpty() && clinicalOnsetMicros.isEmpty();
    }

    /** Empty when there is none. */
    public String answer(Aspect aspect) {
        return answers.getOrDefault(aspect, "");
    }

    /** The answers that are not from the lists. */
    public Stream<String> typed() {
        return answers.entrySet().stream()
                .filter(answer -> !answer.getKey().isListed(answer.getValue()))
                .map(Map.Entry::getValue);
    }

    /** With each typed answer passed through the filter. */
    public SeizureDescription filtered(UnaryOperator<String> typed) {
        Map<Aspect, String> kept = new HashMap<>(answers);
        kept.replaceAll((aspect, answer) -> aspect.isListed(answer) ? answer : typed.apply(answer));
        return new SeizureDescription(kept, clinicalOnsetMicros);
    }

    /** Such as "4 s after the EEG onset"; empty without a clinical onset. */
    public String clinicalOnsetAgainst(Span mark) {
        if (clinicalOnsetMicros.isEmpty()) {
            return "";
        }
        long seconds = Math.round(Times.seconds(clinicalOnsetMicros.getAsLong() - mark.startMicros()));
        return seconds == 0
                ? "with the EEG onset"
                : Math.abs(seconds) + " s " + (seconds < 0 ? "before" : "after") + " the EEG onset";
    }

    /** Such as "type: absence; signs: staring". */
    public String inWords() {
        return Stream.concat(
                        answers.entrySet().stream()
                                .map(answer -> answer.getKey().word() + ": " + answer.getValue()),
                        clinicalOnsetMicros.stream()
                                .mapToObj(micros ->
                                        ONSET + ": " + Math.round(Times.seconds(micros)) + " s into the recording"))
                .collect(Collectors.joining("; "));
    }
}
