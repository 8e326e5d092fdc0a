package org.nasion.format.label;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.format.ChannelMapping;
import org.nasion.format.EdfBuilder;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;

class LabelsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "EEG Fp1, Fp1",
        "EEG FP1-REF, Fp1",
        "EEG FP1-LE, Fp1-LE",
        "Fp1., Fp1",
        "O1.., O1",
        "POL T1, T1",
        "eeg_t3_ref, T7",
        "EEGFp2, Fp2",
        "T5, P7",
        "T3/T7, T7",
        "Fc5., FC5",
        "FP1-F7, Fp1-F7",
        "T3 - T5, T7-P7",
        "T8-P8-1, T8-P8",
        "C3:M2, C3-M2",
        "C3A2, C3-A2",
        "Fz-A1+A2, Fz-LE",
        "Cz-Avg, Cz-AVG",
        "F3-CS2, F3-CS2",
        "EEG EKG-LE, ECG",
        "POL EKG1-Ref, ECG",
        "EOG Fp1-A2, EOG",
        "VEOGu, EOG",
        "Chin1, EMG",
        "Status, TRIGGER",
        "PHOTIC PH, TRIGGER",
        "POL $A1, OTHER",
        "POL DC03, OTHER",
        "SaO2 X9, OTHER",
        "EEG 30-LE, EEG",
        "1-C1, EEG",
        "-, EEG"
    })
    void aLabelSplitsIntoTypeElectrodeAndReference(String label, String expected) {
        assertThat(ChannelMapping.describe(Labels.parse(label))).isEqualTo(expected);
    }

    @Test
    void banksOfAmplifierInputsAreNoElectrodes() {
        List<String> banks = Stream.of("A", "C", "F")
                .flatMap(bank -> IntStream.rangeClosed(1, 16).mapToObj(number -> bank + number))
                .toList();
        assertThat(Labels.resolve(banks)).containsOnly(Lead.unplaced(ChannelType.EEG));
        assertThat(Labels.resolve(List.of("Fp1", "A1", "A2", "X1", "X2", "X3", "F3", "F11", "F12")))
                .extracting(ChannelMapping::describe)
                .containsExactly("Fp1", "A1", "A2", "EEG", "EEG", "EEG", "F3", "EEG", "EEG");
    }

    @Test
    void repeatedLabelsAreBothKeptAndTheOneInUseIsNamed() {
        Path file = EdfBuilder.edf(1)
                .signal("T8-P8", 10, sample -> sample)
                .signal("T4-T6", 10, sample -> -sample)
                .write(folder.resolve("a.edf"));
        assertThat(Recordings.open(file).info().notices())
                .singleElement()
                .asString()
                .contains("channels 1 and 2", "use the first");
    }

    @Test
    void aMappingByLabelOrNumberPlacesTheRestAndSurvivesStorage() {
        Path file = EdfBuilder.edf(1)
                .signal("X1", 10, sample -> sample)
                .signal("X1", 10, sample -> sample)
                .signal("a=b", 10, sample -> sample)
                .write(folder.resolve("a.edf"));
        OpenOptions options = new OpenOptions(
                173.61, "µV", OpenOptions.codePageNamed("CP949"), Map.of("x1", "ECG", "#2", "T3-T5", "a=b", "Cz"));
        assertThat(OpenOptions.parse(options.toText())).isEqualTo(options);
        assertThat(Recordings.open(file, options).info().channels())
                .extracting(channel -> ChannelMapping.describe(channel.lead()))
                .containsExactly("ECG", "T7-P7", "Cz");
        assertThatThrownBy(() -> Recordings.open(file, OpenOptions.NONE.withMapping(Map.of("X1", "Fq9"))))
                .hasMessageContaining("Fq9");
        assertThatThrownBy(() -> Recordings.open(file, OpenOptions.NONE.withMapping(Map.of("X7", "Cz"))))
                .hasMessageContaining("X7");
    }
}
