package org.nasion.display;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.nasion.base.Internal;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.recording.array.InferiorChain;
import org.nasion.signal.ElectrodeGraph;
import org.nasion.signal.Mix;

/**
 * A montage worked out for one recording. A row that cannot be computed keeps its place and stays blank; when that is more
 * than half of them, the channels are shown as recorded.
 *
 * @param asked the montage that was asked for
 * @param shown {@code asked}, or {@link Montage#AS_RECORDED} in its place
 * @param missing the electrodes of {@code asked} that the recording lacks
 * @param unlinked whether some row has its electrodes but no chain of channels between them, as in a bipolar recording
 */
public record MontageLayout(Montage asked, Montage shown, List<TraceRow> rows, List<String> missing, boolean unlinked) {
    /** Bad electrodes keep their own rows and are left out of the average and the Laplacian. */
    public static MontageLayout of(Montage montage, List<Channel> channels, Set<String> badElectrodes) {
        ElectrodeGraph graph = new ElectrodeGraph(channels);
        References references = new References(graph, badElectrodes);
        List<Electrode> present = graph.electrodes();
        List<TraceRow> rows = new ArrayList<>();
        Set<String> missing = new LinkedHashSet<>();
        boolean unlinked = false;
        for (int chain = 0; chain < montage.chains().size(); chain++) {
            for (MontageRow row : rowsOf(montage, chain, present)) {
                List<Electrode> named = row.electrodes();
                Mix mix = references.mix(row);
                rows.add(new TraceRow(row.label(), ChannelType.EEG, chain, side(named), names(named), mix, true));
                named.stream()
                        .filter(electrode -> !present.contains(electrode))
                        .forEach(electrode -> missing.add(electrode.name()));
                unlinked |= mix.weights().isEmpty() && present.containsAll(named);
            }
        }
        if (rows.isEmpty() || 2 * rows.stream().filter(TraceRow::isBlank).count() > rows.size()) {
            return new MontageLayout(
                    montage, Montage.AS_RECORDED, asRecorded(channels), List.copyOf(missing), unlinked);
        }
        IntStream.range(0, channels.size())
                .filter(index -> channels.get(index).lead().type() == ChannelType.ECG
                        && channels.get(index).usable())
                .limit(1)
                .forEach(index -> rows.add(recorded(
                        channels.get(index), index, "ECG", montage.chains().size())));
        return new MontageLayout(montage, montage, List.copyOf(rows), List.copyOf(missing), unlinked);
    }

    /** Whether the channels are shown as recorded because the montage could not be computed. */
    public boolean fellBack() {
        return !shown.equals(asked);
    }

    /** Channels that are shown as recorded keep the file's own labels. */
    @Internal
    public String labelOf(TraceRow row, ElectrodeNames names) {
        return shown.chains().isEmpty() ? row.label() : names.in(row.label());
    }

    private static List<MontageRow> rowsOf(Montage montage, int chain, List<Electrode> present) {
        List<Electrode> inferior = chain < 2 && montage.equals(Montages.INFERIOR_TEMPORAL)
                ? InferiorChain.among(present, 2 * chain - 1)
                : List.of();
        return inferior.size() < 2
                ? montage.chains().get(chain)
                : IntStream.range(1, inferior.size())
                        .mapToObj(next -> new MontageRow(
                                inferior.get(next - 1), inferior.get(next).name()))
                        .toList();
    }

    private static List<TraceRow> asRecorded(List<Channel> channels) {
        Map<String, Integer> seen = new HashMap<>();
        List<TraceRow> rows = new ArrayList<>();
        for (int index = 0; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            if (channel.usable()) {
                int copy = seen.merge(channel.label(), 1, Integer::sum);
                rows.add(
                        recorded(channel, index, copy == 1 ? channel.label() : channel.label() + " (" + copy + ")", 0));
            }
        }
        return List.copyOf(rows);
    }

    private static TraceRow recorded(Channel channel, int index, String label, int chain) {
        Lead lead = channel.lead();
        Electrode electrode = lead.electrode();
        List<Electrode> named =
                electrode == null ? List.of() : new MontageRow(electrode, lead.reference()).electrodes();
        List<String> places = named.isEmpty() ? List.of(channel.label()) : names(named);
        return new TraceRow(label, lead.type(), chain, side(named), places, Mix.of(index), channel.isVoltage());
    }

    private static List<String> names(List<Electrode> electrodes) {
        return electrodes.stream().map(Electrode::name).toList();
    }

    /** An ear that serves as reference does not decide the side. */
    private static int side(List<Electrode> named) {
        return Integer.signum(IntStream.range(0, named.size())
                .filter(index -> index == 0 || named.get(index).onScalp())
                .map(index -> named.get(index).side())
                .sum());
    }
}
