package org.nasion.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.base.Digests;
import org.nasion.format.source.Notes;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.Once;
import org.nasion.format.source.Samples;
import org.nasion.format.source.Signal;
import org.nasion.format.source.Source;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;

/** A {@link Source} with its labels and units interpreted. Every format becomes a recording here. */
final class FileRecording implements Recording {
    private static final int MOST_LISTED = 6;

    private final Samples samples;
    private final RecordingInfo info;
    private final Once<String> fingerprint;

    FileRecording(Source source, OpenOptions options, List<String> decoderNotices) {
        samples = source.samples();
        fingerprint = new Once<>(() -> fingerprintOf(source.content().get()));
        List<String> notices = new ArrayList<>(source.notices());
        List<Channel> channels = channels(source, options, notices);
        notices.addAll(decoderNotices);
        Once<Notes> notes = new Once<>(source.notes());
        info = new RecordingInfo(
                List.copyOf(source.files()),
                source.format(),
                source.start(),
                source.patient(),
                channels,
                source.segments(),
                new DeferredList<>(() -> notes.get().annotations()),
                new DeferredList<>(() -> Stream.concat(notices.stream(), notes.get().notices().stream())
                        .distinct()
                        .toList()),
                source.simulated());
    }

    static String fingerprintOf(String content) {
        return Digests.hex("1:" + content, 32);
    }

    /** The first few of many names, for a notice. */
    static String listed(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED - 1)) + " and " + (names.size() - MOST_LISTED + 1)
                        + " more";
    }

    private static List<Channel> channels(Source source, OpenOptions options, List<String> notices) {
        List<Lead> leads = ChannelMapping.leads(source, options.mapping(), notices);
        double[] factors = Voltages.of(source, leads, options.unit(), notices);
        List<Channel> channels = new ArrayList<>();
        for (int index = 0; index < factors.length; index++) {
            Signal signal = source.signals().get(index);
            Lead lead = leads.get(index);
            channels.add(new Channel(
                    signal.label(),
                    signal.unit(),
                    signal.rateHz(),
                    signal.samples(),
                    factors[index] == 0 && lead.equals(Lead.unplaced(ChannelType.EEG))
                            ? Lead.unplaced(ChannelType.OTHER)
                            : lead,
                    factors[index],
                    signal.state() != Signal.State.EMPTY,
                    signal.calibration(),
                    signal.prefilter()));
        }
        noteState(
                source,
                Signal.State.EMPTY,
                "No signal (equal digital limits) in %s: unusable, and left out of montages and analyses.",
                notices);
        noteState(
                source,
                Signal.State.UNCALIBRATED,
                "The file gives no usable scale for %s: shown uncalibrated, as stored, and left out of montages and analyses."
                        + " Other channels are not affected.",
                notices);
        if (channels.isEmpty()) {
            notices.add("The file holds events but no signals. They can be added to a recording.");
        }
        return List.copyOf(channels);
    }

    private static void noteState(Source source, Signal.State state, String template, List<String> notices) {
        List<String> names = IntStream.range(0, source.signals().size())
                .filter(index -> source.signals().get(index).state() == state)
                .mapToObj(index -> "channel " + (index + 1) + " "
                        + Numbers.quoted(source.signals().get(index).label()))
                .toList();
        if (!names.isEmpty()) {
            notices.add(template.replace("%s", listed(names)));
        }
    }

    @Override
    public RecordingInfo info() {
        return info;
    }

    @Override
    public String fingerprint() {
        return fingerprint.get();
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return read(ranges, float[]::new);
    }

    @Override
    public float[][] read(List<SampleRange> ranges, IntFunction<float[]> arrays) {
        ranges.forEach(this::checkInside);
        return samples.read(ranges, arrays);
    }

    @Override
    public int[][] readDigital(List<SampleRange> ranges) {
        for (SampleRange range : ranges) {
            checkInside(range);
            if (info.channels().get(range.channel()).calibration() == null) {
                throw new UnsupportedOperationException("Channel " + range.channel() + " stores no integers");
            }
        }
        return samples.readDigital(ranges);
    }

    private void checkInside(SampleRange range) {
        Objects.checkFromIndexSize(
                range.first(),
                range.count(),
                info.channels().get(range.channel()).samples());
    }

    /** No file stays open between reads. */
    @Override
    public void close() {}
}
