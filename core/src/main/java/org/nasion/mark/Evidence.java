package org.nasion.mark;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The named numbers behind a mark. They explain it and let a model learn from it when the recording is gone, so the
 * meaning of a name, once released, never changes.
 */
public final class Evidence {
    public static final Evidence NONE = new Evidence(new byte[0]);

    /** For each entry: the name's length (1 byte), the name, the count (4 bytes) and the floats. One array keeps 100,000 marks small. */
    private final byte[] packed;

    private Evidence(byte[] packed) {
        this.packed = packed;
    }

    /** From what {@link #toBytes()} gave. */
    public static Evidence fromBytes(byte[] bytes) {
        return new Evidence(bytes.clone());
    }

    public byte[] toBytes() {
        return packed.clone();
    }

    /** This and one more entry, whose name is short ASCII. */
    public Evidence with(String name, float... values) {
        byte[] key = name.getBytes(StandardCharsets.US_ASCII);
        ByteBuffer grown =
                ByteBuffer.allocate(packed.length + 1 + key.length + Integer.BYTES + Float.BYTES * values.length);
        grown.put(packed)
                .put((byte) key.length)
                .put(key)
                .putInt(values.length)
                .asFloatBuffer()
                .put(values);
        return new Evidence(toArray(grown));
    }

    @SuppressWarnings("ByteBufferBackingArray") // the buffer was allocated whole just above
    private static byte[] toArray(ByteBuffer buffer) {
        return buffer.array();
    }

    /** The values of that name; empty when there are none. */
    public float[] get(String name) {
        byte[] key = name.getBytes(StandardCharsets.US_ASCII);
        ByteBuffer buffer = ByteBuffer.wrap(packed);
        while (buffer.hasRemaining()) {
            int nameLength = Byte.toUnsignedInt(buffer.get());
            int nameStart = buffer.position();
            int count = buffer.position(nameStart + nameLength).getInt();
            if (Arrays.equals(packed, nameStart, nameStart + nameLength, key, 0, key.length)) {
                float[] values = new float[count];
                buffer.asFloatBuffer().get(values);
                return values;
            }
            buffer.position(buffer.position() + Float.BYTES * count);
        }
        return new float[0];
    }

    public boolean isEmpty() {
        return packed.length == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Evidence evidence && Arrays.equals(packed, evidence.packed);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(packed);
    }
}
