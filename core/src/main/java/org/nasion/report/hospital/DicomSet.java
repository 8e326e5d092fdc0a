package org.nasion.report.hospital;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** DICOM data elements, written in order of their tags as explicit VR little endian (PS3.5, section 7.1.2). */
final class DicomSet {
    private static final int ITEM = 0xFFFE_E000;

    private final SortedMap<Integer, byte[]> elements = new TreeMap<>();

    /** In UTF-8, padded to an even length. An empty text says that the value is unknown. */
    DicomSet text(int tag, String representation, String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        byte[] even = Arrays.copyOf(bytes, bytes.length + bytes.length % 2);
        if (even.length > bytes.length && !representation.equals("UI")) {
            even[bytes.length] = ' ';
        }
        return put(tag, representation, even);
    }

    DicomSet number(int tag, int value) {
        return put(tag, "UL", littleEndian(value, 4));
    }

    DicomSet bytes(int tag, byte[] value) {
        return put(tag, "OB", Arrays.copyOf(value, value.length + value.length % 2));
    }

    DicomSet sequence(int tag, DicomSet item) {
        byte[] content = item.encoded();
        return put(tag, "SQ", joined(List.of(tagOf(ITEM), littleEndian(content.length, 4), content)));
    }

    byte[] encoded() {
        return joined(elements.values());
    }

    static byte[] joined(Collection<byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.forEach(out::writeBytes);
        return out.toByteArray();
    }

    private DicomSet put(int tag, String representation, byte[] value) {
        boolean wide = representation.equals("OB") || representation.equals("SQ");
        elements.put(
                tag,
                joined(List.of(
                        tagOf(tag),
                        representation.getBytes(StandardCharsets.US_ASCII),
                        new byte[wide ? 2 : 0],
                        littleEndian(value.length, wide ? 4 : 2),
                        value)));
        return this;
    }

    private static byte[] tagOf(int tag) {
        return littleEndian(Integer.rotateLeft(tag, 16), 4);
    }

    private static byte[] littleEndian(int value, int count) {
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) (value >>> (8 * i));
        }
        return bytes;
    }
}
