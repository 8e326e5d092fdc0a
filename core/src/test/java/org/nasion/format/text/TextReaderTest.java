package org.nasion.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;

class TextReaderTest {
    private static final OpenOptions AT_100_HZ = OpenOptions.NONE.withRateHz(100.0);

    @TempDir
    Path folder;

    private Recording open(String text, OpenOptions options) {
        return Recordings.open(TestFiles.write(folder.resolve("a.txt"), text), options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Fp1,T3\n1.5,-2\n0.25,1000\n3,4",
                "\uFEFFFp1\tT3\r\n1.5\t-2\r\n\r\n0.25\t1e3\r\n3\t4\r\n",
                "Patient 7, 2020\n\nFp1;T3;\n1,5;-2;\n;;\n0,25;1.000,0;\n3;4;\n",
                "# exported\n# Fp1     T3\n  1,5   -2\n 0,25 1000\n 3 4\n",
                "\"Fp1\",\"T3\"\r\"1,5\",\"−2\"\r\"0,25\",1000\r3,4\r",
                ",Fp1 (uV),T3 [uV],stage\n0, 1.5, -2, W\n1, 0.25, 1000, W\n2, 3, 4, N1\nEnd of file\n",
                "Fp1,T3\n-,-\n1.5,-2\n0.25,1000\n3,4",
                "Fp1,T3\nuV,uV\n1.5,-2\nFp1,T3\n0.25,1000\n3,4\n"
            })
    void howeverItWasSavedItReadsTheSame(String text) {
        Recording recording = open(text, AT_100_HZ);
        assertThat(recording.info().channels()).extracting(Channel::label).containsExactly("Fp1", "T3");
        assertThat(TestFiles.all(recording, 0)).containsExactly(1.5f, 0.25f, 3);
        assertThat(TestFiles.all(recording, 1)).containsExactly(-2, 1000, 4);
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, 심전도", "UTF-16LE, 심전도", "x-UTF-16LE-BOM, 심전도", "x-windows-949, 심전도", "windows-1252, Schläfe"})
    void anyEncodingReadsTheSameAcrossBufferBorders(String charset, String label) {
        String text = IntStream.range(0, 20_000)
                .mapToObj(row -> "0\t" + row)
                .collect(Collectors.joining("\r\n", "Fp1\t" + label + "\r\n", ""));
        Recording recording = Recordings.open(
                TestFiles.write(folder.resolve("a.txt"), text.getBytes(Charset.forName(charset))), AT_100_HZ);
        assertThat(recording.info().channels().get(1).label()).isEqualTo(label);
        assertThat(recording.read(List.of(new SampleRange(1, 19_998, 2)))[0]).containsExactly(19_998, 19_999);
    }

    @Test
    void oneNumberALineNeedsARateAndTakesAUnit() {
        assertThatThrownBy(() -> open("12\n22\n-35\n", OpenOptions.NONE))
                .isInstanceOf(MissingRateException.class)
                .hasMessageContaining("--rate");
        Recording recording = open("0,012\n0,022\n-0,035\n", AT_100_HZ.withUnit("mV"));
        assertThat(TestFiles.all(recording, 0)).containsExactly(0.012f, 0.022f, -0.035f);
        assertThat(recording.info().channels().get(0).microvoltsPerUnit()).isEqualTo(1000);
        assertThat(recording.info().notices()).isEmpty();
    }

    @Test
    void aRoundedTimeColumnGivesTheRateAndTheGaps() {
        String text = IntStream.range(0, 1024)
                .mapToObj(row -> String.format(Locale.ROOT, "%.3f,%d", row / 256.0 + (row >= 512 ? 10 : 0), row))
                .collect(Collectors.joining("\n", "Time,Cz\n", ""));
        RecordingInfo info = open(text, OpenOptions.NONE).info();
        assertThat(info.channels()).extracting(Channel::rateHz).containsExactly(256.0);
        assertThat(info.gaps()).containsExactly(Span.ofSeconds(2, 10));
    }

    @Test
    void missingValuesBecomeZeroWithANotice() {
        Recording recording = open("Cz,Pz\n1,NaN\n,2\n3,4\n5,6\n", AT_100_HZ.withUnit("uV"));
        assertThat(TestFiles.all(recording, 0)).containsExactly(1, 0, 3, 5);
        assertThat(recording.info().notices()).singleElement().asString().contains("2 samples");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12,5/13,25/14,5|two columns or one number",
                "Cz Pz/1 2/3/5 6/7 8|line 3: it has 1 value",
                "Cz Pz/x 2/3 4/5 6/7 8|line 2: \"x\" in column 1",
                "Cz Pz/1 2/3 x/5 6/7 8|line 3: \"x\" in column 2",
                "Cz Pz/1.5 2/1,234 4/5 6|line 3: \"1,234\" could have a decimal sign or a thousands"
            })
    void whatIsAmbiguousOrBrokenIsRefusedWithItsCause(String lines, String cause) {
        assertThatThrownBy(() -> open(lines.replace('/', '\n'), AT_100_HZ))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theQuickNumberParserAgreesWithTheLibrary() {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            String text = String.format(
                    Locale.ROOT,
                    "%." + random.nextInt(14) + "f",
                    random.nextGaussian() * Math.pow(10, random.nextInt(7)));
            assertThat(NumberStyle.parse(text)).as(text).isCloseTo(Double.parseDouble(text), within(0.0));
        }
    }
}
