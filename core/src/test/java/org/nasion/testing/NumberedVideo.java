package org.nasion.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nasion.video.ffmpeg.Picture;

/** Clips whose frames carry their number as black and white bars, encoded by the system's own {@code ffmpeg} program. */
public final class NumberedVideo {
    public static final int RATE_HZ = 25;

    private static final int BITS = 10;
    private static final int WIDTH = 160;
    private static final int HEIGHT = 96;

    private NumberedVideo() {}

    /** {@code options} come between the input and the file's name, separated by spaces. */
    public static Path write(Path file, int frames, String options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(("ffmpeg -v error -y -f rawvideo -pix_fmt gray -s " + WIDTH + "x"
                        + HEIGHT + " -r " + RATE_HZ + " -i - " + options)
                .split(" ")));
        command.add(file.toAbsolutePath().toString());
        Process encoder;
        try {
            encoder = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException absent) {
            return "true".equals(System.getenv("CI")) ? fail("ffmpeg is absent") : abort("ffmpeg is absent");
        }
        try (OutputStream out = encoder.getOutputStream()) {
            byte[] pixels = new byte[WIDTH * HEIGHT];
            for (int frame = 0; frame < frames; frame++) {
                for (int i = 0; i < pixels.length; i++) {
                    pixels[i] = (byte) ((frame >> (i % WIDTH * BITS / WIDTH) & 1) * 255);
                }
                out.write(pixels);
            }
        }
        String said = new String(encoder.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(encoder.waitFor()).as(said).isZero();
        return file;
    }

    public static int numberOf(Picture picture) {
        int number = 0;
        for (int bit = 0; bit < BITS; bit++) {
            int pixel = picture.argb()[
                    picture.height() / 2 * picture.width() + (2 * bit + 1) * picture.width() / (2 * BITS)];
            number |= (pixel & 0xFF) > 127 ? 1 << bit : 0;
        }
        return number;
    }
}
