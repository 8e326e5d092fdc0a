package org.nasion.format.brainvision;

import java.nio.file.Path;
import java.util.List;
import java.util.StringTokenizer;
import org.nasion.base.ProblemException;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.Ini;
import org.nasion.format.source.MemorySamples;
import org.nasion.format.source.NonFinite;
import org.nasion.format.source.Numbers;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.TextDecoder;

/** A data file of numbers as text. These are short exports, and are held in memory. */
final class AsciiData {
    private static final String ASCII = "ASCII Infos";
    private static final int MOST_BYTES = 32 << 20;

    private AsciiData() {}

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
        boolean decimalComma = header.value(ASCII, "DecimalSymbol").equals(",");
        int number = 0;
        for (String line : (Iterable<String>)
                new TextDecoder(null).document(file.bytes(0, MOST_BYTES)).lines()::iterator) {
            if (++number > skippedLines && !line.isBlank()) {
                int count = parse(
                        cells(line, decimalComma, skippedColumns + (vectorized ? 2 : channels.size())),
                        skippedColumns,
                        values,
                        file.path(),
                        number);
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
        double[] gains = channels.stream().mapToDouble(ChannelInfo::gain).toArray();
        return new Data(new MemorySamples(all, gains, vectorized), SampleType.FLOAT32, length, () -> NonFinite.in(all));
    }

    /** A comma parts the cells unless it is the declared decimal sign, or the line has enough cells without it. */
    private static StringTokenizer cells(String line, boolean decimalComma, long expected) {
        StringTokenizer spaced = new StringTokenizer(line, " \t;");
        boolean commas =
                !decimalComma && (line.contains(".") || line.matches(".*,(\\s.*)?") || spaced.countTokens() < expected);
        return commas ? new StringTokenizer(line, " \t;,") : spaced;
    }

    private static int parse(
            StringTokenizer cells, long skippedColumns, java.nio.FloatBuffer values, Path file, int number) {
        int before = values.position();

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
}
