package org.nasion.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;

/** Small recordings of every format. Each has the channels Fp1 and T3 at 100 Hz, whose samples are {@link #value}. */
public final class TestFiles {
    public static final int SAMPLES = 1000;

    private TestFiles() {}

    public static int value(int channel, int sample) {
        return (sample * (7 + 6 * channel)) % 401 - 200;
    }

    public static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(Path file, String text) {
        return write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static float[] all(Recording recording, int channel) {
        return recording
                .read(List.of(new SampleRange(channel, 0, (int)
                        recording.info().channels().get(channel).samples())))[0];
    }

    static EdfBuilder edf(EdfBuilder builder) {
        return builder.signal("EEG FP1-REF", 100, sample -> value(0, sample))
                .signal("EEG T3-REF", 100, sample -> value(1, sample));
    }

    static byte[] binary(String type, boolean vectorized) {
        ByteBuffer bytes = ByteBuffer.allocate(SAMPLES * 2 * (type.equals("INT_16") ? 2 : 4))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int index = 0; index < 2 * SAMPLES; index++) {
            int digital = 2 * (vectorized ? value(index / SAMPLES, index % SAMPLES) : value(index % 2, index / 2));
            switch (type) {
                case "INT_16" -> bytes.putShort((short) digital);
                case "INT_32" -> bytes.putInt(digital);
                default -> bytes.putFloat(digital);
            }
        }
        return bytes.array();
    }

    public static Path brainVision(Path folder, String type, boolean vectorized, String markers) {
        write(folder.resolve("a.eeg"), binary(type, vectorized));
        write(
                folder.resolve("a.vmrk"),
                "Brain Vision Data Exchange Marker File, Version 1.0\n[Marker Infos]\n"
                        + "Mk1=New Segment,,1,1,0,20120212090117000000\n" + markers);
        return write(
                folder.resolve("a.vhdr"),
                brainVisionHeader("BINARY", vectorized, "[Binary Infos]\nBinaryFormat=" + type));
    }

    static Path brainVisionAscii(Path folder) {
        brainVision(folder, "INT_16", true, "");
        write(
                folder.resolve("a.eeg"),
                IntStream.range(0, 2)
                        .mapToObj(channel -> IntStream.range(0, SAMPLES)
                                .mapToObj(sample -> 2 * value(channel, sample) + ",0")
                                .collect(Collectors.joining(" ", "Name ", "\n")))
                        .collect(Collectors.joining()));
        return write(
                folder.resolve("a.vhdr"),
                brainVisionHeader("ASCII", true, "[ASCII Infos]\nDecimalSymbol=,\nSkipColumns=1"));
    }

    private static String brainVisionHeader(String format, boolean vectorized, String section) {
        return "Brain Vision Data Exchange Header File Version 1.0\n[Common Infos]\nDataFile=a.eeg\nMarkerFile=a.vmrk\nDataFormat="
                + format
                + "\nDataOrientation=" + (vectorized ? "VECTORIZED" : "MULTIPLEXED")
                + "\nNumberOfChannels=2\nSamplingInterval=10000\n"
                + section + "\n[Channel Infos]\nCh1=Fp1,,0.5,µV\nCh2=T3,,0.5\n";
    }

    public static Path persyst(Path folder, String more) {
        write(folder.resolve("a.dat"), binary("INT_16", false));
        return write(
                folder.resolve("a.lay"),
                "[FileInfo]\nFile=D:\\EEG\\A.DAT\nFileType=Interleaved\nSamplingRate=100\nCalibration=0.5\n"
                        + "WaveformCount=2\nDataType=0\n[Patient]\nTestDate=02/12/2012\nTestTime=09:01:17\n[ChannelMap]\nT3-Ref=2\nFp1-Ref=1\n"
                        + more);
    }

    static Path text(Path folder) {
        return write(
                folder.resolve("a.csv"),
                IntStream.range(0, SAMPLES)
                        .mapToObj(sample -> sample / 100.0 + "," + value(0, sample) + "," + value(1, sample))
                        .collect(Collectors.joining("\n", "time,Fp1,T3\n", "\n")));
    }

    /** Two waveform blocks of five seconds; the second starts at the given time (hhmmss). One log entry, at 1.25 s. */
    static Path nihonKohden(Path folder, String secondStart, String note, Charset codePage) {
        int blockBytes = 0x27 + 20 + 500 * 6;
        ByteBuffer eeg = signed(0x17FE + 2 * blockBytes).put(0x411, (byte) 2);
        for (int block = 0; block < 2; block++) {
            int at = 0x17FE + block * blockBytes;
            eeg.putInt(0x412 + 20 * block, at)
                    .put(at, (byte) 1)
                    .put(at + 0x14, HexFormat.of().parseHex("120212" + (block == 0 ? "090117" : secondStart)));
            eeg.putShort(at + 0x1A, (short) (0xC000 | 100))
                    .putInt(at + 0x1C, 50)
                    .put(at + 0x26, (byte) 2)
                    .put(at + 0x27 + 10, (byte) 12);
            for (int index = 0; index < 1000; index++) {
                int digital = (int) Math.round(value(index % 2, 500 * block + index / 2) * 10.24);
                eeg.putShort(at + 0x27 + 20 + index / 2 * 6 + index % 2 * 2, (short) (digital + 32768));
            }
        }
        ByteBuffer log =
                signed(0x600).putInt(0x92 + 22 * 20, 0x500).put(0x412, (byte) 1).put(0x512, (byte) 1);
        log.put(0x414, note.getBytes(codePage))
                .put(0x428, ascii("000001(120212090118)"))
                .put(0x528, ascii("0000250000"));
        write(folder.resolve("a.LOG"), bytesOf(log));
        write(folder.resolve("a.PNT"), signed(0x800).put(0x62E, ascii("Harry")).array());
        write(folder.resolve("a.21E"), "[ELECTRODE]\r\n0000=Fp1\r\n0012=T3\r\n");
        return write(folder.resolve("a.EEG"), bytesOf(eeg));
    }

    private static ByteBuffer signed(int size) {
        return ByteBuffer.allocate(size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(0, ascii("EEG-1100C V01.00"))
                .put(0x91, (byte) 1)
                .putInt(0x92, 0x400);
    }

    private static byte[] bytesOf(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.capacity()];
        buffer.get(0, bytes);
        return bytes;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
