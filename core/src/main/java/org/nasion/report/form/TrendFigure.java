package org.nasion.report.form;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.nasion.recording.Span;
import org.nasion.trend.plot.PlotPicture;

/** Trends as a report prints them: pixels and labels, so that a signed report prints the same for ever. */
public record TrendFigure(Span span, List<Lane> lanes) {
    public static final int WIDTH = 900;

    /**
     * One lane.
     *
     * @param readersText whether its labels are a reader's words, which may identify someone
     * @param packed its ARGB pixels, deflated, in Base64
     */
    public record Lane(
            String title, String legend, List<PlotPicture.Label> axis, boolean readersText, int height, String packed) {
        public static Lane of(PlotPicture picture, String legend, boolean readersText) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * picture.argb().length);
            bytes.asIntBuffer().put(picture.argb());
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                out.write(bytes.array());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new Lane(
                    picture.plot().title(),
                    legend,
                    picture.axis(),
                    readersText,
                    picture.height(),
                    Base64.getEncoder().encodeToString(packed.toByteArray()));
        }

        public Lane relabelled(UnaryOperator<String> change) {
            return new Lane(
                    title,
                    legend,
                    axis.stream()
                            .map(label -> new PlotPicture.Label(change.apply(label.text()), label.share()))
                            .toList(),
                    readersText,
                    height,
                    packed);
        }

        public int[] unpack() throws IOException {
            try (InputStream in = new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
                IntBuffer pixels = ByteBuffer.wrap(in.readNBytes(Integer.BYTES * WIDTH * height))
                        .asIntBuffer();
                int[] argb = new int[WIDTH * height];
                pixels.get(argb, 0, pixels.remaining());
                return argb;
            }
        }
    }

    public TrendFigure withoutReadersText() {
        return new TrendFigure(
                span, lanes.stream().filter(lane -> !lane.readersText()).toList());
    }
}
