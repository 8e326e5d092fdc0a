package org.nasion.analysis.artifact.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nasion.display.reduction.Reduction;
import org.nasion.recording.Calibration;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.filters.Processing;
import org.nasion.signal.Scalp;

/**
 * A recording as it reads with artifacts reduced: the same channels, order and rates, and the other channels untouched. It
 * does not own the recording beneath, and closing it closes nothing.
 */
public final class ReducedRecording implements Recording {
    private static final double ROOMY_MICROVOLTS = 4000;

    private final Recording original;
    private final ArtifactTiles tiles;
    private final boolean onlyRemoved;
    private final RecordingInfo info;

    /** Nothing is read until samples are. Bad electrodes keep their channels as recorded, and take no part. */
    public ReducedRecording(Recording original, Reduction reduction, Set<String> badElectrodes) {
        this(original, new ArtifactTiles(original, reduction.kinds(), badElectrodes), reduction);
    }

    private ReducedRecording(Recording original, ArtifactTiles tiles, Reduction reduction) {
        this.original = original;
        this.tiles = tiles;
        onlyRemoved = reduction.view() == Reduction.View.REMOVED;
        RecordingInfo source = original.info();
        List<Channel> channels = IntStream.range(0, source.channels().size())
                .mapToObj(index -> tiles.covers(index)
                        ? processed(source.channels().get(index), reduction)
                        : source.channels().get(index))
                .toList();
        info = new RecordingInfo(
                source.files(),
                source.format(),
                source.start(),
                source.patient(),
                channels,
                source.segments(),
                source.annotations(),
                source.notices(),
                source.simulated());
    }

    /** It keeps its integer scale only where that leaves room, since a reduced sample may lie beyond all recorded ones. */
    private static Channel processed(Channel channel, Reduction reduction) {
        Calibration scale = channel.calibration();
        boolean roomy = scale != null
                && Math.abs((scale.physicalMax() - scale.physicalMin()) * channel.microvoltsPerUnit())
                        >= ROOMY_MICROVOLTS;
        return new Channel(
                channel.label(),
                channel.unit(),
                channel.rateHz(),
                channel.samples(),
                channel.lead(),
                channel.microvoltsPerUnit(),
                channel.usable(),
                roomy ? scale : null,
                Processing.addedTo(channel.prefilter(), reduction.kindsInWords()));
    }

    /** The same kinds in another view, which shares what has been worked out. */
    ReducedRecording viewed(Reduction reduction) {
        return new ReducedRecording(original, tiles, reduction);
    }

    /** What of the reduction cannot be done on these channels, in plain words. */
    public static List<String> notices(List<Channel> channels, Reduction reduction) {
        List<String> notices = new ArrayList<>();
        if (reduction.applies() && ChannelGroup.of(channels, Set.of()).isEmpty()) {
            return List.of("No artifact is reduced: the recording has no calibrated EEG channel.");
        }
        if (reduction.kinds().contains(Reduction.Kind.ECG)
                && Reducers.ecgChannel(channels).isEmpty()) {
            notices.add("ECG is not reduced: the recording has no ECG channel.");
        }
        if (reduction.kinds().contains(Reduction.Kind.ELECTRODE)
                && Scalp.of(channels, Set.of()).pairs().size() < 2) {
            notices.add("Electrode artifacts are not reduced: that needs neighbouring electrodes.");
        }
        return notices;
    }

    @Override
    public RecordingInfo info() {
        return info;
    }

    @Override
    public String fingerprint() {
        return original.fingerprint();
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        float[][] values = original.read(ranges);
        for (int index = 0; index < values.length; index++) {
            SampleRange range = ranges.get(index);
            if (tiles.covers(range.channel())) {
                if (onlyRemoved) {
                    Arrays.fill(values[index], 0);
                }
                tiles.addTo(values[index], range, (float) ((onlyRemoved ? 1 : -1)
                        / info.channels().get(range.channel()).microvoltsPerUnit()));
            } else if (onlyRemoved
                    && info.channels().get(range.channel()).lead().type() == ChannelType.EEG) {
                Arrays.fill(values[index], 0);
            }
        }
        return values;
    }

    @Override
    public int[][] readDigital(List<SampleRange> ranges) {
        int[][] digital = original.readDigital(ranges);
        float[][] values = read(ranges);
        for (int index = 0; index < digital.length; index++) {
            Calibration scale = info.channels().get(ranges.get(index).channel()).calibration();
            if (scale != null && tiles.covers(ranges.get(index).channel())) {
                int least = Math.min(scale.digitalMin(), scale.digitalMax()),
                        most = Math.max(scale.digitalMin(), scale.digitalMax());
                double offset = scale.offset(), gain = scale.gain();
                for (int i = 0; i < values[index].length; i++) {
                    digital[index][i] =
                            (int) Math.max(least, Math.min(most, Math.rint((values[index][i] - offset) / gain)));
                }
            }
        }
        return digital;
    }

    @Override
    public void close() {}
}
