package org.nasion.recording.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.nasion.recording.Electrode;

/**
 * The row of electrodes below the 10-20 ring: F9, T9 and P9 of the IFCN array (Seeck et al. 2017, Clin. Neurophysiol.
 * 128:2070), or whichever of T1, FT9, TP9 and their like a laboratory uses.
 */
public final class InferiorChain {
    /** The 10-20 ring lies at a height of 0.31. */
    private static final double HIGHEST = 0.2;

    /** Less than this towards the nose is the same coronal line. */
    private static final double LEVEL = 0.01;

    private InferiorChain() {}

    public static boolean holds(Electrode electrode) {
        return electrode.onScalp() && electrode.z() < HIGHEST;
    }

    /**
     * One side's chain from front to back, between the ring's electrodes before and behind it, so that a focus at its
     * ends reverses phase too: Fp1, F9, T9, P9, O1, or F7, T1, T7. Empty when the side has no inferior electrode.
     *
     * @param side -1 for the left, 1 for the right
     */
    public static List<Electrode> among(List<Electrode> electrodes, int side) {
        List<Electrode> own = electrodes.stream()
                .filter(electrode -> electrode.side() == side)
                .sorted(Comparator.comparingDouble(electrode -> -electrode.y()))
                .toList();
        List<Electrode> chain =
                new ArrayList<>(own.stream().filter(InferiorChain::holds).toList());
        if (chain.isEmpty()) {
            return chain;
        }
        Electrode front = chain.get(0);
        Electrode back = chain.get(chain.size() - 1);
        List<Electrode> ring = own.stream()
                .filter(electrode -> Electrode.TEN_TWENTY.contains(electrode) && electrode.z() < 2 * HIGHEST)
                .toList();
        ring.stream()
                .filter(other -> other.y() > front.y() + LEVEL)
                .reduce((far, near) -> near)
                .ifPresent(other -> chain.add(0, other));
        ring.stream().filter(other -> other.y() < back.y() - LEVEL).findFirst().ifPresent(chain::add);
        return chain;
    }
}
