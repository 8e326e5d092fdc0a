package org.nasion.video.ffmpeg;

import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.ffmpeg.global.swscale;
import org.bytedeco.ffmpeg.swscale.SwsContext;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.recording.Span;

/** Turns decoded frames into upright pictures with square pixels. */
final class Scaler implements AutoCloseable {
    private static final int LEAST_SIDE = 16;

    private final AVFrame scaled = avutil.av_frame_alloc();
    private final int quarterTurns;
    private @Nullable SwsContext context;

    Scaler(AVStream stream) {
        AVPacketSideData matrix = avcodec.av_packet_side_data_get(
                stream.codecpar().coded_side_data(),
                stream.codecpar().nb_coded_side_data(),
                avcodec.AV_PKT_DATA_DISPLAYMATRIX);
        quarterTurns = matrix == null
                ? 0
                : Math.floorMod(Math.round(-avutil.av_display_rotation_get(new IntPointer(matrix.data())) / 90), 4);
    }

    Picture picture(AVFrame frame, int mostWidth, Span shown) {
        double pixelShape = frame.sample_aspect_ratio().num() > 0 ? avutil.av_q2d(frame.sample_aspect_ratio()) : 1;
        double fullWidth = frame.width() * Math.min(4, pixelShape);
        int width = (int) Math.max(LEAST_SIDE, Math.min(mostWidth, fullWidth));
        int height = (int) Math.max(LEAST_SIDE, Math.round(frame.height() * width / fullWidth));
        context = swscale.sws_getCachedContext(
                context,
                frame.width(),
                frame.height(),
                frame.format(),
                width,
                height,
                avutil.AV_PIX_FMT_RGB32,
                swscale.SWS_BILINEAR,
                null,
                null,
                (DoublePointer) null);
        avutil.av_frame_unref(scaled);
        scaled.format(avutil.AV_PIX_FMT_RGB32).width(width).height(height);
        if (context == null || avutil.av_frame_get_buffer(scaled, 0) < 0) {
            throw new ProblemException("The video's pictures are of a kind that Nasion cannot show");
        }
        swscale.sws_scale(context, frame.data(), frame.linesize(), 0, frame.height(), scaled.data(), scaled.linesize());
        int[] argb = new int[width * height];
        IntPointer pixels = new IntPointer(scaled.data(0));
        for (int row = 0; row < height; row++) {
            pixels.position((long) row * scaled.linesize(0) / Integer.BYTES).get(argb, row * width, width);
        }
        Picture picture = new Picture(width, height, argb, shown);
        for (int turn = 0; turn < quarterTurns; turn++) {
            picture = picture.turnedClockwise();
        }
        return picture;
    }

    @Override
    public void close() {
        swscale.sws_freeContext(context);
        avutil.av_frame_free(scaled);
    }
}
