package org.nasion.analysis.artifact.reduce;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.artifact.detect.ArtifactProvider;
import org.nasion.analysis.artifact.detect.Run;
import org.nasion.display.reduction.Reduction;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Recording;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Resampler;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/** The chosen reducers of one recording. Each works on what the one before has left: electrodes, ECG, eyes, muscle. */
final class Reducers {
    /** Less than this holds too little to tell an artifact by. */
    private static final double LEAST_SECONDS = 0.5;

    private final Recording recording;
    private final Set<Reduction.Kind> kinds;
    private final List<ChannelGroup> groups;
    private final ScalpReader reader;
    /** The bundled one, so that the traces do not change with the active model. */
    private final Analysis detector =
            new ArtifactProvider().analysis(ModelFiles.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT), null);

    private final List<List<EyeReducer>> eyes;
    private final List<MuscleReducer> muscles;

    /** With the eyes among the kinds, it reads some minutes of the recording. */
    Reducers(Recording recording, Set<Reduction.Kind> kinds, Set<String> bad, List<ChannelGroup> groups) {
        this.recording = recording;
        this.kinds = kinds;
        this.groups = groups;
        reader = new ScalpReader(recording, bad);
        EyeFields fields = kinds.contains(Reduction.Kind.EYE) ? new EyeFields(reader, detector, groups) : null;
        eyes = IntStream.range(0, groups.size())
                .mapToObj(index -> fields == null
                        ? List.<EyeReducer>of()
                        : fields.reducers(index, groups.get(index).rateHz()))
                .toList();
        muscles = groups.stream().map(MuscleReducer::new).toList();
    }

    static OptionalInt ecgChannel(List<Channel> channels) {
        return IntStream.range(0, channels.size())
                .filter(index -> channels.get(index).lead().type() == ChannelType.ECG
                        && channels.get(index).isVoltage())
                .findFirst();
    }

    Optional<ElectrodeReducer> electrodesIn(Span span) {
        return kinds.contains(Reduction.Kind.ELECTRODE)
                        && !reader.scalp().pairs().isEmpty()
                ? Optional.of(new ElectrodeReducer(reader.read(span, 3 * Times.SECOND), detector))
                : Optional.empty();
    }

    /** The artifacts within a run of a group's signals, which begin at that sample of the segment and are spoiled. */
    float[][] find(
            int group,
            Segment segment,
            Signals signals,
            Run run,
            long firstSample,
            Optional<ElectrodeReducer> electrodes) {
        float[][] rows = signals.rows(), all = new float[rows.length][signals.length()];
        Consumer<float[][]> take = found -> {
            for (int row = 0; row < rows.length; row++) {
                Rows.addScaled(rows[row], found[row], -1);
                Rows.addScaled(all[row], found[row], 1);
            }
        };
        if (signals.length() >= LEAST_SECONDS * signals.rateHz()) {
            electrodes.ifPresent(reducer -> take.accept(reducer.find(groups.get(group), signals)));
            if (kinds.contains(Reduction.Kind.ECG)) {
                ecgChannel(recording.info().channels())
                        .ifPresent(channel -> take.accept(
                                EcgReducer.find(rows, ecg(channel, segment, signals, firstSample), signals.rateHz())));
            }
            eyes.get(group).forEach(reducer -> take.accept(reducer.find(rows)));
            if (kinds.contains(Reduction.Kind.MUSCLE)) {
                take.accept(muscles.get(group).find(rows, firstSample, run.from(), run.to()));
            }
        }
        return Arrays.stream(all)
                .map(row -> Arrays.copyOfRange(row, run.from(), run.to()))
                .toArray(float[][]::new);
    }

    /** On the signals' time axis. */
    private float[] ecg(int channel, Segment segment, Signals signals, long firstSample) {
        ChannelGroup lead = new ChannelGroup(
                List.of(channel), List.of(recording.info().channels().get(channel)));
        if (lead.rateHz() == signals.rateHz()) {
            return lead.read(recording, segment, firstSample, firstSample + signals.length())
                    .rows()[0];
        }
        Resampler resampler = new Resampler(lead.rateHz(), signals.rateHz());
        long from = Math.max(0, resampler.firstInput(firstSample));
        long to = Math.max(
                from + 1, Math.min(lead.samplesIn(segment), resampler.endInput(firstSample + signals.length() - 1)));
        float[] ecg = new float[signals.length()];
        resampler.apply(lead.read(recording, segment, from, to).rows()[0], from, firstSample, ecg, 0, ecg.length);
        return ecg;
    }
}
