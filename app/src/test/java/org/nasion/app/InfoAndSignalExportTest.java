package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Json;
import org.nasion.format.EdfBuilder;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.format.text.TextTable;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;

class InfoAndSignalExportTest {
    @TempDir
    Path folder;

    private Path file;
    private InWorkspace home;

    @BeforeEach
    void makeRecording() {
        home = new InWorkspace(folder.resolve("home"));
        file = recording("a.edf", "+5|Harry turns|~");
    }

    private Path recording(String name, String note) {
        return EdfBuilder.edf(60)
                .marked("EDF+C")
                .signal("EEG F8-REF", 200, sample -> sample % 700)
                .signal("X1", 200, sample -> 0)
                .annotations(30, record -> "+" + record + "||~" + (record == 0 ? note : ""))
                .write(folder.resolve(name));
    }

    private void addMarks() {
        Path table = TestFiles.write(
                folder.resolve("marks.tsv"),
                "decision\tonset\tduration\ttrial_type\tchannel\tcomment\nadd\t12\t0.07\tspike\tF8\t뚜렷함\nadd\t40.123\t3\tnote\t\tEyes closed\n");
        home.succeed("review", file, "--import", table, "--reviewer", "Kim");
    }

    private List<List<Object>> events(Path recording) {
        Path table = folder.resolve("events.tsv");
        home.succeed("export", recording, "--out", table);
        return TextTable.read(table, List.of("onset")).rows().stream()
                .map(row -> Stream.of("onset", "duration", "trial_type", "subtype", "channel", "comment")
                        .<Object>map(row::text)
                        .toList())
                .toList();
    }

    @Test
    void infoDescribesARecordingWithoutMakingAWorkspace() throws IOException {
        JsonNode info =
                Json.MAPPER.readTree(home.succeed("info", file, "--json").out());
        assertThat(info.get("start").asText()).isEqualTo("2012-02-12T09:01:17");
        assertThat(info.at("/channels/0/electrode").asText()).isEqualTo("F8");
        assertThat(info.at("/channels/0/first").toString()).isEqualTo("[0.0,1.0,2.0,3.0,4.0]");
        assertThat(home.succeed("info", file).out()).contains("EDF+C", "60 s", "EEG F8-REF", "Harry turns");
        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void infoFollowsAStoredMapping() {
        home.succeed("export", file, "--map", "X1=ECG", "--out", folder.resolve("events.tsv"));
        assertThat(home.succeed("info", file).out()).contains("X1 as ECG");
    }

    @Test
    void badInputIsStatusOneAndABadOptionStatusTwo() {
        Path text = TestFiles.write(folder.resolve("a.txt"), "1\n2\n3\n");
        assertThat(home.run("info", text)).satisfies(run -> {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("a.txt", "--rate");
        });
        assertThat(home.succeed("info", text, "--rate", "173,61").out()).contains("173.61");
        assertThat(home.run("info", text, "--rate", "0").status()).isEqualTo(2);
        assertThat(home.run("export", file, "--from", "3", "--out", folder.resolve("a.tsv"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void marksComeBackTheSameFromAnExportInAnotherWorkspace() {
        addMarks();
        List<List<Object>> before = events(file);
        home.succeed("export", file, "--from", "10.5", "--out", folder.resolve("out.bdf"));
        home = new InWorkspace(folder.resolve("other"));
        home.succeed("review", file, "--import", folder.resolve("out.bdf"), "--reviewer", "Lee");
        assertThat(events(file)).hasSize(2).isEqualTo(before);
    }

    @Test
    void onlyTheStretchesAroundConfirmedMarksCanBeExported() {
        Path out = folder.resolve("out.edf");
        assertThat(home.run("export", file, "--around-marks", "2", "--out", out).err())
                .contains("no confirmed mark");
        addMarks();
        home.succeed("export", file, "--around-marks", "2", "--out", out);
        RecordingInfo info = Recordings.open(out).info();
        assertThat(info.start()).isEqualTo("2012-02-12T09:01:27");
        assertThat(info.segments()).extracting(Segment::startMicros).containsExactly(0L, 28_120_000L);
        assertThat(info.annotations())
                .extracting(note -> note.span().startSeconds())
                .containsExactly(2.0, 30.123);
    }

    @Test
    void aDeidentifiedExportHoldsNoNameEvenInTheFilesOwnNotes() throws IOException {
        Path out = folder.resolve("out.edf");
        assertThat(home.succeed("export", file, "--deidentify", "--keep-text", "--out", out)
                        .err())
                .contains("turns");
        assertThat(Files.readString(out, StandardCharsets.ISO_8859_1))
                .contains("turns")
                .doesNotContain("Harry", "2012");
    }
}
