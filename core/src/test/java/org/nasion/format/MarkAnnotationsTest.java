package org.nasion.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;

class MarkAnnotationsTest {
    private static final List<String> PIECES = List.of(
            "spike",
            "@",
            "@@",
            "[",
            "]",
            " ",
            "\n",
            "\\",
            "\\x41",
            ",",
            "/",
            "눈",
            "+1",
            "note [added]",
            "$1",
            "\u0014",
            "a");

    @Test
    void anyMarkComesBackFromItsAnnotation() {
        Random random = new Random(5);
        Supplier<String> text = () -> random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        for (int trial = 0; trial < 3000; trial++) {
            boolean plain = random.nextBoolean();
            Finding finding = new Finding(
                    plain ? MarkKind.NOTE : List.of(MarkKind.values()).get(random.nextInt(MarkKind.values().length)),
                    plain ? "" : text.get(),
                    Span.ofSeconds(1, 2),
                    Stream.generate(text)
                            .filter(name -> !name.isEmpty())
                            .limit(plain ? 0 : random.nextInt(3))
                            .toList());
            MarkAnnotations.Event event =
                    new MarkAnnotations.Event(finding, plain ? MarkStatus.ADDED : MarkStatus.ACCEPTED, text.get());
            Annotation annotation = MarkAnnotations.toAnnotation(event);
            assertThat(annotation.text()).doesNotContainPattern("\\p{Cntrl}");
            assertThat(MarkAnnotations.fromAnnotation(annotation, List.of()))
                    .as(annotation.text())
                    .isEqualTo(event);
        }
    }

    @Test
    void annotationsReadWellInOtherPrograms() {
        Span span = Span.ofSeconds(1, 0);
        assertThat(Stream.of(
                        new MarkAnnotations.Event(
                                new Finding(MarkKind.SPIKE, "sharp wave", span, List.of("F8", "T8")),
                                MarkStatus.ACCEPTED,
                                "clear"),
                        new MarkAnnotations.Event(
                                new Finding(MarkKind.NOTE, "", span, List.of()), MarkStatus.ADDED, "Eyes closed")))
                .extracting(event -> MarkAnnotations.toAnnotation(event).text())
                .containsExactly("spike/sharp wave [accepted] clear@@F8,T8", "Eyes closed");
    }

    @Test
    void onlyAWholeTextNamesAKind() {
        assertThat(Stream.of("XLSpike", "Seizure", "Comment/eye_blink", "no seizure", "spike?"))
                .extracting(text -> MarkAnnotations.fromAnnotation(new Annotation(new Span(0, 0), text), List.of())
                        .finding()
                        .kind())
                .containsExactly(MarkKind.SPIKE, MarkKind.SEIZURE, MarkKind.ARTIFACT, MarkKind.NOTE, MarkKind.NOTE);
    }
}
