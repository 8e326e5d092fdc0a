package org.nasion.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.format.EdfBuilder;
import org.nasion.format.TestFiles;
import org.nasion.format.text.TextTable;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

class TableFolderTest extends StudyFixture {
    private final Path out;

    TableFolderTest(@TempDir Path folder) throws IOException {
        super(folder);
        out = Files.createDirectory(folder.resolve("out"));
    }

    private List<String> write(Study of, boolean bids) {
        Path file = of.file().orElseThrow();
        return new TableFolder(out, bids ? TableFolder.Form.BIDS : TableFolder.Form.PLAIN, List.of(file))
                .write(file, of, Study.EVERYTHING);
    }

    private List<String> written() throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> out.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    /** Another recording under the name of the fixture's, analysed with the same model. */
    private Study namesake(Workspace in) throws IOException {
        Path file = EdfBuilder.edf(40)
                .signal("Cz", 128, sample -> sample % 50)
                .write(Files.createDirectories(folder.resolve("other")).resolve("source.edf"));
        Study other = Study.open(in, file);
        Scripted.run(other.review(), Scripted.spikes("one", 5));
        return other;
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void twoRunsKeepEachOthersTablesWhateverTheWorkspace(boolean sameWorkspace) throws IOException {
        write(study, false);
        String first = Files.readString(out.resolve("source_events.tsv"));
        try (Workspace elsewhere = Workspace.open(folder.resolve("elsewhere"));
                Study other = namesake(sameWorkspace ? workspace : elsewhere)) {
            assertThat(write(other, false)).anyMatch(notice -> notice.contains("source-2_events.tsv"));
            write(other, false);
            write(study, false);
        }
        assertThat(written()).containsExactlyInAnyOrder("source_events.tsv", "source-2_events.tsv");
        assertThat(out.resolve("source_events.tsv")).hasContent(first);
    }

    @Test
    void aRejectedMarkIsLeftOutOfBidsAndWarnedOfElsewhere() throws IOException {
        review.decide(workspace.reviewers().named("Kim"), List.of(Change.reject(id(0), "")));

        assertThat(write(study, true)).anyMatch(notice -> notice.contains("leaves out 1 rejected mark"));
        assertThat(written())
                .containsExactlyInAnyOrder(
                        "dataset_description.json",
                        "README",
                        "sub-source/eeg/sub-source_task-review_events.tsv",
                        "sub-source/eeg/sub-source_task-review_events.json");
        assertThat(out.resolve("sub-source/eeg/sub-source_task-review_events.tsv"))
                .content()
                .contains(id(1))
                .doesNotContain(id(0));
        assertThat(write(study, false))
                .anyMatch(notice -> notice.contains("1 rejected mark") && notice.contains("MNE-BIDS"));
    }

    @Test
    void aBidsNameKeepsItsEntitiesAndSomebodysDataSetGetsADerivative() throws IOException {
        Files.writeString(out.resolve("dataset_description.json"), "{\"Name\": \"theirs\"}");

        assertThat(BidsNames.root(out, false)).isEqualTo(out.resolve("derivatives/nasion"));
        assertThat(BidsNames.table(out, "sub-01_ses-a_task-rest_run-2_eeg", 1))
                .isEqualTo(out.resolve("sub-01/ses-a/eeg/sub-01_ses-a_task-rest_run-2_events.tsv"));
        assertThat(BidsNames.table(out, "sub-01_task-rest_run-2_eeg", 2))
                .hasFileName("sub-01_task-rest_acq-x2_run-2_events.tsv");
        assertThat(BidsNames.table(out, "Müller 1", 1)).hasFileName("sub-Muller1_task-review_events.tsv");
    }

    @Test
    void theSampleColumnDoesNotCountAPause() {
        try (Study paused = Study.open(
                workspace,
                TestFiles.brainVision(folder, "INT_16", false, "Mk2=New Segment,,501,1,0,20120212090222000000\n"))) {
            paused.review()
                    .decide(
                            workspace.reviewers().named("Kim"),
                            List.of(Change.add(new Finding(MarkKind.NOTE, "", Span.ofSeconds(67, 0), List.of()))));
            write(paused, false);
        }
        assertThat(TextTable.read(out.resolve("a_events.tsv"), List.of("onset"))
                        .rows()
                        .get(0)
                        .text("sample"))
                .contains("700");
    }

    @Test
    void aRepeatedNameNeverTakesAnotherRecordingsTable() {
        List<Path> files =
                Stream.of("a/x.edf", "b/X.edf", "c/x-2.edf").map(Path::of).toList();
        assertThat(files.stream()
                        .map(new TableFolder(out, TableFolder.Form.PLAIN, files)::planned)
                        .map(table -> table.getFileName().toString()))
                .containsExactly("x_events.tsv", "X-3_events.tsv", "x-2_events.tsv");
    }

    @Test
    void hedTagsComeWithTheirSchemaAndOnlyWhenAskedFor() {
        List<Path> described = List.of(
                out.resolve("dataset_description.json"),
                out.resolve("sub-source/eeg/sub-source_task-review_events.json"));
        write(study, true);
        assertThat(described).allSatisfy(file -> assertThat(file).content().doesNotContain("\"HED"));

        new TableFolder(out, TableFolder.Form.BIDS_WITH_HED, List.of(source)).write(source, study, Study.EVERYTHING);
        assertThat(described).allSatisfy(file -> assertThat(file).content().contains("\"HED"));
    }
}
