package org.nasion.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Companions;
import org.nasion.format.source.Numbers;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;

/** What holds for any input of the parsers. The seeds are fixed, so a failure repeats. */
class ParserPropertiesTest {
    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("nasion-properties");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        for (Path file : Companions.siblings(folder.resolve("any"), any -> true)) {
            Files.delete(file);
        }
        Files.delete(folder);
    }

    @Property(tries = 300, seed = "1")
    void aDamagedFileOpensWithFiniteSamplesOrIsRefusedByName(
            @ForAll @IntRange(max = 5) int format,
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 9999) Integer> places,
            @ForAll byte value)
            throws IOException {
        Path file =
                switch (format) {
                    case 0 ->
                        TestFiles.edf(EdfBuilder.edf(10))
                                .annotations(20, record -> "+" + record + "||~")
                                .write(folder.resolve("a.edf"));
                    case 1 -> TestFiles.brainVision(folder, "INT_16", false, "");
                    case 2 -> TestFiles.brainVisionAscii(folder);
                    case 3 ->
                        TestFiles.persyst(folder, "[SampleTimes]\n0=32477\n500=32500\n[Comments]\n1,2,0,100,note\n");
                    case 4 -> TestFiles.nihonKohden(folder, "090130", "note", StandardCharsets.US_ASCII);
                    default -> TestFiles.text(folder);
                };
        byte[] bytes = Files.readAllBytes(file);
        places.forEach(place -> bytes[place % Math.min(bytes.length, format == 4 ? 0x1850 : 1024)] = value);
        Files.write(file, bytes);
        try (Recording recording = Recordings.open(file)) {
            assertThat(recording.info().annotations())
                    .isSortedAccordingTo(
                            Comparator.comparingLong(note -> note.span().startMicros()));
            for (int channel = 0; channel < recording.info().channels().size(); channel++) {
                assertThat(TestFiles.all(recording, channel))
                        .doesNotContain(Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY);
            }
        } catch (ProblemException refusal) {
            assertThat(refusal).hasMessageContaining(folder.toString());
        }
    }

    @Property(tries = 300, seed = "2")
    void aNumberReadsTheSameWithAPointOrAComma(@ForAll @DoubleRange(min = -1e9, max = 1e9) double number) {
        assertThat(Numbers.parse(Double.toString(number))).isEqualTo(number);
        assertThat(Numbers.parse(" " + Double.toString(number).replace('.', ',')))
                .isEqualTo(number);
    }

    @Property(tries = 300, seed = "3")
    void anyCommentAndChannelSurviveAnAnnotation(@ForAll("texts") String comment, @ForAll("texts") String channel) {
        MarkAnnotations.Event event = new MarkAnnotations.Event(
                new Finding(MarkKind.SEIZURE, "", new Span(0, 5), List.of("x" + channel)),
                MarkStatus.ACCEPTED,
                comment);
        assertThat(MarkAnnotations.fromAnnotation(MarkAnnotations.toAnnotation(event), List.of()))
                .isEqualTo(event);
    }

    @Property(tries = 200, seed = "4")
    void anyMappingSurvivesStorage(@ForAll("texts") String label, @ForAll("texts") String lead) {
        OpenOptions options = OpenOptions.NONE.withMapping(Map.of(label, lead));
        assertThat(OpenOptions.parse(options.toText())).isEqualTo(options);
    }

    @Property(tries = 100, seed = "5")
    void aQuotedCellComesBackWithAnySeparator(@ForAll("texts") String text, @ForAll boolean semicolons) {
        String cell = "a" + text.replace("\r", "") + "z";
        String table =
                "onset|comment\n1|".replace('|', semicolons ? ';' : ',') + '"' + cell.replace("\"", "\"\"") + "\"\n";
        assertThat(TextTable.read(TestFiles.write(folder.resolve("t.csv"), table), List.of("onset", "comment"))
                        .rows())
                .singleElement()
                .satisfies(row -> assertThat(row.text("comment")).contains(cell));
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ax0A @,;=%+[]/\\\"\t\r\nü뇌").ofMaxLength(12);
    }
}
