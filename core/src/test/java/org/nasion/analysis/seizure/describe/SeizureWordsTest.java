package org.nasion.analysis.seizure.describe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.Waveform;

class SeizureWordsTest {
    private static final Span SPAN = Span.ofSeconds(40, 40);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            T8|6.5|2.5|Rhythmic 6 Hz slowing to 3 Hz, right temporal, 40 s
            C3|17|23|Rhythmic 18 Hz quickening to 22 Hz, left central, 40 s
            O1|5|5|Rhythmic 5 Hz, left occipital, 40 s""")
    void aRhythmIsDescribedByItsFrequencyAndPlace(String focus, double firstHz, double lastHz, String words) {
        assertThat(describe(Event.of(SPAN, List.of(), Field.fallOff(focus, 0.5), chirp(firstHz, lastHz))))
                .isEqualTo(words);
    }

    @Test
    void aRhythmThatReachesMoreElectrodesIsSpreading() {
        Waveform late = chirp(6.5, 2.5).times(time -> time > 18 ? 1 : 0);

        assertThat(describe(
                        Event.of(SPAN, List.of(), Field.fallOff("T8", 0.4), chirp(6.5, 2.5)),
                        Event.of(
                                SPAN,
                                List.of(),
                                Field.only("C4").plus(Field.only("T7"), 1).plus(Field.only("Cz"), 1),
                                late)))
                .isEqualTo("Rhythmic 6 Hz slowing to 3 Hz, right temporal, spreading, 40 s");
    }

    @Test
    void aRhythmAllOverTheHeadIsGeneralisedAndCalmEegHasNone() {
        assertThat(describe(Event.of(
                        SPAN, List.of(), Field.fallOff("Fz", 1.2), chirp(3, 3).times(time -> 3 + Math.sin(time)))))
                .isEqualTo("Rhythmic 3 Hz, generalised, 40 s");
        assertThat(describe()).isEqualTo("No clear rhythm, 40 s");
    }

    @Test
    void statusEpilepticusIsTenMinutesOrAFifthOfAnHour() {
        List<Span> everyFiveMinutes = IntStream.range(0, 12)
                .mapToObj(i -> Span.ofSeconds(300 * i, 60))
                .toList();

        assertThat(StatusEpilepticus.possibleFor(Span.ofSeconds(0, 599), List.of()))
                .isEmpty();
        assertThat(StatusEpilepticus.possibleFor(Span.ofSeconds(0, 600), List.of()))
                .get()
                .asString()
                .contains("possible", "10 minutes");
        assertThat(StatusEpilepticus.possibleFor(everyFiveMinutes.get(3), everyFiveMinutes))
                .get()
                .asString()
                .contains("20% of an hour");
        assertThat(StatusEpilepticus.possibleFor(everyFiveMinutes.get(3), everyFiveMinutes.subList(0, 11)))
                .isEmpty();
        assertThat(StatusEpilepticus.possibleFor(Span.ofSeconds(9000, 60), everyFiveMinutes))
                .isEmpty();
    }

    /** Its size wavers, as a living rhythm's does. */
    private static Waveform chirp(double firstHz, double lastHz) {
        return time -> (90 + 25 * Math.sin(1.2 * time))
                * Math.sin(2 * Math.PI * time * (firstHz + (lastHz - firstHz) * time / 80));
    }

    private static String describe(Event... events) {
        Simulation simulation = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 85, 4), 1);
        Stream.of(events).forEach(simulation::add);
        Course course = CourseFinder.of(new ScalpReader(simulation.recording(), Set.of()), SPAN)
                .course();
        return SeizureWords.of(
                Course.in(course.addTo(Evidence.NONE)).orElseThrow(),
                new Finding(MarkKind.SEIZURE, "", SPAN, List.of()));
    }
}
