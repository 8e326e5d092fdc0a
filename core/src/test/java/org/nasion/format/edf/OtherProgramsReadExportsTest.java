package org.nasion.format.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.EdfBuilder;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.recording.Annotation;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;

/** MNE (Debian python3-mne) and the C EDFlib (libedf-dev, gcc) as independent readers. Both print one line a fact. */
class OtherProgramsReadExportsTest {
    private static final String MNE = """
            import sys, mne
            for path in sys.argv[1:]:
                raw = (mne.io.read_raw_bdf if path.endswith("bdf") else mne.io.read_raw_edf)(path, verbose="error")
                print("%.3f Hz %.2f uV" % (raw.info["sfreq"], 1e6 * raw.get_data()[0, 300]))
                for note in raw.annotations:
                    print("%.3f %.3f %s" % (note["onset"], note["duration"], note["description"]))
            """;
    private static final String EDFLIB = """
            #include <stdio.h>
            #include <stdlib.h>
            #include <edflib.h>
            int main(int count, char **paths) {
              static struct edf_hdr_struct header;
              for (int file = 1; file < count; file++) {
                if (edfopen_file_readonly(paths[file], &header, EDFLIB_READ_ALL_ANNOTATIONS)) {
                  printf("%s refused: %d\\n", paths[file], header.filetype);
                  return 1;
                }
                double samples[301], second = EDFLIB_TIME_DIMENSION;
                edfread_physical_samples(header.handle, 0, 301, samples);
                printf("%.3f Hz %.2f uV\\n", header.signalparam[0].smp_in_datarecord * second / header.datarecord_duration, samples[300]);
                struct edf_annotation_struct note;
                for (int index = 0; index < header.annotations_in_file; index++) {
                  edf_get_annotation(header.handle, index, &note);
                  printf("%.3f %.3f %s\\n", note.onset / second, atof(note.duration), note.annotation);
                }
                edfclose_file(header.handle);
              }
              return 0;
            }
            """;

    @TempDir
    Path folder;

    private final List<String> files = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    @BeforeEach
    void export() {
        Recording source = Recordings.open(EdfBuilder.edf(60)
                .field(8, 80, "7 F X Hélène")
                .signal("Fp1", "µV", "100 -100 -10000 10000", 256, sample -> sample)
                .signal("-", "", "0 0 0 0", 256, sample -> 0)
                .write(folder.resolve("source.edf")));
        List<Annotation> marks = IntStream.range(0, 350)
                .mapToObj(index -> new Annotation(
                        Span.ofSeconds(11 + index / 50.0, 0.07),
                        index == 9 ? "가".repeat(150) : "spike [accepted]@@F8,T8"))
                .toList();
        add(source, "whole.edf", new EdfContent(List.of(), marks, false), "256.000 Hz -3.00 uV", 0);
        add(source, "whole.bdf", new EdfContent(List.of(), marks, true), "256.000 Hz -3.00 uV", 0);
        add(
                source,
                "range.edf",
                new EdfContent(List.of(Span.ofSeconds(10.5, 9.5)), marks, true),
                "256.000 Hz -29.88 uV",
                10.5);
        float[] level = new float[6006];
        Arrays.fill(level, 12.5f);
        add(
                MemoryRecording.of(List.of("Cz"), 600.6, new float[][] {level}),
                "rate.edf",
                new EdfContent(List.of(), List.of(), false),
                "600.600 Hz 12.50 uV",
                0);
    }

    private void add(Recording source, String name, EdfContent content, String signal, double fromSeconds) {
        EdfWriter.write(source, folder.resolve(name), content, Progress.NONE);
        files.add(folder.resolve(name).toString());
        expected.add(signal);
        content.annotations()
                .forEach(note -> expected.add(String.format(
                        Locale.ROOT,
                        "%.3f %.3f %s",
                        note.span().startSeconds() - fromSeconds,
                        note.span().durationSeconds(),
                        note.text())));
    }

    @Test
    void mneReadsSamplesAndMarks() throws Exception {
        require(
                "MNE",
                "/usr/bin/python3",
                "-c",
                "import importlib.util, sys; sys.exit(importlib.util.find_spec('mne') is None)");
        assertThat(readWith("/usr/bin/python3", "-X", "utf8", "-c", MNE)).isEqualTo(expected);
    }

    @Test
    void edflibReadsSamplesAndMarks() throws Exception {
        String program = folder.resolve("read").toString();
        require(
                "EDFlib or gcc",
                "gcc",
                TestFiles.write(folder.resolve("read.c"), EDFLIB).toString(),
                "-o",
                program,
                "-ledf");
        assertThat(readWith(program)).isEqualTo(expected);
    }

    private List<String> readWith(String... command) throws IOException, InterruptedException {
        run(Stream.concat(Stream.of(command), files.stream()).toList());
        return Files.readAllLines(folder.resolve("output"));
    }

    private void require(String what, String... probe) throws InterruptedException {
        String message = what + " is absent, so it cannot check the exports";
        try {
            if (run(List.of(probe)) == 0) {
                return;
            }
            message += ": " + Files.readString(folder.resolve("output"));
        } catch (IOException e) {
            message += ": " + e.getMessage();
        }
        if ("true".equals(System.getenv("CI"))) {
            fail(message);
        }
        abort(message);
    }

    private int run(List<String> command) throws IOException, InterruptedException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start()
                .waitFor();
    }
}
