package org.nasion.app.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An Xvfb of 1920 x 1080 with a window manager. Its pixels are watched in its memory, which asks nothing of the server. */
final class VirtualScreen implements AutoCloseable {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;
    private static final int PANEL_X = 1690;
    private static final long POLL_NANOS = 250_000;
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(60);

    private final Deque<Process> processes = new ArrayDeque<>();
    private final Path folder;
    private final String display;
    private final IntBuffer pixels;
    private final PrintWriter keys;
    private final BufferedReader pressed;

    VirtualScreen(Path folder) throws IOException {
        this.folder = folder;
        Process server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24",
                        "-fbdir",
                        folder.toString(),
                        "-nolisten",
                        "tcp",
                        "-noreset",
                        "-nocursor",
                        "-br")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        processes.push(server);
        display = ":" + server.inputReader(StandardCharsets.UTF_8).readLine();
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            long bytes = 4L * WIDTH * HEIGHT;
            pixels = file.map(FileChannel.MapMode.READ_ONLY, file.size() - bytes, bytes)
                    .order(ByteOrder.nativeOrder())
                    .asIntBuffer();
        }
        start(Map.of(), "openbox");
        Process presser = builder(
                        Map.of(),
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        KeyPresser.class.getName())
                .start();
        processes.push(presser);
        keys = new PrintWriter(presser.outputWriter(StandardCharsets.UTF_8), true);
        pressed = presser.inputReader(StandardCharsets.UTF_8);
        keys.println(KeyEvent.VK_SHIFT);
        assertThat(pressed.readLine()).as("the key presser's first answer").isNotNull();
    }

    private ProcessBuilder builder(Map<String, Object> environment, Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
        environment.forEach((name, value) -> builder.environment().put(name, value.toString()));
        builder.environment().put("DISPLAY", display);
        return builder.directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.DISCARD);
    }

    Process start(Map<String, Object> environment, Object... command) throws IOException {
        Process process = builder(environment, command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        processes.push(process);
        return process;
    }

    /** From the key's press until pixels have changed in both the upper and the lower half of the column at x. */
    double millisToChange(int keyCode, int x) throws IOException {
        int upper = hash(x, 200, 500);
        int lower = hash(x, 500, 850);
        keys.println(keyCode);
        long changed = await(() -> hash(x, 200, 500) != upper && hash(x, 500, 850) != lower);
        return (changed - Long.parseLong(pressed.readLine())) / 1e6;
    }

    /** From the key's press until pixels have changed in the side panel. */
    double millisToChangeInList(int keyCode) throws IOException {
        int before = hash(PANEL_X, 100, 1000);
        keys.println(keyCode);
        long changed = await(() -> hash(PANEL_X, 100, 1000) != before);
        return (changed - Long.parseLong(pressed.readLine())) / 1e6;
    }

    private int hash(int x, int top, int bottom) {
        int hash = 0;
        for (int y = top; y < bottom; y++) {
            hash = 31 * (31 * hash + pixels.get(y * WIDTH + x)) + pixels.get(y * WIDTH + x + 23);
        }
        return hash;
    }

    /** The moment at which several pixels of the column at x pass the test. */
    long awaitPixels(int x, IntPredicate rgb) {
        return await(() -> IntStream.range(150, 850)
                        .filter(y -> rgb.test(pixels.get(y * WIDTH + x) & 0xFFFFFF))
                        .count()
                >= 4);
    }

    void awaitEmptyDesktop() {
        await(() -> IntStream.range(150, 850).allMatch(y -> pixels.get(y * WIDTH + WIDTH / 2) == pixels.get(0)));
    }

    private static long await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("The screen never changed as expected");
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return System.nanoTime();
    }

    @Override
    public void close() {
        processes.forEach(Process::destroy);
    }
}
