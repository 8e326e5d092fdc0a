package org.nasion.format.eeglab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.ProblemException;
import org.nasion.format.ChannelMapping;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.recording.Annotation;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;

/** The MAT files are made here, byte by byte, from MathWorks' description. */
class EeglabReaderTest {
    private static final int LENGTH = 300;

    private final Path folder;

    EeglabReaderTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] joined(List<byte[]> parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        parts.forEach(out::writeBytes);
        return out.toByteArray();
    }

    private static byte[] element(int type, byte[] content) {
        return buffer(8 + (content.length + 7) / 8 * 8)
                .putInt(type)
                .putInt(content.length)
                .put(content)
                .array();
    }

    private static byte[] array(String name, int arrayClass, int rows, int columns, byte[] content) {
        return element(
                14,
                joined(List.of(
                        element(6, buffer(8).putInt(arrayClass).array()),
                        element(5, buffer(8).putInt(rows).putInt(columns).array()),
                        element(1, name.getBytes(StandardCharsets.US_ASCII)),
                        content)));
    }

    private static byte[] number(double value) {
        return array("", 6, 1, 1, element(9, buffer(8).putDouble(value).array()));
    }

    private static byte[] text(String text) {
        return array("", 4, 1, text.length(), element(4, text.getBytes(StandardCharsets.UTF_16LE)));
    }

    private static byte[] struct(String name, String fields, byte[]... values) {
        List<String> names = List.of(fields.split(" "));
        ByteBuffer table = ByteBuffer.allocate(32 * names.size());
        names.forEach(field -> table.put(32 * names.indexOf(field), field.getBytes(StandardCharsets.US_ASCII)));
        return array(
                name,
                2,
                1,
                values.length / names.size(),
                joined(List.of(
                        buffer(8).putInt(4 << 16 | 5).putInt(32).array(),
                        element(1, table.array()),
                        joined(List.of(values)))));
    }

    private static byte[] samples(boolean doubles) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * LENGTH * (doubles ? 8 : 4)).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < 2 * LENGTH; at++) {
            if (doubles) {
                bytes.putDouble(TestFiles.value(at % 2, at / 2));
            } else {
                bytes.putFloat((float) TestFiles.value(at % 2, at / 2));
            }
        }
        return bytes.array();
    }

    private Path set(String storage) throws IOException {
        byte[] data = storage.equals("fdt")
                ? text("a.fdt")
                : array("", 6, 2, LENGTH, element(storage.equals("double") ? 9 : 7, samples(storage.equals("double"))));
        byte[] set = struct(
                "EEG",
                "times nbchan pnts trials srate data chanlocs event",
                number(7),
                number(2),
                number(LENGTH),
                number(1),
                number(100),
                data,
                struct("", "labels type", text("T3"), text("EEG"), text("X1"), text("ECG")),
                struct("", "type latency", number(12), number(51), text("boundary"), number(200.5)));
        if (storage.equals("compressed")) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (DeflaterOutputStream out = new DeflaterOutputStream(packed)) {
                out.write(set);
            }
            set = buffer(8 + packed.size())
                    .putInt(15)
                    .putInt(packed.size())
                    .put(packed.toByteArray())
                    .array();
        }
        byte[] header = buffer(128)
                .put("MATLAB 5.0 MAT-file".getBytes(StandardCharsets.US_ASCII))
                .putInt(124, 0x4D490100)
                .array();
        Path file = TestFiles.write(folder.resolve("a.set"), joined(List.of(header, set)));
        return storage.equals("fdt") ? TestFiles.write(folder.resolve("a.fdt"), samples(false)) : file;
    }

    @ParameterizedTest
    @ValueSource(strings = {"fdt", "single", "double", "compressed"})
    void everyWayOfStoringTheSamplesGivesTheSameRecording(String storage) throws IOException {
        try (Recording recording = Recordings.open(set(storage))) {
            RecordingInfo info = recording.info();
            assertThat(info.channels())
                    .extracting(channel -> ChannelMapping.describe(channel.lead()))
                    .containsExactly("T7", "ECG");
            assertThat(TestFiles.all(recording, 1))
                    .hasSize(LENGTH)
                    .endsWith(TestFiles.value(1, LENGTH - 2), TestFiles.value(1, LENGTH - 1));
            assertThat(info.annotations()).first().isEqualTo(new Annotation(Span.ofSeconds(0.5, 0), "12"));
            assertThat(info.segments())
                    .extracting(Segment::span)
                    .containsExactly(Span.ofSeconds(0, 2), Span.ofSeconds(2, 1));
        }
    }

    @Test
    void aDamagedSetOpensOrIsRefusedByName() throws IOException {
        Path file = set("single");
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int trial = 0; trial < 400; trial++) {
            byte[] bytes = whole.clone();
            bytes[Math.floorMod(random.nextInt(1900) - 1000, bytes.length)] = (byte) random.nextInt();
            try (Recording recording = Recordings.open(TestFiles.write(file, bytes))) {
                assertThat(TestFiles.all(recording, 0)).isNotEmpty();
            } catch (ProblemException refusal) {
                assertThat(refusal).hasMessageContaining("a.set");
            }
        }
    }

    @Test
    void version73IsRefusedWithWhatToDo() {
        assertThatThrownBy(() -> Recordings.open(TestFiles.write(folder.resolve("a.set"), "MATLAB 7.3 MAT-file\0")))
                .hasMessageContainingAll("7.3", "pop_saveset");
    }
}
