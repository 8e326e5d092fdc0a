package org.nasion.analysis.spike.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.analysis.spike.Templates;
import org.nasion.base.ProblemException;
import org.nasion.mark.MarkKind;
import org.nasion.review.Vocabulary;
import org.nasion.testing.SharedData;

class TemplatesTest {
    @TempDir
    Path workspace;

    @Test
    void readsEverySettingWithItsUnit() {
        WaveTemplate template = TemplateText.parse(TemplateText.SPIKE);
        assertThat(template.waveform()).isEqualTo("spike");
        assertThat(List.of(template.durationSpan(), template.amplitudeSpan(), template.leastDuty()))
                .containsExactly(0.15, 0.3, 0.7);
        assertThat(template.pairs()).containsExactly(new WaveTemplate.PairLimits(30, 100, 0.7));
        assertThat(template.segments().get(0))
                .isEqualTo(new SegmentLimits(
                        "p1sp",
                        1,
                        10,
                        50,
                        level(40),
                        level(300),
                        level(2),
                        level(20),
                        0.1,
                        0.5,
                        SegmentLimits.Policy.MAX_AMPLITUDE));
        assertThat(template.segments().get(1).direction()).isEqualTo(-1);
    }

    private static SegmentLimits.Level level(double microvolts) {
        return new SegmentLimits.Level(microvolts, false);
    }

    @Test
    void readsThePapersOwnFigure() throws IOException {
        String[] parts = Files.readString(SharedData.path("../papers/spikes-park-1993.txt"))
                .split("```", -1);
        WaveTemplate template = TemplateText.parse(parts[1] + parts[3]);
        assertThat(List.of(template.leastMillis(), template.mostMillis())).containsExactly(32.0, 110.0);
        assertThat(template.segments())
                .extracting(segment -> segment.leastAmplitude().value())
                .containsExactly(650.0, 200.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Minimum-Period : 10msec | Minimum-Periode : 10msec | 23 | is no setting
            Minimum-Period : 10msec | Minimum-Period : 10 sec | 23 | followed by msec
            Minimum-Period : 10msec | Minimum-Period : 10,5 msec | 23 | such as 12.5
            Minimum-Period : 10msec | Minimum-Period : 60 msec | 24 | is less than Minimum-Period
            Minimum-Period : 10msec | Minimum-Period 10msec | 23 | expected a setting
            Minimum-Period : 10msec | // | 20 | lacks Minimum-Period
            Minimum-Period : 10msec | Maximum-Period : 10msec | 24 | already set on line 23
            p1sp · n2sp | p1sp · n3sp | 14 | n3sp
            <30> | <30, 40> | 15 | one value for each pair
            EndDefinition | // | 9 | no EndDefinition
            Models : 1 | Models : 2 | 7 | PatternDefinitions
            : Positive | : Up | 29 | Positive or Negative
            : 15% | : 150% | 5 | more than 100%
            // File - test.wave | Template-Version : 2 | 1 | newer version
            """)
    void namesTheLineOfAFault(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> TemplateText.parse(TemplateText.SPIKE.replace(right, wrong)))
                .isInstanceOf(ProblemException.class)
                .hasMessageStartingWith("test.wave, line " + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void damagedTextIsReadOrRefusedByLine() {
        Random random = new Random(5);
        int refused = 0;
        for (int i = 0; i < 400; i++) {
            int from = random.nextInt(TemplateText.SPIKE.length());
            String damaged = new StringBuilder(TemplateText.SPIKE)
                    .replace(from, from + random.nextInt(12), String.valueOf(":<>%.,-9\n/ ".charAt(random.nextInt(11))))
                    .toString();
            try {
                assertThat(TemplateText.parse(damaged).segments()).hasSize(2);
            } catch (ProblemException e) {
                assertThat(e.getMessage()).containsPattern("^test.wave, line \\d+: ");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(200);
    }

    @Test
    void bundlesTheFourShapes() {
        assertThat(Templates.read(null).waves())
                .extracting(WaveTemplate::waveform)
                .isEqualTo(Vocabulary.subtypes(MarkKind.SPIKE));
    }

    @Test
    void aCopyChangesTheVersionOnlyWhenASettingIsEdited() throws IOException {
        assertThat(Templates.copyBundled(workspace)).hasSize(4);
        Path file = Templates.folderIn(workspace).resolve("spike.wave");
        Files.writeString(file, "// A remark\r\n" + Files.readString(file), StandardCharsets.UTF_16);
        assertThat(Templates.read(workspace).version())
                .isEqualTo(Templates.read(null).version());

        Files.writeString(file, TemplateText.SPIKE);
        assertThat(Templates.copyBundled(workspace)).isEmpty();
        assertThat(Templates.read(workspace).waves()).hasSize(4);
        assertThat(Templates.read(workspace).version())
                .isNotEqualTo(Templates.read(null).version());
    }

    @Test
    void aFileWithAnotherNameIsAdded() throws IOException {
        Files.writeString(
                Files.createDirectories(Templates.folderIn(workspace)).resolve("ours.wave"),
                TemplateText.SPIKE.replace(": spike", ": ours"));
        assertThat(Templates.read(workspace).waves())
                .extracting(WaveTemplate::waveform)
                .hasSize(5)
                .endsWith("ours");
    }
}
