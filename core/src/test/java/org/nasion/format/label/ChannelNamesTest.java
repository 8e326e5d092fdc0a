package org.nasion.format.label;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Channel;

class ChannelNamesTest {
    private final ChannelNames names = new ChannelNames(Stream.of("EEG FP1-REF", "EEG T3-T5", "Resp, chest")
            .map(label -> new Channel(label, "uV", 256, 1, Labels.parse(label), 1, true, null))
            .toList());

    @Test
    void everySpellingOfAPlaceGivesItsModernName() {
        assertThat(names.split("fp1; EEG Fp1-Ref, t3 - t5,EEG T3-T5, EEG T3-LE").stream()
                        .map(name -> names.resolve(name).orElseThrow()))
                .containsExactly("Fp1", "Fp1", "T7-P7", "T7-P7", "T7");
    }

    @Test
    void aLabelWithACommaIsOneName() {
        assertThat(names.split("resp, CHEST")).hasSize(1);
        assertThat(names.resolve("resp, CHEST")).contains("Resp, chest");
    }

    @Test
    void whatIsNoPlaceIsNotGuessed() {
        assertThat(Stream.of("Q9", "F7-Q9", "F7 F8 T3", "F7 F8", "").map(names::resolve))
                .containsOnly(Optional.empty());
    }

    @Test
    void knowsWhatWasRecorded() {
        assertThat(Stream.of("Fp1", "T7-P7", "Resp, chest", "O1", "Fp1-O1").filter(names::isRecorded))
                .containsExactly("Fp1", "T7-P7", "Resp, chest");
    }
}
