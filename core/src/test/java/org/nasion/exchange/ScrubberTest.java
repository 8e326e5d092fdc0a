package org.nasion.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScrubberTest {
    private final Scrubber scrubber = new Scrubber(List.of("Ann_Müller", "MCH-0234567", "Dr. Lee", "김철수", "X", ""));

    @Test
    void removesNamesIdentifiersAndDatesHoweverTheyAreWritten() {
        for (String text : List.of(
                "ANN",
                "müller",
                "Lee",
                "MCH-0234567",
                "0234567",
                "김철수",
                "2021-03-04",
                "4.3.21",
                "03/04/2021",
                "04-MAR-2021",
                "4th March",
                "March 4, 2021",
                "2021년 3월 4일",
                "20210304",
                "010-1234-5678",
                "(555) 123-4567",
                "555.123.4567",
                "06 12 34 56 78",
                "06.12.34.56.78",
                "+49 30 1234567",
                "+33 6 12 34 56 78",
                "030/1234567",
                "123-45-6789",
                "2 Mai 1951",
                "2. März 1951",
                "1er février 1951",
                "2 de mayo de 1951",
                "2 мая 1951",
                "2. 5. 1951",
                "Mueller",
                "MULLER",
                "ann.m@example.org")) {
            assertThat(scrubber.scrub("see " + text + "!")).as(text).isEqualTo("see [removed]!");
        }
        assertThat(scrubber.scrub("김철수님이")).isEqualTo("[removed]님이");
    }

    @Test
    void aNameInAnAsciiHeaderIsFoundWithItsAccents() {
        assertThat(new Scrubber(List.of("Mueller Jose Soerensen Strauss Samuel Walesa"))
                        .scrub("Müller, José, Sørensen, Strauß, Samuel, Wałęsa"))
                .matches("(\\[removed],? ?){6}");
    }

    @Test
    void leavesClinicalWordsAndNumbers() {
        String text =
                "Dr says channel F7-T3, 3.5 Hz, 120 uV at 508.402344 s in sleep; may be a spike, 2 marks, 10-20 system, x 3, +100 uV, (120) s, 0.5 1.5 2.5 3.5 Hz, 03:15:20";
        assertThat(scrubber.scrub(text)).isEqualTo(text);
    }
}
