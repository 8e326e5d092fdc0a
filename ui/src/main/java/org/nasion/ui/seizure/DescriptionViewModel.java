package org.nasion.ui.seizure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.ProblemException;
import org.nasion.mark.seizure.Aspect;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.ui.feature.RecordingClock;

/** The answers being typed for a seizure or a clinical event. */
final class DescriptionViewModel {
    /** A clinical onset further than this from the mark is taken for a slip. */
    private static final long REACH_MICROS = 1800 * Times.SECOND;

    final StringProperty clinicalOnset = new SimpleStringProperty("");

    private final Map<Aspect, StringProperty> answers = new EnumMap<>(Aspect.class);
    private final SeizureDescription before;
    private final String shownOnset;
    private final Span span;
    private final RecordingClock clock;

    DescriptionViewModel(SeizureDescription before, Span span, RecordingClock clock) {
        this.before = before;
        this.span = span;
        this.clock = clock;
        shownOnset = before.clinicalOnsetMicros().isPresent()
                ? clock.preciseTime(before.clinicalOnsetMicros().getAsLong())
                : "";
        clinicalOnset.set(shownOnset);
    }

    StringProperty answer(Aspect aspect) {
        return answers.computeIfAbsent(aspect, unused -> new SimpleStringProperty(before.answer(aspect)));
    }

    /** Moves through the aspect's list; before its first word the answer is empty. */
    void step(Aspect aspect, int step) {
        List<String> choices = aspect.choices();
        int index = Math.min(choices.size() - 1, choices.indexOf(answer(aspect).get()) + step);
        answer(aspect).set(index < 0 ? "" : choices.get(index));
    }

    /** Appends a sign, unless it is there. */
    void addSign(String sign) {
        StringProperty signs = answer(Aspect.SIGNS);
        signs.set(Stream.concat(Stream.of(signs.get().split(",")), Stream.of(sign))
                .map(String::strip)
                .filter(one -> !one.isEmpty())
                .distinct()
                .collect(Collectors.joining(", ")));
    }

    /** Throws {@link ProblemException} for a clinical onset that is no time near the mark. */
    SeizureDescription description() {
        return new SeizureDescription(
                Stream.of(Aspect.values())
                        .collect(Collectors.toMap(
                                aspect -> aspect, aspect -> answer(aspect).get())),
                onset());
    }

    private OptionalLong onset() {
        String typed = clinicalOnset.get().strip();
        if (typed.equals(shownOnset)) {
            return before.clinicalOnsetMicros();
        }
        if (typed.isEmpty()) {
            return OptionalLong.empty();
        }
        long micros = typed.matches("[-+−][0-9]{1,4}([.,][0-9]{1,3})? ?s?")
                ? span.startMicros()
                        + Times.micros(Double.parseDouble(
                                typed.replace('−', '-').replace(',', '.').replace("s", "")))
                : clock.parse(typed, span.startMicros());
        if (micros < 0 || !span.widened(REACH_MICROS).contains(micros)) {
            throw new ProblemException(SeizureFeature.TEXT.get("describe.farOff"));
        }
        return OptionalLong.of(micros);
    }
}
