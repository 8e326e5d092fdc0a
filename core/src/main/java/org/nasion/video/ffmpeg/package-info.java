/** Decodes and copies local video files with FFmpeg's libraries, which load only when a video is first opened. */
@NullMarked
package org.nasion.video.ffmpeg;

import org.jspecify.annotations.NullMarked;
