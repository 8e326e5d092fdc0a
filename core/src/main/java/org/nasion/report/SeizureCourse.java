package org.nasion.report;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.analysis.seizure.describe.Course;
import org.nasion.analysis.seizure.describe.SeizureWords;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;
import org.nasion.mark.seizure.Aspect;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.report.finding.Place;
import org.nasion.report.form.Text;

/** A seizure's type, side and course in words. What the reader described replaces what the software measured. */
final class SeizureCourse {
    private SeizureCourse() {}

    /** Sentences, the last without its full stop. */
    static Text of(Mark mark) {
        SeizureDescription described = mark.verdict().described();
        Text place = Text.joined(" ", Stream.of(answer(described, Aspect.SIDE), answer(described, Aspect.REGION)));
        String onset = described.clinicalOnsetAgainst(mark.span());
        return Text.joined(
                ". ",
                Stream.of(
                        labelled("Type", answer(described, Aspect.TYPE)),
                        labelled("Onset", place),
                        labelled("Spread", answer(described, Aspect.SPREAD)),
                        mark.isClinicalEvent()
                                ? Text.NONE
                                : measured(
                                        mark,
                                        place.isBlank(),
                                        described.answer(Aspect.SPREAD).isEmpty()),
                        onset.isEmpty() ? Text.NONE : Text.of("Clinical onset " + onset),
                        labelled("Signs", answer(described, Aspect.SIGNS))));
    }

    private static Text measured(Mark seizure, boolean withPlace, boolean withSpread) {
        Course course = Course.in(seizure.evidence())
                .filter(one -> !one.hertz().isEmpty())
                .orElse(Course.NO_RHYTHM);
        Detection detection = seizure.detection();
        // Channels that a person chose say where the seizure is better than the measurement does.
        boolean chosen = !seizure.finding().channels().isEmpty()
                && (detection == null
                        || !detection
                                .finding()
                                .channels()
                                .equals(seizure.finding().channels()));
        boolean measuredPlace =
                withPlace && !chosen && !SeizureWords.place(course).isEmpty();
        Text software = course.hertz().isEmpty()
                ? Text.NONE
                : Text.joined(
                                ", ",
                                Stream.of(
                                        Text.of(SeizureWords.rhythm(course)),
                                        measuredPlace ? Text.of(SeizureWords.place(course)) : Text.NONE,
                                        withSpread && course.spreading() ? Text.of("spreading") : Text.NONE))
                        .plus(" (as measured by the software)");
        return Text.joined(
                ". ",
                Stream.of(
                        withPlace && !measuredPlace ? Place.of(List.of(seizure)).inWords() : Text.NONE, software));
    }

    private static Text labelled(String label, Text answer) {
        return answer.isBlank() ? Text.NONE : Text.of(label + ": ").plus(answer);
    }

    private static Text answer(SeizureDescription described, Aspect aspect) {
        String answer = described.answer(aspect);
        return aspect.isListed(answer) ? Text.of(answer) : Text.free(answer);
    }
}
