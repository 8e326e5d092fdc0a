package org.nasion.simulation;

import java.util.List;

/**
 * A pointed wave of height 1 that falls through the baseline and returns to it.
 *
 * @param undershoot how far below the baseline the fall ends
 */
record SharpWave(Flank flank, double riseSeconds, double fallSeconds, double undershoot, double returnSeconds)
        implements Waveform {
    /** The families of shape, by how a flank climbs from its foot (0) to the peak (1). */
    enum Flank {
        STRAIGHT,
        ROUNDED,
        CUSPED,
        BELL;

        double heightAt(double share) {
            return switch (this) {
                case STRAIGHT -> share;
                case ROUNDED -> Waves.ease(share);
                case CUSPED -> Math.pow(share, 1.5);
                case BELL -> Math.pow(Waves.ease(share), 1.4);
            };
        }
    }

    static SharpWave draw(Draw draw, double seconds) {
        double rise = seconds * draw.between(0.27, 0.53);
        double undershoot = draw.chance(0.25) ? 0 : draw.between(0.05, 0.7);
        return new SharpWave(
                draw.oneOf(List.of(Flank.values())),
                rise,
                seconds - rise,
                undershoot,
                draw.between(0.03, 0.08) + seconds / 3);
    }

    double sharpSeconds() {
        return riseSeconds + fallSeconds;
    }

    @Override
    public double at(double seconds) {
        if (seconds <= 0) {
            return 0;
        }
        if (seconds < riseSeconds) {
            return flank.heightAt(seconds / riseSeconds);
        }
        if (seconds < sharpSeconds()) {
            return (1 + undershoot) * flank.heightAt((sharpSeconds() - seconds) / fallSeconds) - undershoot;
        }
        return -undershoot * (1 - Waves.ease((seconds - sharpSeconds()) / returnSeconds));
    }
}
