package org.nasion.video;

import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.SourceDataLine;
import org.nasion.base.ProblemException;
import org.nasion.recording.Times;
import org.nasion.video.ffmpeg.SoundReader;

/** Plays a video's sound on the computer's own device. */
public final class Speaker {
    private static final AudioFormat FORMAT = new AudioFormat(
            SoundReader.RATE_HZ,
            8 * SoundReader.SAMPLE_BYTES,
            1,
            true,
            ByteOrder.nativeOrder().equals(ByteOrder.BIG_ENDIAN));
    private static final int BUFFER_BYTES = SoundReader.RATE_HZ / 10 * SoundReader.SAMPLE_BYTES;

    private Speaker() {}

    /**
     * Plays from the recording's time until the video ends or the sound is no longer wanted, and only then returns.
     *
     * @throws ProblemException when the computer has no sound device, or the video no sound
     */
    public static void play(Video video, long fromMicros, BooleanSupplier wanted) {
        long began = System.nanoTime();
        try (SoundReader sound = SoundReader.open(video.file(), fromMicros - video.startMicros())
                        .orElseThrow(() -> new ProblemException(video.name() + " has no sound."));
                SourceDataLine line = AudioSystem.getSourceDataLine(FORMAT)) {
            line.open(FORMAT, BUFFER_BYTES);
            line.start();
            // The pictures went on while the file and the device were opened.
            long behindBytes =
                    (System.nanoTime() - began) / 1000 * SoundReader.RATE_HZ / Times.SECOND * SoundReader.SAMPLE_BYTES;
            for (Optional<byte[]> next = sound.next(); next.isPresent() && wanted.getAsBoolean(); next = sound.next()) {
                int skipped = (int) Math.min(behindBytes, next.get().length);
                behindBytes -= skipped;
                line.write(next.get(), skipped, next.get().length - skipped);
            }
        } catch (LineUnavailableException | IllegalArgumentException | LinkageError noDevice) {
            throw new ProblemException("This computer has no sound device that Nasion can use.", noDevice);
        }
    }
}
