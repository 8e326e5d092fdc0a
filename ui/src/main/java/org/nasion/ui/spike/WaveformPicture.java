package org.nasion.ui.spike;

import java.util.stream.IntStream;
import javafx.geometry.HPos;
import javafx.scene.paint.Color;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Times;
import org.nasion.ui.draw.Painter;
import org.nasion.ui.draw.Palette;
import org.nasion.ui.draw.Surface;

/** The peak channel against the average reference, negative up, with the fitted segments and a scale. */
final class WaveformPicture implements Surface.Picture {
    private static final double MARGIN = 6;
    private static final double FOOTER = 16;
    private static final double SCALE_SECONDS = 0.1;

    private final SpikeEvidence spike;
    private final float[] waveform;

    WaveformPicture(SpikeEvidence spike) {
        this.spike = spike;
        waveform = spike.waveform();
    }

    @Override
    public void paint(Painter painter, double width, double height) {
        var range = IntStream.range(0, waveform.length)
                .mapToDouble(i -> waveform[i])
                .summaryStatistics();
        double gain = (height - FOOTER - 2 * MARGIN) / Math.max(1e-3, range.getMax() - range.getMin());
        double zeroY = MARGIN - gain * range.getMin();
        double step = width / (waveform.length - 1);
        Color colour = painter.palette().of(MarkKind.SPIKE);
        for (SpikeEvidence.Segment segment : spike.segments()) {
            int start = indexOf(segment.span().startMicros());
            int end = indexOf(segment.span().endMicros());
            painter.line(
                    start * step,
                    zeroY + gain * waveform[start],
                    end * step,
                    zeroY + gain * waveform[end],
                    1.4,
                    Palette.faint(colour, 0.75));
        }
        painter.curve(waveform, 0, step, zeroY, gain, painter.palette().text());
        double bar = SCALE_SECONDS * SpikeEvidence.WAVEFORM_RATE_HZ * step;
        double middle = height - FOOTER / 2;
        painter.fill(MARGIN, middle, bar, 1, painter.palette().muted());
        painter.text(
                SpikeFeature.TEXT.get("scale"),
                2 * MARGIN + bar,
                middle,
                HPos.LEFT,
                painter.palette().muted());
    }

    private int indexOf(long micros) {
        long offset = Math.round(Times.seconds(micros - spike.peakMicros()) * SpikeEvidence.WAVEFORM_RATE_HZ);
        return (int) Math.max(0, Math.min(waveform.length - 1, SpikeEvidence.WAVEFORM_APEX + offset));
    }
}
