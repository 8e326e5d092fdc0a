package org.nasion.analysis.seizure.plain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.seizure.detect.ScalpFeatures;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.scratch.Scratch;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;

/** The features and scores equal those of the plain classes beside this one, which take one row and one window at a time. */
class ScalpFeaturesTest {
    private static final SeizureModel MODEL =
            SeizureModel.of(ModelFiles.bundled(AnalysisKind.SEIZURES, Method.DEFAULT));

    @ParameterizedTest
    @ValueSource(strings = {"siena/ictal/PN00-1_ictal.edf", "adults/H15-EO.edf", "chbmit/chb01_03_Seizure.edf"})
    void onRealEeg(String file) {
        assertPlain(Recordings.open(SharedData.path(file)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7, 30})
    void onAFewSecondsOrChannels(int seconds) {
        assertPlain(Excerpt.synthetic(seconds, 4).recording());
        assertPlain(SyntheticEeg.of(List.of("Cz"), 256, seconds, 4));
    }

    @Test
    void aroundADropout() {
        Excerpt calm = Excerpt.synthetic(40, 4);

        List<float[]> seconds =
                assertPlain(calm.then(calm.between(0, 20).scaled(0)).then(calm).recording());

        assertThat(seconds).anyMatch(features -> features.length == 0);
    }

    private static List<float[]> assertPlain(Recording recording) {
        try (recording) {
            ScalpReader reader = new ScalpReader(recording, Set.of());
            Block block = reader.read(reader.cores().get(0));
            List<float[]> plain = PlainScalpFeatures.of(block).features();
            Scratch.reusing(() -> assertClose(ScalpFeatures.of(block).features(), plain));
            assertThat(MODEL.scorer().apply(plain)).containsExactly(MODEL.scores(plain), within(1e-3f));
            return plain;
        }
    }

    private static void assertClose(List<float[]> seconds, List<float[]> plain) {
        assertThat(seconds).hasSameSizeAs(plain);
        for (int second = 0; second < plain.size(); second++) {
            assertThat(seconds.get(second)).as("second " + second).containsExactly(plain.get(second), within(1e-3f));
        }
    }
}
