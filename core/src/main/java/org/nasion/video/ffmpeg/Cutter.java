package org.nasion.video.ffmpeg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/** Copies a stretch of a video, with its sound, into a file of the same kind. Nothing is compressed anew, and no tag is copied. */
public final class Cutter {
    /** Frames are stored out of order, so a little more is copied to make the last wanted one whole. */
    private static final long TAIL_MICROS = Times.SECOND / 2;

    private final Container source;
    private final Path target;
    private final List<AVStream> streams;
    private final AVFormatContext out = new AVFormatContext(null);

    private Cutter(Container source, Path target) {
        this.source = source;
        this.target = target;
        streams = Stream.of(Container.VIDEO, Container.AUDIO)
                .flatMap(type -> source.stream(type).stream())
                .toList();
    }

    /**
     * The copy begins at the key frame before the stretch, and is written whole or not at all.
     *
     * @param stretch counted from the video's first frame
     * @param naming gives the copy's path from the time of its first frame
     * @return empty when the video has no picture in the stretch
     */
    public static Optional<Path> cut(Path video, Span stretch, LongFunction<Path> naming, Progress progress) {
        try (FrameReader frames = FrameReader.open(video);
                Container source = Container.open(video)) {
            long from = Math.max(0, stretch.startMicros());
            if (stretch.endMicros() <= 0 || frames.at(from, 1).isEmpty()) {
                return Optional.empty();
            }
            return frames.entryBefore(from).map(entry -> {
                Path target = naming.apply(entry.frameMicros());
                Cutter cutter = new Cutter(source, target);
                source.seek(cutter.streams.get(0), entry.soughtMicros());
                cutter.write(frames.originMicros() + stretch.endMicros() + TAIL_MICROS, progress);
                return target;
            });
        }
    }

    /** The muxer must go back to its header, so it writes a file of its own and not a stream. */
    private void write(long endMicros, Progress progress) {
        Path partial = target.resolveSibling(".nasion-" + UUID.randomUUID() + ".cut");
        partial.toFile().deleteOnExit();
        AVIOContext file = new AVIOContext(null);
        try (BytePointer name = Container.nameOf(target);
                BytePointer partialName = Container.nameOf(partial)) {
            check(avformat.avformat_alloc_output_context2(out, null, null, name));
            for (AVStream stream : streams) {
                AVStream copy = avformat.avformat_new_stream(out, null)
                        .time_base(stream.time_base())
                        .avg_frame_rate(stream.avg_frame_rate());
                check(avcodec.avcodec_parameters_copy(copy.codecpar(), stream.codecpar()));
            }
            check(avformat.avio_open(file, partialName, avformat.AVIO_FLAG_WRITE));
            check(avformat.avformat_write_header(out.pb(file), (PointerPointer<?>) null));
            copyPackets(endMicros, progress);
            check(avformat.av_write_trailer(out));
            check(avformat.avio_closep(file));
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new ProblemException(target, e);
        } finally {
            avformat.avio_closep(file);
            avformat.avformat_free_context(out);
            partial.toFile().delete();
        }
    }

    private void copyPackets(long endMicros, Progress progress) {
        List<Integer> indices = streams.stream().map(AVStream::index).toList();
        long firstMicros = Long.MAX_VALUE;
        long keyTicks = Long.MIN_VALUE;
        for (AVPacket packet = source.read(); packet != null; packet = source.read()) {
            int index = indices.indexOf(packet.stream_index());
            long ticks = packet.dts() == avutil.AV_NOPTS_VALUE ? packet.pts() : packet.dts();
            if (index < 0 || ticks == avutil.AV_NOPTS_VALUE) {
                continue;
            }
            AVStream stream = streams.get(index);
            long micros = Container.micros(stream, ticks);
            if (index == 0 && firstMicros == Long.MAX_VALUE) {
                firstMicros = micros;
                keyTicks = packet.pts();
            }
            if (index == 0 && packet.pts() != avutil.AV_NOPTS_VALUE && packet.pts() < keyTicks) {
                continue; // It is shown before the key frame, and needs frames that are not copied.
            }
            if (index == 0 && micros > endMicros) {
                return;
            }
            if (index == 0 || micros >= firstMicros) {
                progress.report(
                        Math.max(0, Math.min(1, (double) (micros - firstMicros) / (double) (endMicros - firstMicros))));
                long shift = Container.ticks(stream, firstMicros);
                packet.pts(shifted(packet.pts(), shift))
                        .dts(shifted(packet.dts(), shift))
                        .stream_index(index)
                        .pos(-1);
                avcodec.av_packet_rescale_ts(
                        packet, stream.time_base(), out.streams(index).time_base());
                check(avformat.av_interleaved_write_frame(out, packet));
            }
        }
    }

    private static long shifted(long ticks, long shift) {
        return ticks == avutil.AV_NOPTS_VALUE ? ticks : ticks - shift;
    }

    private void check(int status) {
        if (status < 0) {
            byte[] reason = new byte[avutil.AV_ERROR_MAX_STRING_SIZE];
            avutil.av_strerror(status, reason, reason.length);
            throw new ProblemException(
                    target,
                    "this part of " + source.file().getFileName() + " could not be written ("
                            + new String(reason, StandardCharsets.UTF_8).trim() + ")");
        }
    }
}
