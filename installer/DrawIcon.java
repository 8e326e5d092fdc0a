import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/**
 * Draws the icon: a head from above with the nasion marked, crossed by a spike and its slow wave. Run it from the
 * project's root: {@code java installer/DrawIcon.java}.
 */
final class DrawIcon {
    private static final int[] SIZES = {16, 32, 64, 256};

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of("resources/src/main/resources/org/nasion/icon"));
        for (int size : SIZES) {
            Files.write(folder.resolve("nasion-" + size + ".png"), png(size));
        }
        Files.write(Path.of("installer/windows/nasion.ico"), ico());
        Files.write(Path.of("installer/macos/nasion.icns"), icns());
    }

    private static byte[] png(int size) throws IOException {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(size / 100.0, size / 100.0);
        draw(graphics, size <= 32 ? 1.4f : 1);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    /** On a square of 100. Small icons need heavier lines. */
    private static void draw(Graphics2D graphics, float weight) {
        graphics.setPaint(new GradientPaint(0, 0, new Color(0x2A6CA8), 0, 100, new Color(0x14365A)));
        graphics.fill(new RoundRectangle2D.Double(3, 3, 94, 94, 42, 42));

        Path2D head = new Path2D.Double(new Arc2D.Double(17, 22, 66, 66, 103, 334, Arc2D.OPEN));
        head.lineTo(50, 14);
        head.closePath();
        graphics.setStroke(new BasicStroke(3.2f * weight, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setColor(new Color(0x9CC8EE));
        graphics.draw(head);

        Path2D discharge = new Path2D.Double();
        discharge.moveTo(25, 60);
        discharge.lineTo(34, 60);
        discharge.lineTo(41, 37);
        discharge.lineTo(47, 73);
        discharge.curveTo(51, 58, 54, 50, 59, 50);
        discharge.curveTo(65, 50, 65, 60, 75, 60);
        graphics.setStroke(new BasicStroke(4.4f * weight, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.setColor(Color.WHITE);
        graphics.draw(discharge);

        graphics.setColor(new Color(0xFFB938));
        graphics.fill(new Ellipse2D.Double(50 - 4.5 * weight, 15 - 4.5 * weight, 9 * weight, 9 * weight));
    }

    /** A directory of PNG images; a side of 256 is written as 0. */
    private static byte[] ico() throws IOException {
        ByteBuffer directory = ByteBuffer.allocate(6 + 16 * SIZES.length).order(ByteOrder.LITTLE_ENDIAN);
        directory.putShort((short) 0).putShort((short) 1).putShort((short) SIZES.length);
        ByteArrayOutputStream images = new ByteArrayOutputStream();
        for (int size : SIZES) {
            byte[] png = png(size);
            directory.put((byte) size).put((byte) size).putShort((short) 0).putShort((short) 1).putShort((short) 32);
            directory.putInt(png.length).putInt(directory.capacity() + images.size());
            images.write(png);
        }
        return ByteBuffer.allocate(directory.capacity() + images.size())
                .put(directory.array())
                .put(images.toByteArray())
                .array();
    }

    /** One PNG of 512 pixels, which is the type ic09. */
    private static byte[] icns() throws IOException {
        byte[] png = png(512);
        return ByteBuffer.allocate(16 + png.length)
                .put("icns".getBytes(StandardCharsets.US_ASCII))
                .putInt(16 + png.length)
                .put("ic09".getBytes(StandardCharsets.US_ASCII))
                .putInt(8 + png.length)
                .put(png)
                .array();
    }
}
