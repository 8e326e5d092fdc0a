package org.nasion.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.OpenOptions;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SimulationFiles;

class ManifestsTest {
    @Test
    void storedBadElectrodesAreLeftOutOfWhatTrainersRead(@TempDir Path scratch) throws IOException {
        SimulationFiles.write(Demo.of(0.2, 1), scratch.resolve("a.edf"), Progress.NONE);
        Path manifest = Files.writeString(scratch.resolve("m.tsv"), "path\tsubject\tlabel\na.edf\tA\tnormal\n");
        List<String> told = new ArrayList<>();
        try (Recording recording = Manifests.read(
                        manifest, OpenOptions.NONE, file -> OpenOptions.NONE, file -> Set.of("T7"), told::add)
                .get(0)
                .open()) {
            assertThat(new ScalpReader(recording, Set.of()).scalp().names())
                    .contains("T8")
                    .doesNotContain("T7");
            assertThat(new ScalpReader(Simulation.on(recording, 1).recording(), Set.of())
                            .scalp()
                            .names())
                    .doesNotContain("T7");
        }
        assertThat(told).singleElement().asString().contains("T7");
    }

    @TempDir
    Path folder;

    private final List<String> notices = new ArrayList<>();

    @BeforeEach
    void makeRecordings() throws IOException {
        Files.createDirectory(folder.resolve("set"));
        Files.writeString(folder.resolve("set/a.edf"), "");
        Files.writeString(folder.resolve("b.edf"), "");
    }

    @Test
    void aSpreadsheetsManifestGivesLabelsAndOnlyConfirmedEvents() throws IOException {
        Files.writeString(
                folder.resolve("b.tsv"),
                "onset\tduration\ttrial_type\tchannel\tstatus\n9\t0.05\tspike\tt3,F7\taccepted\n4\t0.05\tspike\tF7\trejected\n2\t1\tphotic\tn/a\tn/a\n");
        List<LabelledRecording> read =
                read("Study list\r\nPath;Subject;Label;Events\r\n\r\nset\\a.edf;P1;Seizure;\r\nb.edf;p1;n/a;b.tsv\r\n");
        assertThat(read).extracting(LabelledRecording::subject).containsExactly("P1", "P1");
        assertThat(read).extracting(LabelledRecording::label).containsExactly("seizure", "");
        assertThat(read.get(1).events())
                .containsExactly(new Finding(MarkKind.SPIKE, "", Span.ofSeconds(9, 0.05), List.of("T7", "F7")));
        assertThat(String.join("\n", notices)).contains("status rejected", "trial_type photic");
    }

    @Test
    void aWrongRowIsRefusedWithItsLine() {
        assertThatThrownBy(() -> read("path\tsubject\tlabel\nb.edf\t1\tnormal\nc.edf\t2\tnormal\n"))
                .hasMessageContainingAll("m.tsv", "line 3", "c.edf");
        assertThatThrownBy(() -> read("path\tsubject\tlabel\nb.edf\t1\tnormal\n./b.edf\t2\tnormal\n"))
                .hasMessageContainingAll("line 3", "line 2 too");
        assertThatThrownBy(() -> read("path\tsubject\tlabel\nb.edf\t1\tsleepy\n"))
                .hasMessageContainingAll("line 2", "sleepy");
        assertThatThrownBy(() -> read("path\tsubject\nb.edf\t1\n"))
                .hasMessageContaining("either a label or an events table");
    }

    @Test
    void foldsTestEachSubjectOnceAndNeverTrainOnIt() {
        List<String> items = List.of("a1", "a2", "b1", "c1", "c2", "d1", "e1");
        List<SubjectFolds.Fold<String>> folds = SubjectFolds.of(items, item -> item.substring(0, 1), item -> "", 3);
        assertThat(folds).flatExtracting(SubjectFolds.Fold::test).containsExactlyInAnyOrderElementsOf(items);
        assertThat(folds)
                .allSatisfy(fold -> assertThat(fold.training().stream().map(item -> item.charAt(0)))
                        .isNotEmpty()
                        .doesNotContainAnyElementsOf(
                                fold.test().stream().map(item -> item.charAt(0)).toList()));
    }

    private List<LabelledRecording> read(String text) throws IOException {
        return Manifests.read(
                Files.writeString(folder.resolve("m.tsv"), text, StandardCharsets.UTF_16),
                OpenOptions.NONE,
                notices::add);
    }

    @Test
    void otherProgramsWordsAndLabelsAreUnderstood() throws IOException {
        Files.writeString(
                folder.resolve("b.tsv"), "onset\tduration\ttrial_type\tchannels\n1\t5\tsz_foc\tEEG T3-REF; f7-t3\n");
        assertThat(read("path\tsubject\tevents\nb.edf\t1\tb.tsv\n").get(0).events())
                .containsExactly(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(1, 5), List.of("T7", "F7-T7")));
    }
}
