package org.nasion.video.ffmpeg;

import java.nio.file.Path;
import java.util.Optional;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swresample;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.nasion.recording.Times;

/** A video's sound as 16-bit mono samples in this computer's byte order. For one thread at a time. */
public final class SoundReader implements AutoCloseable {
    public static final int RATE_HZ = 44_100;
    public static final int SAMPLE_BYTES = 2;

    private static final long MOST_SILENCE_MICROS = 10 * Times.SECOND;

    /** Times in some containers are rounded, so a smaller difference is no gap in the sound. */
    private static final long SLACK_MICROS = 30_000;

    private final Decoder decoder;
    private final SwrContext resampler = swresample.swr_alloc();
    private final AVFrame decoded = avutil.av_frame_alloc();
    private final AVFrame converted = avutil.av_frame_alloc();
    private final long fromMicros;
    private long samples;

    private SoundReader(Decoder decoder, long fromMicros) {
        this.decoder = decoder;
        this.fromMicros = fromMicros;
        decoder.seek(Math.max(0, fromMicros - Times.SECOND / 2));
    }

    /** From a time counted from the first picture; empty when the video has no sound. */
    public static Optional<SoundReader> open(Path file, long fromMicros) {
        try (FrameReader frames = FrameReader.open(file)) {
            return Decoder.open(file, Container.AUDIO)
                    .map(decoder -> new SoundReader(decoder, frames.originMicros() + fromMicros));
        }
    }

    /** The next stretch, with silence where the file has none; empty at the end. */
    public Optional<byte[]> next() {
        while (decoder.next(decoded)) {
            long due = fromMicros + samples * Times.SECOND / RATE_HZ;
            long lateMicros = Math.min(MOST_SILENCE_MICROS, decoder.microsOf(decoded, due) - due);
            int late = samples > 0 && Math.abs(lateMicros) < SLACK_MICROS
                    ? 0
                    : (int) (lateMicros * RATE_HZ / Times.SECOND);
            if (!convert()) {
                break;
            }
            int count = converted.nb_samples() + late;
            if (count > 0 && converted.nb_samples() > 0) {
                byte[] sound = new byte[count * SAMPLE_BYTES];
                int silent = Math.max(0, late) * SAMPLE_BYTES;
                converted
                        .data(0)
                        .position((long) Math.max(0, -late) * SAMPLE_BYTES)
                        .get(sound, silent, sound.length - silent);
                samples += count;
                return Optional.of(sound);
            }
        }
        return Optional.empty();
    }

    private boolean convert() {
        if (decoded.ch_layout().order() == avutil.AV_CHANNEL_ORDER_UNSPEC) {
            avutil.av_channel_layout_default(
                    decoded.ch_layout(), decoded.ch_layout().nb_channels());
        }
        avutil.av_frame_unref(converted);
        converted.format(avutil.AV_SAMPLE_FMT_S16).sample_rate(RATE_HZ);
        avutil.av_channel_layout_default(converted.ch_layout(), 1);
        return swresample.swr_convert_frame(resampler, converted, decoded) >= 0;
    }

    @Override
    public void close() {
        avutil.av_frame_free(decoded);
        avutil.av_frame_free(converted);
        swresample.swr_free(resampler);
        decoder.close();
    }
}
