package org.nasion.video.ffmpeg;

import java.nio.file.Path;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.PointerPointer;
import org.nasion.base.ProblemException;

/** One stream's frames, in the order in which they are shown. For one thread at a time. */
final class Decoder implements AutoCloseable {
    private final Container container;
    private final AVStream stream;
    private final AVCodecContext codec;
    private boolean drained;
    private boolean damaged;
    private long skipBeforeMicros = Long.MIN_VALUE;
    private long lastSkippedMicros = Long.MIN_VALUE;

    private Decoder(Container container, AVStream stream, AVCodecContext codec) {
        this.container = container;
        this.stream = stream;
        this.codec = codec;
    }

    /** Empty when the file has no stream of that type. */
    static Optional<Decoder> open(Path file, int mediaType) {
        Container container = Container.open(file);
        AVStream stream = container.stream(mediaType).orElse(null);
        if (stream == null) {
            container.close();
            return Optional.empty();
        }
        AVCodec kind = avcodec.avcodec_find_decoder(stream.codecpar().codec_id());
        Decoder decoder = new Decoder(container, stream, avcodec.avcodec_alloc_context3(kind));
        avcodec.avcodec_parameters_to_context(decoder.codec, stream.codecpar());
        decoder.codec.pkt_timebase(stream.time_base()).thread_count(0);
        if (kind == null || avcodec.avcodec_open2(decoder.codec, kind, (PointerPointer<?>) null) < 0) {
            decoder.close();
            throw new ProblemException(file, "this video is compressed in a way that Nasion does not read");
        }
        return Optional.of(decoder);
    }

    Container container() {
        return container;
    }

    AVStream stream() {
        return stream;
    }

    void seek(long micros) {
        container.seek(stream, micros);
        avcodec.avcodec_flush_buffers(codec);
        drained = false;
        damaged = false;
    }

    /** Lets the decoder pass over frames before this time that no other frame needs. */
    void hurryTo(long micros) {
        skipBeforeMicros = micros;
        lastSkippedMicros = Long.MIN_VALUE;
    }

    /** The time of the last frame that may have been passed over since {@link #hurryTo}. */
    long lastSkippedMicros() {
        return lastSkippedMicros;
    }

    /** Whether the decoder has met bad data since the last seek. */
    boolean metDamage() {
        return damaged;
    }

    /** False at the end of the stream. */
    boolean next(AVFrame frame) {
        while (true) {
            int status = avcodec.avcodec_receive_frame(codec, frame);
            if (status >= 0) {
                damaged |= frame.decode_error_flags() != 0;
                return true;
            }
            if (drained) {
                return false;
            }
            send();
        }
    }

    private void send() {
        AVPacket packet = container.read();
        while (packet != null && packet.stream_index() != stream.index()) {
            packet = container.read();
        }
        drained = packet == null;
        if (packet != null) {
            long micros =
                    packet.pts() == avutil.AV_NOPTS_VALUE ? Long.MAX_VALUE : Container.micros(stream, packet.pts());
            codec.skip_frame(micros < skipBeforeMicros ? avcodec.AVDISCARD_NONREF : avcodec.AVDISCARD_DEFAULT);
            if (micros < skipBeforeMicros) {
                lastSkippedMicros = Math.max(lastSkippedMicros, micros);
            }
        }
        damaged |= avcodec.avcodec_send_packet(codec, packet) < 0;
    }

    /** A frame's time in the file; one that has none gets the given time. */
    long microsOf(AVFrame frame, long otherwise) {
        long ticks = frame.best_effort_timestamp();
        return ticks == avutil.AV_NOPTS_VALUE ? otherwise : Container.micros(stream, ticks);
    }

    @Override
    public void close() {
        avcodec.avcodec_free_context(codec);
        container.close();
    }
}
