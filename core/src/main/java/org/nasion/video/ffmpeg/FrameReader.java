package org.nasion.video.ffmpeg;

import java.nio.file.Path;
import java.util.Optional;
import org.bytedeco.ffmpeg.avformat.AVIndexEntry;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.nasion.base.ProblemException;
import org.nasion.recording.Span;
import org.nasion.recording.Times;

/**
 * Gives the frame that is on show at a time, counted from the first frame. It goes by each frame's own time and never by a
 * frame rate, which may vary. For one thread at a time.
 */
public final class FrameReader implements AutoCloseable {
    private static final long HURRY_MARGIN_MICROS = Times.SECOND / 5;
    private static final long USUAL_FRAME_MICROS = 40_000;

    private final Decoder decoder;
    private final Scaler scaler;
    private final AVFrame current = avutil.av_frame_alloc();
    private final AVFrame following = avutil.av_frame_alloc();
    private long originMicros;
    private long currentMicros;
    private long followingMicros;
    private long frameMicros = USUAL_FRAME_MICROS;
    private boolean hasFollowing;
    private long soughtMicros;

    private FrameReader(Decoder decoder) {
        this.decoder = decoder;
        scaler = new Scaler(decoder.stream());
    }

    /** Throws a {@link ProblemException} that names the file and the cause. */
    public static FrameReader open(Path file) {
        FrameReader reader = new FrameReader(Decoder.open(file, Container.VIDEO)
                .orElseThrow(() -> new ProblemException(file, "this file holds no pictures")));
        if (!reader.begin()) {
            reader.close();
            throw new ProblemException(file, "this video is damaged, or has no picture yet");
        }
        reader.originMicros = reader.currentMicros;
        return reader;
    }

    /** What the header says; 0 when it does not. */
    public long statedMicros() {
        return decoder.container().statedMicros();
    }

    /** The file's own time of the first frame. */
    long originMicros() {
        return originMicros;
    }

    /** Whether the last picture may be wrong, because there is bad data between it and its key frame. */
    public boolean metDamage() {
        return decoder.metDamage();
    }

    /** No wider than asked, and empty outside the video. */
    public Optional<Picture> at(long micros, int mostWidth) {
        long wanted = originMicros + micros;
        if (micros < 0) {
            return Optional.empty();
        }
        if (!moveTo(wanted, wanted - HURRY_MARGIN_MICROS) || decoder.lastSkippedMicros() > currentMicros) {
            // A long pause in the video: the frame on show may be one that was passed over.
            currentMicros = Long.MAX_VALUE;
            if (!moveTo(wanted, Long.MIN_VALUE)) {
                return Optional.empty();
            }
        }
        return wanted >= followingMicros
                ? Optional.empty()
                : Optional.of(scaler.picture(
                        current, mostWidth, new Span(currentMicros - originMicros, followingMicros - originMicros)));
    }

    /** A place from which decoding can begin: what to seek, and the time of the first frame that then comes. */
    record Entry(long soughtMicros, long frameMicros) {}

    Optional<Entry> entryBefore(long micros) {
        decoder.hurryTo(Long.MIN_VALUE);
        return seek(originMicros + Math.max(0, micros))
                ? Optional.of(new Entry(soughtMicros, currentMicros - originMicros))
                : Optional.empty();
    }

    private boolean moveTo(long wanted, long hurryBefore) {
        decoder.hurryTo(hurryBefore);
        if ((wanted < currentMicros || hasKeyFrameBefore(wanted)) && !seek(wanted)) {
            return false;
        }
        while (hasFollowing && followingMicros <= wanted) {
            advance();
        }
        return true;
    }

    /** Whether seeking beats decoding onwards. Some files' indexes are read only by a seek, so a long way is always sought. */
    private boolean hasKeyFrameBefore(long wanted) {
        if (wanted - currentMicros < Times.SECOND / 2) {
            return false;
        }
        AVStream stream = decoder.stream();
        AVIndexEntry key = avformat.avformat_index_get_entry_from_timestamp(
                stream, Container.ticks(stream, wanted), avformat.AVSEEK_FLAG_BACKWARD);
        return wanted - currentMicros > 10 * Times.SECOND
                || (key != null && Container.micros(stream, key.timestamp()) > followingMicros);
    }

    /** An index goes by the order of decoding, so the key frame that it gives may be shown too late. Then an earlier one is tried. */
    private boolean seek(long wanted) {
        for (long back = 0; ; back = Math.max(Times.SECOND / 4, 2 * back)) {
            soughtMicros = wanted - back;
            decoder.seek(soughtMicros);
            if (begin() && currentMicros <= wanted) {
                return true;
            }
            if (soughtMicros < originMicros - Times.SECOND) {
                currentMicros = Long.MAX_VALUE;
                return false;
            }
        }
    }

    private boolean begin() {
        hasFollowing = decoder.next(following);
        if (!hasFollowing) {
            return false;
        }
        followingMicros = decoder.microsOf(following, Long.MAX_VALUE / 2);
        advance();
        return true;
    }

    private void advance() {
        avutil.av_frame_unref(current);
        avutil.av_frame_move_ref(current, following);
        currentMicros = followingMicros;
        hasFollowing = decoder.next(following);
        followingMicros = currentMicros + frameMicros;
        if (hasFollowing) {
            followingMicros = Math.max(currentMicros, decoder.microsOf(following, followingMicros));
            frameMicros = Math.max(1, followingMicros - currentMicros);
        }
    }

    @Override
    public void close() {
        avutil.av_frame_free(current);
        avutil.av_frame_free(following);
        scaler.close();
        decoder.close();
    }
}
