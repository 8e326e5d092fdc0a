package org.nasion.video;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.video.ffmpeg.Picture;

/** The demo's video, drawn as it is asked for: a stick figure in bed that breathes, and jerks during the simulated seizures. */
public final class DemoFootage implements Footage {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;
    private static final long FRAME_MICROS = 40_000;
    private static final double BREATH_HZ = 0.25;
    private static final double JERK_HZ = 3;
    private static final int WALL = 0xFF1C2330;
    private static final int BED = 0xFF3A4A63;
    private static final int FIGURE = 0xFFD5DCE6;
    private static final int LETTERS = 0xFFE3B341;

    /** Letters of three by five dots, an octal digit a row. */
    private static final String SIGNS = "0123456789.SIMULATED";

    private static final int[] DOTS = {
        075557, 026227, 071747, 071717, 055711, 074717, 074757, 071111, 075757, 075717, 000002, 034216, 072227, 057755,
        055557, 044447, 025755, 072222, 074647, 065556
    };

    private final List<Span> seizures;

    public DemoFootage(List<Finding> truth) {
        seizures = truth.stream()
                .filter(event -> event.kind() == MarkKind.SEIZURE)
                .map(Finding::span)
                .toList();
    }

    @Override
    public View at(long micros, int mostWidth) {
        long start = micros - Math.floorMod(micros, FRAME_MICROS);
        double seconds = Times.seconds(start);
        double breath = 2 * Math.sin(2 * Math.PI * BREATH_HZ * seconds);
        boolean jerking = seizures.stream().anyMatch(seizure -> seizure.contains(start));
        double lift = jerking ? 28 + 12 * Math.sin(2 * Math.PI * JERK_HZ * seconds) : 0;
        int[] argb = new int[WIDTH * HEIGHT];
        Arrays.fill(argb, WALL);
        stroke(argb, 45, 138, 275, 138, 8, BED);
        stroke(argb, 45, 105, 45, 165, 4, BED);
        stroke(argb, 275, 120, 275, 165, 4, BED);
        stroke(argb, 76, 114, 76, 114, 14, FIGURE);
        stroke(argb, 95, 119 + breath, 175, 121, 6, FIGURE);
        stroke(argb, 175, 121, 215, 117 - lift / 3, 3, FIGURE);
        stroke(argb, 215, 117 - lift / 3, 255, 125, 3, FIGURE);
        stroke(argb, 105, 114 + breath, 132, 106 - lift / 2, 2.5, FIGURE);
        stroke(argb, 132, 106 - lift / 2, 160 - lift, 110 - 1.5 * lift, 2.5, FIGURE);
        write(argb, "SIMULATED", 12);
        write(argb, String.format(Locale.ROOT, "%.2f", seconds), 200);
        return new View(new Picture(WIDTH, HEIGHT, argb, new Span(start, start + FRAME_MICROS)), null, "");
    }

    private static void write(int[] argb, String text, int left) {
        for (int sign = 0; sign < text.length(); sign++) {
            int dots = DOTS[SIGNS.indexOf(text.charAt(sign))];
            for (int dot = 0; dot < 15; dot++) {
                if ((dots >> (14 - dot) & 1) != 0) {
                    int x = left + 13 * sign + 3 * (dot % 3);
                    int y = 12 + 3 * (dot / 3);
                    stroke(argb, x, y, x, y, 1.5, LETTERS);
                }
            }
        }
    }

    private static void stroke(
            int[] argb, double fromX, double fromY, double toX, double toY, double radius, int colour) {
        for (int y = (int) Math.max(0, Math.min(fromY, toY) - radius);
                y < Math.min(HEIGHT, Math.max(fromY, toY) + radius + 1);
                y++) {
            for (int x = (int) Math.max(0, Math.min(fromX, toX) - radius);
                    x < Math.min(WIDTH, Math.max(fromX, toX) + radius + 1);
                    x++) {
                double along = ((x - fromX) * (toX - fromX) + (y - fromY) * (toY - fromY))
                        / Math.max(1, Math.pow(Math.hypot(toX - fromX, toY - fromY), 2));
                along = Math.max(0, Math.min(1, along));
                if (Math.hypot(x - fromX - along * (toX - fromX), y - fromY - along * (toY - fromY)) <= radius) {
                    argb[y * WIDTH + x] = colour;
                }
            }
        }
    }
}
