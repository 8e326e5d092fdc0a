package org.nasion.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.signal.Derivation;

class MontageLayoutTest {
    private static final List<String> TEN_TWENTY =
            Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();

    private static List<Channel> channels(List<String> labels) {
        return MemoryRecording.of(labels, 256, new float[labels.size()][1])
                .info()
                .channels();
    }

    private static Montage bundled(String name) {
        return Montages.BUNDLED.stream()
                .filter(montage -> montage.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static TraceRow row(MontageLayout layout, String label) {
        return layout.rows().stream()
                .filter(row -> row.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theDefaultIsTheLongitudinalMontageWithTheEcgLast() {
        List<String> labels = new ArrayList<>(List.of("ECG"));
        labels.addAll(TEN_TWENTY);
        MontageLayout layout = MontageLayout.of(DisplaySettings.CLINICAL.montage(), channels(labels), Set.of());
        assertThat(layout.rows().subList(0, 18))
                .extracting(TraceRow::label)
                .isEqualTo(
                        Derivation.LONGITUDINAL.stream().map(Derivation::name).toList());
        assertThat(layout.rows().get(18).type()).isEqualTo(ChannelType.ECG);
        assertThat(layout.rows())
                .extracting(TraceRow::side)
                .startsWith(-1, -1, -1, -1, 1, 1, 1, 1)
                .endsWith(0, 0, 0);
    }

    @Test
    void aMissingElectrodeIsNamedAndItsRowsStayBlank() {
        List<String> labels =
                TEN_TWENTY.stream().filter(name -> !name.equals("O1")).toList();
        MontageLayout layout = MontageLayout.of(bundled("Longitudinal 18.3"), channels(labels), Set.of());
        assertThat(layout.missing()).containsExactly("O1");
        assertThat(layout.rows())
                .filteredOn(TraceRow::isBlank)
                .extracting(TraceRow::label)
                .containsExactly("P7-O1", "P3-O1");
    }

    @Test
    void withoutEarsTheEarMontageGivesWayToTheChannelsAsRecorded() {
        MontageLayout layout = MontageLayout.of(bundled("Ear reference"), channels(TEN_TWENTY), Set.of());
        assertThat(layout.fellBack()).isTrue();
        assertThat(layout.missing()).containsExactly("A1", "A2");
        assertThat(layout.rows()).extracting(TraceRow::label).isEqualTo(TEN_TWENTY);
    }

    @Test
    void theAverageLeavesOutABadElectrode() {
        Map<Integer, Double> weights = row(
                        MontageLayout.of(bundled("Average"), channels(TEN_TWENTY), Set.of("T8")), "F7-Avg")
                .mix()
                .weights();
        assertThat(weights).hasSize(18).doesNotContainKey(TEN_TWENTY.indexOf("T8"));
        assertThat(weights.get(TEN_TWENTY.indexOf("F7"))).isCloseTo(17.0 / 18, within(1e-9));
        assertThat(weights.get(TEN_TWENTY.indexOf("O2"))).isCloseTo(-1.0 / 18, within(1e-9));
    }

    @Test
    void theLaplacianAtTheVertexTakesAQuarterOfEachNeighbour() {
        MontageLayout layout = MontageLayout.of(bundled("Laplacian"), channels(TEN_TWENTY), Set.of());
        Map<Integer, Double> weights = row(layout, "Cz-Lap").mix().weights();
        assertThat(weights).hasSize(5);
        for (String neighbour : List.of("Fz", "Pz", "C3", "C4")) {
            assertThat(weights.get(TEN_TWENTY.indexOf(neighbour))).isCloseTo(-0.25, within(1e-9));
        }
        assertThat(layout.rows()).noneMatch(TraceRow::isBlank);
    }

    @Test
    void aBipolarRecordingGivesTheRowsThatItsChainsLink() {
        List<Channel> channels = Derivation.LONGITUDINAL.stream()
                .map(pair -> new Channel(
                        pair.name(),
                        "uV",
                        256,
                        1,
                        new Lead(ChannelType.EEG, pair.first(), pair.second().name()),
                        1,
                        true,
                        null))
                .toList();
        assertThat(MontageLayout.of(bundled("Longitudinal 18.1"), channels, Set.of())
                        .rows())
                .noneMatch(TraceRow::isBlank);
        MontageLayout vertex = MontageLayout.of(bundled("Cz reference"), channels, Set.of());
        assertThat(vertex.fellBack()).isTrue();
        assertThat(vertex.unlinked()).isTrue();
        assertThat(vertex.missing()).isEmpty();
    }

    @Test
    void repeatedLabelsAreToldApart() {
        assertThat(MontageLayout.of(Montage.AS_RECORDED, channels(List.of("X", "X")), Set.of())
                        .rows())
                .extracting(TraceRow::label)
                .containsExactly("X", "X (2)");
    }

    @Test
    void theInferiorTemporalMontageRunsThroughTheElectrodesThatWereRecorded() {
        List<String> labels = Stream.concat(
                        Electrode.TEN_TWENTY.stream().map(Electrode::name), Stream.of("T1", "F10", "T10", "P10"))
                .toList();
        MontageLayout layout = MontageLayout.of(
                Montages.INFERIOR_TEMPORAL,
                MemoryRecording.of(labels, 256, new float[labels.size()][256])
                        .info()
                        .channels(),
                Set.of());

        assertThat(layout.rows())
                .extracting(TraceRow::label)
                .startsWith("F7-T1", "T1-T7", "Fp2-F10", "F10-T10", "T10-P10", "P10-O2", "Fp1-F7");
        assertThat(layout.rows()).noneMatch(TraceRow::isBlank);
    }
}
