package org.nasion.review.results;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.nasion.analysis.Series;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;

/** Detections, series and findings as big-endian bytes. A list is its count and then its items. */
public final class ResultCodec {
    @FunctionalInterface
    private interface Writer<T> {
        void write(DataOutputStream out, T item) throws IOException;
    }

    @FunctionalInterface
    private interface Reader<T> {
        T read(DataInputStream in) throws IOException;
    }

    private ResultCodec() {}

    public static byte[] ofDetections(List<Detection> detections) {
        return bytes(detections, (out, detection) -> {
            writeFinding(out, detection.finding());
            out.writeDouble(detection.confidence());
            out.writeUTF(detection.model());
            out.writeUTF(detection.description());
            byte[] evidence = detection.evidence().toBytes();
            out.writeInt(evidence.length);
            out.write(evidence);
        });
    }

    public static List<Detection> detections(byte[] bytes) throws IOException {
        return items(
                bytes,
                in -> new Detection(
                        readFinding(in),
                        in.readDouble(),
                        in.readUTF().intern(),
                        in.readUTF(),
                        Evidence.fromBytes(in.readNBytes(count(in)))));
    }

    public static byte[] ofSeries(List<Series> series) {
        return bytes(series, (out, one) -> {
            out.writeUTF(one.name());
            out.writeLong(one.startMicros());
            out.writeLong(one.stepMicros());
            out.writeInt(one.width());
            byte[] values = new byte[one.values().length * Float.BYTES];
            ByteBuffer.wrap(values).asFloatBuffer().put(one.values());
            out.writeInt(values.length);
            out.write(values);
        });
    }

    public static List<Series> series(byte[] bytes) throws IOException {
        return items(bytes, in -> new Series(in.readUTF(), in.readLong(), in.readLong(), in.readInt(), readFloats(in)));
    }

    private static float[] readFloats(DataInputStream in) throws IOException {
        byte[] bytes = in.readNBytes(count(in));
        float[] values = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
        return values;
    }

    static byte[] ofFinding(Finding finding) {
        return bytes(List.of(finding), ResultCodec::writeFinding);
    }

    static Finding finding(byte[] bytes) throws IOException {
        return items(bytes, ResultCodec::readFinding).get(0);
    }

    private static void writeFinding(DataOutputStream out, Finding finding) throws IOException {
        out.writeUTF(finding.kind().name());
        out.writeUTF(finding.subtype());
        out.writeLong(finding.span().startMicros());
        out.writeLong(finding.span().endMicros());
        writeList(out, finding.channels(), DataOutputStream::writeUTF);
    }

    private static Finding readFinding(DataInputStream in) throws IOException {
        return new Finding(
                MarkKind.valueOf(in.readUTF()),
                in.readUTF().intern(),
                new Span(in.readLong(), in.readLong()),
                readList(in, channel -> channel.readUTF().intern()));
    }

    private static <T> byte[] bytes(List<T> items, Writer<T> writer) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writeList(new DataOutputStream(bytes), items, writer);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static <T> void writeList(DataOutputStream out, List<T> items, Writer<T> writer) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writer.write(out, item);
        }
    }

    private static <T> List<T> items(byte[] bytes, Reader<T> reader) throws IOException {
        try {
            return readList(new DataInputStream(new ByteArrayInputStream(bytes)), reader);
        } catch (IllegalArgumentException e) {
            throw new IOException("a stored value is impossible", e);
        }
    }

    private static <T> List<T> readList(DataInputStream in, Reader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            items.add(reader.read(in));
        }
        return items;
    }

    private static int count(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new IOException("a stored count is impossible");
        }
        return count;
    }
}
