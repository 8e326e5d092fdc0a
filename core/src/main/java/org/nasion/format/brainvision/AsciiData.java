package org.nasion.format.brainvision;

import java.nio.file.Path;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.nasion.base.ProblemException;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Ini;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Samples;
import org.nasion.format.source.TextDecoder;
import org.nasion.recording.SampleRange;

/** A data file of numbers as text. These are short exports, and are held in memory. */
final class AsciiData implements Samples {
    private static final String ASCII = "ASCII Infos";
    private static final int MOST_BYTES = 32 << 20;

    private final float[] values;
    private final List<ChannelInfo> channels;
    private final int channelStep;
    private final int sampleStep;

    private AsciiData(float[] values, List<ChannelInfo> channels, int length, boolean vectorized) {
        this.values = values;
        this.channels = channels;
        channelStep = vectorized ? length : 1;
        sampleStep = vectorized ? 1 : channels.size();
    }

    static Data read(Ini header, DataFile file, List<ChannelInfo> channels) {
        if (file.size() > MOST_BYTES) {
            throw new ProblemException(
                    file.path(),
                    "ASCII data are read up to " + (MOST_BYTES >> 20) + " MB; export the recording as binary");
        }
        boolean vectorized = Data.isVectorized(header);
        long skippedLines = header.count(ASCII, "SkipLines");
        long skippedColumns = header.count(ASCII, "SkipColumns");
        java.nio.FloatBuffer values = java.nio.FloatBuffer.allocate((int) file.size() / 2 + 1);
        int width = vectorized ? -1 : channels.size();
        int number = 0;
        for (String line : (Iterable<String>)
                new TextDecoder(null).document(file.bytes(0, MOST_BYTES)).lines()::iterator) {
            if (++number > skippedLines && !line.isBlank()) {
                int count = parse(line, skippedColumns, values, file.path(), number);
                if (width >= 0 && count != width) {
                    throw new ProblemException(
                            file.path(), "line " + number + " has " + count + " values instead of " + width);
                }
                width = count;
            }
        }
        int length = values.position() / channels.size();
        if (length == 0 || (vectorized && values.position() != (long) width * channels.size())) {
            throw new ProblemException(
                    file.path(), "it does not hold samples for the header's " + channels.size() + " channels");
        }
        float[] all = new float[values.position()];
        values.get(0, all);
        long invalid = IntStream.range(0, all.length)
                .filter(index -> !BinarySamples.isSample(all[index]))
                .count();
        return new Data(
                new AsciiData(all, channels, length, vectorized),
                SampleType.FLOAT32,
                length,
                () -> invalid == 0 ? List.of() : List.of(Data.notFinite(Numbers.count(invalid, "sample"))));
    }

    private static int parse(String line, long skippedColumns, java.nio.FloatBuffer values, Path file, int number) {
        int before = values.position();
        StringTokenizer cells = new StringTokenizer(line, " \t;");
        for (int column = 0; cells.hasMoreTokens(); column++) {
            String cell = cells.nextToken();
            if (column >= skippedColumns) {
                values.put(
                        cell.matches("(?i)[+-]?(nan|inf.*)")
                                ? Float.NaN
                                : (float) Numbers.real(file, "a value on line " + number, cell));
            }
        }
        return values.position() - before;
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return ranges.stream().map(this::read).toArray(float[][]::new);
    }

    private float[] read(SampleRange range) {
        float[] row = new float[range.count()];
        for (int i = 0; i < row.length; i++) {
            double value = values[range.channel() * channelStep + ((int) range.first() + i) * sampleStep]
                    * channels.get(range.channel()).gain();
            row[i] = BinarySamples.isSample(value) ? (float) value : 0;
        }
        return row;
    }
}
