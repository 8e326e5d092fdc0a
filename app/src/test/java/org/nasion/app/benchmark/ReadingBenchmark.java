package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.EdfBuilder;
import org.nasion.format.Recordings;
import org.nasion.format.edf.EdfWriter;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;

/** Opens and reads a long EDF+ file that the operating system has cached. {@code -Dnasion.hours=N} sets its length. */
class ReadingBenchmark {
    private static final int RATE_HZ = 256;
    private static final int BLOCK_SAMPLES = 120 * RATE_HZ;

    @Test
    void aDayOfNineteenChannels(@TempDir Path folder) throws IOException {
        int seconds = 3600 * Integer.getInteger("nasion.hours", 24);
        Path file = write(folder.resolve("day.edf"), seconds);
        for (String round : List.of("first", "warm")) {
            System.out.println(seconds / 3600 + " h, " + round + ":");
            Recording recording = timed("open", () -> Recordings.open(file));
            timed("one page of 10 s", () -> recording.read(ranges((long) seconds * RATE_HZ / 2, 10 * RATE_HZ)));
            timed("fingerprint", recording::fingerprint);
            assertThat(timed("annotations", () -> recording.info().annotations().size()))
                    .isEqualTo(seconds / 60);
            timed(
                    "all samples",
                    () -> IntStream.range(0, seconds / 120)
                            .map(block -> recording.read(ranges((long) block * BLOCK_SAMPLES, BLOCK_SAMPLES)).length)
                            .sum());
            timed("export", () -> EdfWriter.write(recording, folder.resolve("copy.edf"), Progress.NONE));
        }
    }

    private static List<SampleRange> ranges(long first, int count) {
        return IntStream.range(0, Electrode.TEN_TWENTY.size())
                .mapToObj(channel -> new SampleRange(channel, first, count))
                .toList();
    }

    /** One record of noise, repeated with its own time stamp. */
    private static Path write(Path file, int seconds) throws IOException {
        EdfBuilder builder = EdfBuilder.edf(1).marked("EDF+C").field(236, 8, Integer.toString(seconds));
        Random random = new Random(1);
        Electrode.TEN_TWENTY.forEach(
                electrode -> builder.signal(electrode.name(), RATE_HZ, sample -> random.nextInt(100)));
        byte[] one = builder.annotations(30, record -> "").bytes();
        int headerBytes = 256 * (Electrode.TEN_TWENTY.size() + 2);
        try (OutputStream out = new java.io.BufferedOutputStream(Files.newOutputStream(file), 1 << 20)) {
            out.write(one, 0, headerBytes);
            for (int second = 0; second < seconds; second++) {
                out.write(one, headerBytes, one.length - headerBytes - 60);
                String notes = "+" + second + "\u0014\u0014" + (second % 60 == 0 ? "minute\u0014" : "");
                out.write(Arrays.copyOf(notes.getBytes(StandardCharsets.US_ASCII), 60));
            }
        }
        return file;
    }

    private static <T> T timed(String what, Supplier<T> work) {
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(
                Locale.ROOT,
                "  %-18s %8.1f ms, %8.1f ms of CPU%n",
                what,
                (double) (System.nanoTime() - start) / 1e6,
                (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu) / 1e6);
        return result;
    }
}
