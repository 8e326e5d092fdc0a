package org.nasion.signal.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.format.EdfBuilder;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.label.Labels;
import org.nasion.recording.Channel;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.Scalp;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

class CoverageTest {
    private static final String STANDARD = "Fp1 Fp2 F7 F3 Fz F4 F8 T3 C3 Cz C4 T4 T5 P3 Pz P4 T6 O1 O2 ";

    private static List<Channel> channels(String labels) {
        List<String> names = List.of(labels.split(" "));
        List<Lead> leads = Labels.resolve(names);
        return IntStream.range(0, names.size())
                .mapToObj(index -> new Channel(names.get(index), "uV", 256, 1024, leads.get(index), 1, true, null))
                .toList();
    }

    private static String numbered(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number + " ")
                .collect(Collectors.joining());
    }

    private static List<String> rows(String labels) {
        return Scalp.of(channels(labels), Set.of()).pairs().stream()
                .map(Scalp.Pair::name)
                .toList();
    }

    @Test
    void theInferiorChainIsAnalysedBetweenTheRingsElectrodes() {
        assertThat(rows(STANDARD + "F9 T9 P9 F10 T10 P10"))
                .endsWith("Cz-Pz", "Fp1-F9", "F9-T9", "T9-P9", "P9-O1", "Fp2-F10", "F10-T10", "T10-P10", "P10-O2");
        assertThat(rows(STANDARD + "T1 T2")).endsWith("Cz-Pz", "F7-T1", "T1-T7", "F8-T2", "T2-T8");
        assertThat(Coverage.notices(channels(STANDARD + "T1 T2 FT9 ECG"))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Cz", "Fz Cz", STANDARD})
    void everyUnplacedChannelHasARowWhateverIsPlacedBesideIt(String placed) {
        List<String> labels = List.of((numbered("Ch", 64) + placed).split(" "));
        float[][] samples = new float[labels.size()][1024];
        samples[63][500] = 100;
        Signals bipolar = new ScalpReader(MemoryRecording.of(labels, 256, samples), Set.of())
                .read(Span.ofSeconds(0, 4))
                .bipolar();

        assertThat(bipolar.names()).containsAll(labels.subList(0, 64));
        assertThat(bipolar.rows()[bipolar.names().indexOf("Ch64")][500]).isCloseTo(100, within(1f));
        assertThat(Coverage.notices(channels(String.join(" ", labels)))).isEmpty();
    }

    @Test
    void anElectrodeWithAReferenceOfItsOwnKeepsARow() {
        assertThat(rows("F3-M2 C3-M2 C4-M1")).containsExactly("F3-C3", "C4");
    }

    @Test
    void whatIsLeftOutIsNamedWithItsReason() {
        List<Channel> channels = channels(STANDARD + "FC1 A1 X1 X2 X3 X4 " + numbered("LH", 4));

        assertThat(Scalp.of(channels, Set.of()).names()).hasSize(23).contains("LH1", "LH4");
        assertThat(Coverage.notices(channels))
                .satisfiesExactly(
                        notice -> assertThat(notice)
                                .startsWith("Not analysed: X1, X2, X3, X4;")
                                .contains("spare input"),
                        notice -> assertThat(notice).startsWith("Not analysed: FC1;"),
                        notice -> assertThat(notice).startsWith("Not analysed: A1;"));
    }

    @Test
    void aSpareInputIsAnalysedOnceItIsMappedToEeg(@TempDir Path folder) {
        EdfBuilder edf = EdfBuilder.edf(1);
        List.of((STANDARD + "X1").split(" ")).forEach(label -> edf.signal(label, 100, sample -> sample));
        try (Recording recording = Recordings.open(
                edf.write(folder.resolve("a.edf")), OpenOptions.NONE.withMapping(Map.of("X1", "EEG")))) {
            assertThat(Scalp.of(recording.info().channels(), Set.of()).names()).contains("X1");
        }
    }
}
