package org.nasion.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Electrode;

class ScalpFieldTest {
    @Test
    void passesThroughEveryElectrodeOfTheTenTenSystem() {
        List<String> names = Electrode.all().stream().map(Electrode::name).toList();
        float[] values = new float[names.size()];
        Random random = new Random(1);
        for (int i = 0; i < values.length; i++) {
            values[i] = random.nextFloat(-100, 100);
        }
        ScalpField field = ScalpField.of(names, values);
        for (int i = 0; i < values.length; i++) {
            ScalpField.Point place = ScalpField.project(Electrode.of(names.get(i)));
            assertThat(field.valueAt(place.x(), place.y())).isCloseTo(values[i], within(0.01));
        }
    }

    @Test
    void showsALeftFrontalNegativityBlueAtTheTopLeft() {
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        float[] values = new float[names.size()];
        values[names.indexOf("F7")] = -100;
        int[] pixels = ScalpField.of(names, values).argb(20, 100);
        int topLeft = pixels[5 * 20 + 3];
        int topRight = pixels[5 * 20 + 16];
        assertThat(topLeft & 0xFF).isGreaterThan(((topLeft >> 16) & 0xFF) + 100);
        assertThat((topRight >> 16) & 0xFF).isGreaterThan(235);
        assertThat(pixels[0]).as("outside the head").isZero();
    }

    @Test
    void claimsNothingFarFromTheElectrodes() {
        ScalpField field = ScalpField.of(List.of("Fp1", "EKG"), new float[] {5, 9});
        assertThat(field.valueAt(-0.2, 0.7)).isCloseTo(5, within(1e-9));
        assertThat(field.valueAt(0, -0.8)).isNaN();
        assertThat(ScalpField.of(List.of(), new float[0]).argb(4, 0)).containsOnly(0);
    }
}
