package org.nasion.video.ffmpeg;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.recording.Times;

/** An open media file and its packets. For one thread at a time. */
final class Container implements AutoCloseable {
    static final int VIDEO = avutil.AVMEDIA_TYPE_VIDEO;
    static final int AUDIO = avutil.AVMEDIA_TYPE_AUDIO;

    /** No playlist is among them, so a file cannot lead FFmpeg to another file or to an address. */
    private static final String FORMATS = "mov,avi,matroska,asf,mpeg,mpegts,ogg";

    private final Path file;
    private final AVFormatContext context;
    private final AVPacket packet;

    private Container(Path file, AVFormatContext context) {
        this.file = file;
        this.context = context;
        packet = avcodec.av_packet_alloc();
    }

    static Container open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new ProblemException(file, "this video is missing");
        }
        try {
            avutil.av_log_set_level(avutil.AV_LOG_QUIET);
            return openLocally(file);
        } catch (LinkageError unloadable) {
            throw new ProblemException(file + ": the video libraries cannot be loaded on this computer", unloadable);
        }
    }

    private static Container openLocally(Path file) {
        AVDictionary options = new AVDictionary(null);
        avutil.av_dict_set(options, "protocol_whitelist", "file", 0);
        avutil.av_dict_set(options, "format_whitelist", FORMATS, 0);
        AVFormatContext context = new AVFormatContext(null);
        try (BytePointer name = nameOf(file)) {
            if (avformat.avformat_open_input(context, name, null, options) < 0) {
                throw new ProblemException(
                        file, "this video is damaged, still being written, or of a kind that Nasion does not read");
            }
        } finally {
            avutil.av_dict_free(options);
        }
        avformat.avformat_find_stream_info(context, (PointerPointer<?>) null);
        return new Container(file, context);
    }

    static BytePointer nameOf(Path file) {
        return new BytePointer("file:" + file.toAbsolutePath(), StandardCharsets.UTF_8);
    }

    Path file() {
        return file;
    }

    /** The main stream of a type, such as {@link #VIDEO}. */
    Optional<AVStream> stream(int mediaType) {
        int index = avformat.av_find_best_stream(context, mediaType, -1, -1, (PointerPointer<?>) null, 0);
        return index < 0 ? Optional.empty() : Optional.of(context.streams(index));
    }

    /** What the header says; 0 when it does not, as in a file that is still being written. */
    long statedMicros() {
        return Math.max(0, context.duration());
    }

    /** The next packet of any stream, valid until the next call; null at the end or at damage that cannot be passed. */
    @Nullable
    AVPacket read() {
        avcodec.av_packet_unref(packet);
        return avformat.av_read_frame(context, packet) < 0 ? null : packet;
    }

    /** Goes to the stream's last key frame that the index puts at or before the time, or else to its first. */
    void seek(AVStream stream, long micros) {
        long ticks = ticks(stream, micros);
        if (avformat.av_seek_frame(context, stream.index(), ticks, avformat.AVSEEK_FLAG_BACKWARD) < 0) {
            avformat.av_seek_frame(context, stream.index(), ticks, 0);
        }
    }

    static long ticks(AVStream stream, long micros) {
        return avutil.av_rescale(
                micros, stream.time_base().den(), stream.time_base().num() * Times.SECOND);
    }

    static long micros(AVStream stream, long ticks) {
        return avutil.av_rescale(
                ticks,
                stream.time_base().num() * Times.SECOND,
                stream.time_base().den());
    }

    @Override
    public void close() {
        avcodec.av_packet_free(packet);
        avformat.avformat_close_input(context);
    }
}
