package org.nasion.background;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Annotation;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.sleep.Hypnogram;
import org.nasion.testing.Waves;

/** Noise on the 10-20 electrodes with known waves added, and what is said of it. */
final class Patients {
    /** What an electrode has at a time, in microvolts. */
    interface Scene {
        double at(Electrode electrode, double seconds);
    }

    private Patients() {}

    static double sine(double hertz, double microvolts, double seconds) {
        return microvolts * Math.sin(2 * Math.PI * hertz * seconds);
    }

    static double on(String names, Electrode electrode, double microvolts) {
        return names.contains(electrode.name()) ? microvolts : 0;
    }

    static float[][] rows(double seconds, Scene scene) {
        Random random = new Random(5);
        return Electrode.TEN_TWENTY.stream()
                .map(electrode ->
                        Waves.of(Block.FAST_HZ, seconds, time -> 6 * random.nextGaussian() + scene.at(electrode, time)))
                .toArray(float[][]::new);
    }

    static Recording of(double seconds, Scene scene, Annotation... notes) {
        return EyeStates.noted(
                Electrode.TEN_TWENTY.stream().map(Electrode::name).toList(), rows(seconds, scene), notes);
    }

    static Map<Aspect, Statement> said(Recording recording, Finding... findings) {
        Circumstances known = new Circumstances(
                recording.info().annotations(),
                Hypnogram.ofFindings(List.of(findings)),
                Stream.of(findings)
                        .filter(finding -> finding.kind() == MarkKind.ARTIFACT)
                        .toList(),
                List.of(),
                Double.NaN);
        return said(recording, known);
    }

    static Map<Aspect, Statement> said(Recording recording, Circumstances known) {
        return SampledBackground.of(new ScalpReader(recording, Set.of()), known, Progress.NONE).statements().stream()
                .collect(Collectors.toMap(Statement::aspect, statement -> statement));
    }
}
