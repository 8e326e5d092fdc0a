package org.nasion.format.eeglab;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.TextDecoder;

/**
 * Reads the wanted variables and fields of a MAT file of level 5, which MATLAB writes up to version 7 (MathWorks, MAT-File
 * Format). Libraries load every variable whole; this skips the rest, and leaves uncompressed samples in the file.
 */
final class MatFile {
    private static final int HEADER_BYTES = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int UTF8 = 16;
    private static final int CELL_CLASS = 1;
    private static final int STRUCT_CLASS = 2;
    private static final int CHAR_CLASS = 4;
    private static final int FIRST_NUMERIC_CLASS = 6;
    private static final int LAST_NUMERIC_CLASS = 15;
    /** By data type; 0 where the type holds no numbers. */
    private static final int[] NUMBER_BYTES = {0, 1, 1, 2, 2, 4, 4, 4, 0, 8, 0, 0, 8, 8, 0, 0, 1, 2, 4};

    private static final int MOST_SMALL_BYTES = 1 << 20;
    private static final int MOST_UNPACKED_VALUES = 48 << 20;
    private static final int MOST_ARRAYS = 2_000_000;
    private static final int MOST_DEPTH = 6;

    private final Path file;
    private final Set<String> wanted;
    private final String samplesName;
    private ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    private InputStream in = InputStream.nullInputStream();
    private long position;
    private boolean inflating;
    private int arrays;

    /** An element ends where the next one starts. */
    private record Tag(int type, long bytes, long end) {}

    /** Only variables and fields with the wanted names are read. Of numeric arrays only the first number is, except for the samples. */
    MatFile(Path file, Set<String> wanted, String samplesName) {
        this.file = file;
        this.wanted = wanted;
        this.samplesName = samplesName;
    }

    /** The variables, as the fields of a struct. */
    MatValue read() {
        Map<String, MatValue> variables = new HashMap<>();
        try (FileChannel channel = FileChannel.open(file)) {
            seek(channel, 0);
            order = bytes(HEADER_BYTES).get(HEADER_BYTES - 2) == 'M' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            while (position + Long.BYTES <= channel.size()) {
                Tag tag = tag();
                long next = tag.type() == COMPRESSED ? position + tag.bytes() : tag.end();
                inflating = tag.type() == COMPRESSED;
                if (inflating) {
                    in = new BufferedInputStream(new InflaterInputStream(in));
                    tag = tag();
                }
                if (tag.type() == MATRIX && tag.bytes() > 0) {
                    array(null, 0, variables);
                }
                seek(channel, next);
            }
        } catch (EOFException | ZipException | BufferUnderflowException e) {
            throw damaged();
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
        return MatValue.struct(variables);
    }

    private void seek(FileChannel channel, long to) throws IOException {
        in = new BufferedInputStream(Channels.newInputStream(channel.position(to)));
        position = to;
    }

    /** Reads an array into the map, under the given name or, for a variable, its own. It may stop before the array's end. */
    private void array(@Nullable String given, int depth, Map<String, MatValue> into) throws IOException {
        int arrayClass = element().getInt() & 0xFF;
        IntBuffer dimensions = element().asIntBuffer();
        List<Integer> shape =
                IntStream.range(0, dimensions.limit()).mapToObj(dimensions::get).toList();
        String own = StandardCharsets.ISO_8859_1.decode(element()).toString();
        String name = given == null ? own : given;
        long count = shape.stream()
                .mapToLong(size -> size)
                .reduce(1, (all, size) -> Math.min(Integer.MAX_VALUE, all * Math.max(0, size)));
        if (depth > MOST_DEPTH || ++arrays > MOST_ARRAYS) {
            throw damaged();
        }
        if (count == 0 || !wanted.contains(name)) {
            return;
        }
        if (arrayClass == STRUCT_CLASS || arrayClass == CELL_CLASS) {
            List<String> names = arrayClass == STRUCT_CLASS ? fieldNames() : List.of(name);
            List<MatValue> items = new ArrayList<>();
            while (items.size() < count && !names.isEmpty()) {
                MatValue item = members(names, depth);
                items.add(arrayClass == STRUCT_CLASS ? item : item.field(name));
            }
            into.put(name, new MatValue(shape, "", Double.NaN, items, Map.of(), null));
        } else if (arrayClass == CHAR_CLASS) {
            into.put(name, new MatValue(shape, text(), Double.NaN, List.of(), Map.of(), null));
        } else if (arrayClass >= FIRST_NUMERIC_CLASS && arrayClass <= LAST_NUMERIC_CLASS) {
            Tag tag = tag();
            MatValue.Matrix matrix = name.equals(samplesName) && depth < 2 ? matrix(tag) : null;
            double first = matrix == null ? number(tag.type(), bytes(width(tag))) : Double.NaN;
            into.put(name, new MatValue(shape, "", first, List.of(), Map.of(), matrix));
        }
    }

    private MatValue members(List<String> names, int depth) throws IOException {
        Map<String, MatValue> fields = new HashMap<>();
        for (String name : names) {
            Tag tag = tag();
            if (tag.type() != MATRIX) {
                throw damaged();
            }
            if (tag.bytes() > 0 && wanted.contains(name)) {
                array(name, depth + 1, fields);
            }
            skipTo(tag.end());
        }
        if (++arrays > MOST_ARRAYS) {
            throw damaged();
        }
        return MatValue.struct(Map.copyOf(fields));
    }

    private List<String> fieldNames() throws IOException {
        int width = element().getInt();
        byte[] names = element().array();
        return IntStream.range(0, width > 0 ? names.length / width : 0)
                .mapToObj(index -> new TextDecoder(null).field(names, index * width, width))
                .toList();
    }

    private String text() throws IOException {
        Tag tag = tag();
        byte[] bytes = bytes(tag.bytes()).array();
        if (tag.type() == UTF8 || width(tag) == 1) {
            return new TextDecoder(null).decode(bytes, 0, bytes.length);
        }
        return new String(
                bytes,
                Charset.forName("UTF-" + 8 * Math.min(4, width(tag)) + (order == ByteOrder.BIG_ENDIAN ? "BE" : "LE")));
    }

    private MatValue.Matrix matrix(Tag tag) throws IOException {
        long count = tag.bytes() / width(tag);
        SampleType type =
                switch (tag.type()) {
                    case 3 -> SampleType.INT16;
                    case 7 -> SampleType.FLOAT32;
                    case 9 -> SampleType.FLOAT64;
                    default -> null;
                };
        if (type != null && !inflating && order == ByteOrder.LITTLE_ENDIAN) {
            return new MatValue.InFile(position, type, count);
        }
        if (count > MOST_UNPACKED_VALUES) {
            throw new ProblemException(
                    file,
                    "its samples are compressed, and too many to unpack into memory. In EEGLAB, save it as two files: pop_saveset(EEG, 'savemode', 'twofiles')");
        }
        float[] values = new float[(int) count];
        ByteBuffer piece = ByteBuffer.allocate(0);
        for (int index = 0; index < values.length; index++) {
            piece = piece.hasRemaining() ? piece : bytes(Math.min(MOST_SMALL_BYTES, (count - index) * width(tag)));
            values[index] = (float) number(tag.type(), piece);
        }
        return new MatValue.Unpacked(values);
    }

    private static double number(int type, ByteBuffer bytes) {
        return switch (type) {
            case 1 -> bytes.get();
            case 3 -> bytes.getShort();
            case 4, 17 -> Short.toUnsignedInt(bytes.getShort());
            case 5 -> bytes.getInt();
            case 6, 18 -> (double) Integer.toUnsignedLong(bytes.getInt());
            case 7 -> bytes.getFloat();
            case 9 -> bytes.getDouble();
            case 12, 13 -> (double) bytes.getLong();
            default -> Byte.toUnsignedInt(bytes.get());
        };
    }

    private int width(Tag tag) {
        if (tag.type() < 0 || tag.type() >= NUMBER_BYTES.length || NUMBER_BYTES[tag.type()] == 0) {
            throw damaged();
        }
        return NUMBER_BYTES[tag.type()];
    }

    /** An element of up to four bytes has its size in the upper half of its type. Others are padded to eight bytes. */
    private Tag tag() throws IOException {
        int first = bytes(Integer.BYTES).getInt();
        if (first >>> 16 != 0) {
            return new Tag(first & 0xFFFF, first >>> 16, position + Integer.BYTES);
        }
        long bytes = Integer.toUnsignedLong(bytes(Integer.BYTES).getInt());
        return new Tag(first, bytes, position + (bytes + 7) / 8 * 8);
    }

    private ByteBuffer element() throws IOException {
        Tag tag = tag();
        ByteBuffer content = bytes(tag.bytes());
        skipTo(tag.end());
        return content;
    }

    private ByteBuffer bytes(long count) throws IOException {
        byte[] bytes = in.readNBytes((int) Math.min(count, MOST_SMALL_BYTES));
        if (bytes.length < count) {
            throw damaged();
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(order);
    }

    private void skipTo(long end) throws IOException {
        if (end < position) {
            throw damaged();
        }
        in.skipNBytes(end - position);
        position = end;
    }

    private ProblemException damaged() {
        return new ProblemException(file, "this MATLAB file is damaged or cut short");
    }
}
