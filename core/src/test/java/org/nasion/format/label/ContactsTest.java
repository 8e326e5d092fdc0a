package org.nasion.format.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.format.ChannelMapping;
import org.nasion.format.EdfBuilder;
import org.nasion.format.Recordings;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.Recording;

class ContactsTest {
    private static final String STANDARD = "Fp1 Fp2 F7 F3 Fz F4 F8 T3 C3 Cz C4 T4 T5 P3 Pz P4 T6 O1 O2";

    /** T1..8 stands for T1, T2 and so on. */
    private static List<String> labels(String text) {
        return Arrays.stream(text.replace("STANDARD", STANDARD).split(" "))
                .flatMap(word -> {
                    Matcher range = Pattern.compile("(\\D+)(\\d+)\\.\\.(\\d+)").matcher(word);
                    return range.matches()
                            ? IntStream.rangeClosed(Integer.parseInt(range.group(2)), Integer.parseInt(range.group(3)))
                                    .mapToObj(number -> range.group(1) + number)
                            : Stream.of(word);
                })
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "T1..8 AF1..4, 0",
        "F1..8 P1..8 G1..20, 0",
        "T1..6 PO1..6 Cz, 1",
        "TEMP1..8 ACC1..6 LOC1..4, 0",
        "STANDARD C33..40, 19",
        "STANDARD C1..2 T1..2, 23",
        "STANDARD AF1..4 LH1..8, 19",
        "Fp1..2 C3..4 T1..6 O1..2, 12",
        "Fpz Fz Cz Pz Oz F1..8 C1..6 FC1..6 P1..8, 33",
        "Ch1..64 Cz C3, 2"
    })
    void numberedContactsAreEegWithNoPlace(String set, int placed) {
        List<Lead> leads = Labels.resolve(labels(set));

        assertThat(leads).allMatch(lead -> lead.type() == ChannelType.EEG);
        assertThat(leads.stream().filter(lead -> lead.electrode() != null)).hasSize(placed);
    }

    @ParameterizedTest
    @CsvSource({"01, O1", "EEG 02-REF, O2", "О1, O1", "O 1, O1", "O-2, O2", "Ｏ１, O1", "RAW_O1, O1", "P3O1, P3-O1"})
    void aNearMissIsPlaced(String label, String lead) {
        List<String> labels = new ArrayList<>(labels("Fp1..2 F3..4 C3..4 Cz"));
        labels.add(0, label);

        assertThat(ChannelMapping.describe(Labels.resolve(labels).get(0))).isEqualTo(lead);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fpl", "1-Fp1", "Fp01", "Fp1x"})
    void aFartherMissGetsANotice(String label, @TempDir Path folder) {
        EdfBuilder edf = EdfBuilder.edf(1);
        List.of(label, "Fp2", "Cz").forEach(name -> edf.signal(name, 10, sample -> sample));
        try (Recording recording = Recordings.open(edf.write(folder.resolve("a.edf")))) {
            assertThat(recording.info().notices())
                    .anyMatch(notice -> notice.contains(label) && notice.contains("(Fp1?)"));
        }
    }
}
