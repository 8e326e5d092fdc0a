package org.nasion.ui.draw;

import javafx.scene.paint.Color;
import org.nasion.display.TraceRow;
import org.nasion.mark.MarkKind;

/**
 * The theme's colours for what is drawn by hand. In CSS, use AtlantaFX's: {@code -color-fg-muted} and the like.
 *
 * @param panel behind strips and bars
 * @param grid faint lines
 * @param text also the midline's traces
 */
@Deprecated
public record Palette(
        boolean dark,
        Color background,
        Color panel,
        Color grid,
        Color text,
        Color muted,
        Color accent,
        Color warning,
        Color left,
        Color right,
        Color heart) {
    public static final Palette LIGHT = new Palette(
            false,
            Color.WHITE,
            rgb(0xF6F8FA),
            rgb(0xE3E7EC),
            rgb(0x24292F),
            rgb(0x626C77),
            rgb(0x0969DA),
            rgb(0x9A6700),
            rgb(0x173F8A),
            rgb(0x8F2327),
            rgb(0x1F6F45));
    public static final Palette DARK = new Palette(
            true,
            rgb(0x0D1117),
            rgb(0x161B22),
            rgb(0x242B35),
            rgb(0xD5DCE4),
            rgb(0x8B949E),
            rgb(0x58A6FF),
            rgb(0xD29922),
            rgb(0x8DBFFF),
            rgb(0xFFA79E),
            rgb(0x74CF94));

    private static Color rgb(int rgb) {
        return Color.rgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    /** The colour at an opacity from 0 to 1. */
    public static Color faint(Color colour, double opacity) {
        return Color.color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
    }

    public Color of(MarkKind kind) {
        return rgb(dark ? kind.look().darkRgb() : kind.look().lightRgb());
    }

    public Color of(TraceRow row) {
        return switch (row.type()) {
            case EEG -> ofSide(row.side());
            case ECG -> heart;
            default -> muted;
        };
    }

    /** -1 is left, 1 is right. */
    public Color ofSide(int side) {
        if (side == 0) {
            return text;
        }
        return side < 0 ? left : right;
    }
}
