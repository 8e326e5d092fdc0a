package org.nasion.base.scratch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ScratchTest {
    @Test
    void anArrayComesBackAsZerosAfterItsScopeAndNotBefore() {
        Scratch.reusing(() -> Scratch.scope(() -> {
            float[] outer = Scratch.floats(5);
            float[] inner = Scratch.scoped(() -> {
                float[] row = Scratch.floats(5);
                row[2] = 7;
                return row;
            });
            assertThat(inner).isNotSameAs(outer);
            assertThat(Scratch.floats(5)).isSameAs(inner).containsOnly(0);
            assertThat(Scratch.floats(5)).isNotSameAs(inner).isNotSameAs(outer);
        }));
    }

    @Test
    void whatIsLastingOutlivesTheScopeThatAskedForIt() {
        Scratch.reusing(() -> {
            float[] shared = Scratch.scoped(() -> {
                float[] row = Scratch.scoped(() -> Scratch.lasting(() -> Scratch.copyOf(new float[] {1, 2})));
                assertThat(Scratch.floats(2)).isNotSameAs(row);
                assertThat(row).containsExactly(1, 2);
                return row;
            });
            assertThat(Scratch.scoped(() -> Scratch.floats(2))).isSameAs(shared);
        });
    }

    @Test
    void aLengthThatIsNoLongerAskedForIsLetGo() {
        Scratch.reusing(() -> {
            int[] first = Scratch.scoped(() -> Scratch.ints(9));
            Scratch.scope(() -> Scratch.ints(4));
            assertThat(Scratch.scoped(() -> Scratch.ints(9))).isNotSameAs(first);
        });
    }

    /** Two pieces of work of 40 MB each, in arrays of different lengths. */
    static final class OneAfterTheOther {
        private OneAfterTheOther() {}

        public static void main(String[] arguments) {
            Scratch.reusing(() -> {
                Scratch.scope(() -> Scratch.rows(400, 25_000));
                Scratch.scope(() -> Scratch.rows(400, 25_001));
            });
        }
    }

    @Test
    void idleArraysGiveWayWhenOtherLengthsNeedTheMemory() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        OneAfterTheOther.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    @Test
    void aFailureEndsItsScope() {
        Scratch.reusing(() -> {
            assertThatThrownBy(() -> Scratch.scope(() -> Scratch.doubles(-1)))
                    .isInstanceOf(NegativeArraySizeException.class);
            double[] first = Scratch.scoped(() -> Scratch.doubles(3));
            assertThat(Scratch.scoped(() -> Scratch.doubles(3))).isSameAs(first);
        });
    }

    @Test
    void elsewhereEveryArrayIsNewAndMayBeKept() {
        float[] kept = Scratch.scoped(() -> Scratch.copyOf(new float[] {3}));
        assertThat(Scratch.scoped(() -> Scratch.floats(1))).isNotSameAs(kept);
        assertThat(kept).containsExactly(3);
    }
}
