package org.nasion.simulation;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.base.Digests;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.signal.Rows;

/** An adult's ongoing EEG of any length, with no events, computed as it is read. A sample is the same in any window. */
public final class SyntheticEeg implements Recording {
    static final String FORMAT = "Simulated";

    private static final String ECG = "ECG";
    private static final double TILE_SECONDS = 4;

    /** Negative, so that it points up on a page with negative up. */
    private static final double R_WAVE_MICROVOLTS = -750;

    private static final double NEGLIGIBLE = 0.02;
    private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 9, 0);

    /** The 19 electrodes of the 10-20 system, both ears and an ECG. */
    public static final List<String> CLINICAL = Stream.concat(
                    Electrode.TEN_TWENTY.stream().map(Electrode::name), Stream.of("A1", "A2", ECG))
            .toList();

    private final RecordingInfo info;
    private final long seed;
    private final double rateHz;
    private final int tileSamples;
    private final List<Cortex.Generator> generators;
    private final float[][] weightsByGenerator;
    private final Waveform heart;
    private final Course course;

    private SyntheticEeg(List<String> labels, double rateHz, double seconds, long seed, Course course) {
        this.course = course;
        this.seed = seed;
        this.rateHz = rateHz;
        long samples = Math.round(seconds * rateHz);
        List<Channel> channels = labels.stream()
                .map(label -> new Channel(label, "uV", rateHz, samples, leadOf(label), 1, true, null))
                .toList();
        info = new RecordingInfo(
                List.of(),
                FORMAT,
                START,
                new Patient("SIMULATED", "Simulated recording", "", null),
                channels,
                List.of(new Segment(0, 0, (double) samples / rateHz)),
                course.notes(),
                List.of(),
                true);
        tileSamples = (int) Math.ceil(TILE_SECONDS * rateHz);
        List<String> places = channels.stream().map(Background::placeOf).toList();
        generators = Cortex.generators(places, rateHz, tileSamples, seed, course);
        weightsByGenerator = generators.stream()
                .map(generator -> weights(generator.field(), channels))
                .toArray(float[][]::new);
        heart = new Heart(seed).racingIn(course.seizures());
    }

    /** Referential channels in microvolts. A label is an electrode's name or {@code ECG}; any other gets plain 1/f noise. */
    public static Recording of(List<String> labels, double rateHz, double seconds, long seed) {
        if (labels.isEmpty() || !(rateHz > 0 && seconds > 0)) {
            throw new IllegalArgumentException("A recording needs channels, a rate and a length");
        }
        return new SyntheticEeg(labels, rateHz, seconds, seed, Course.PLAIN);
    }

    /** The same patient with another course. */
    Recording following(Course other) {
        return new SyntheticEeg(
                info.channels().stream().map(Channel::label).toList(), rateHz, info.recordedSeconds(), seed, other);
    }

    /** Labels for so many channels: those of {@link #CLINICAL}, then further electrodes of the 10-10 system. */
    public static List<String> labels(int count) {
        List<String> labels = Stream.concat(
                        CLINICAL.stream(),
                        Electrode.all().stream().filter(Electrode::onScalp).map(Electrode::name))
                .distinct()
                .limit(count)
                .toList();
        if (labels.size() < count) {
            throw new IllegalArgumentException("There are only " + labels.size() + " labels");
        }
        return labels;
    }

    @Override
    public RecordingInfo info() {
        return info;
    }

    @Override
    public String fingerprint() {
        List<String> labels = info.channels().stream().map(Channel::label).toList();
        return Digests.hex(
                "synthetic-1|" + seed + "|" + rateHz + "|" + info.durationMicros() + labels + course.name(), 32);
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        float[][] values =
                ranges.stream().map(range -> new float[range.count()]).toArray(float[][]::new);
        float[][] mixed = new float[ranges.size()][tileSamples];
        long[] tiles = ranges.stream()
                .filter(range -> range.count() > 0)
                .flatMapToLong(range -> java.util.stream.LongStream.rangeClosed(
                        range.first() / tileSamples, (range.first() + range.count() - 1) / tileSamples))
                .distinct()
                .toArray();
        for (long tile : tiles) {
            mix(tile, ranges, mixed);
            for (int row = 0; row < values.length; row++) {
                SampleRange range = ranges.get(row);
                long from = Math.max(range.first(), tile * tileSamples);
                long to = Math.min(range.first() + range.count(), (tile + 1) * tileSamples);
                if (from < to) {
                    System.arraycopy(
                            mixed[row], (int) (from % tileSamples), values[row], (int) (from - range.first()), (int)
                                    (to - from));
                }
            }
        }
        return values;
    }

    @Override
    public void close() {}

    private void mix(long tile, List<SampleRange> ranges, float[][] mixed) {
        double fromSeconds = (double) (tile * tileSamples) / rateHz;
        double toSeconds = (double) ((tile + 1) * tileSamples) / rateHz;
        for (int row = 0; row < mixed.length; row++) {
            Arrays.fill(mixed[row], 0);
            if (info.channels().get(ranges.get(row).channel()).lead().type() == ChannelType.ECG) {
                for (int i = 0; i < tileSamples; i++) {
                    mixed[row][i] = (float) (R_WAVE_MICROVOLTS * heart.at(fromSeconds + i / rateHz));
                }
            }
        }
        float[] source = new float[tileSamples];
        for (int index = 0; index < generators.size(); index++) {
            Cortex.Generator generator = generators.get(index);
            Waveform size = generator.microvolts();
            generator.noise().fill(source, Noise.hash(seed, index), tile, (float) size.at(fromSeconds), (float)
                    size.at(toSeconds));
            for (int row = 0; row < mixed.length; row++) {
                float weight = weightsByGenerator[index][ranges.get(row).channel()];
                if (weight != 0) {
                    Rows.addScaled(mixed[row], source, weight);
                }
            }
        }
    }

    /** A channel that names no electrode has only its own noise, so that is made as large as a whole background. */
    private static float[] weights(Field field, List<Channel> channels) {
        float[] weights = new float[channels.size()];
        for (int index = 0; index < weights.length; index++) {
            Channel channel = channels.get(index);
            double weight =
                    field.at(Background.placeOf(channel)) * (channel.lead().electrode() == null ? 4 : 1);
            weights[index] = weight < NEGLIGIBLE ? 0 : (float) weight;
        }
        return weights;
    }

    private static Lead leadOf(String label) {
        return Electrode.named(label)
                .map(Lead::referential)
                .orElse(Lead.unplaced(label.equals(ECG) ? ChannelType.ECG : ChannelType.EEG));
    }
}
