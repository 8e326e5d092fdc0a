package org.nasion.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.format.TestFiles;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Reviewer;
import org.nasion.study.Study;

/** Event tables as public data sets and other programs write them. */
class ForeignTablesTest extends StudyFixture {
    private List<String> notices = List.of();

    ForeignTablesTest(@TempDir Path folder) {
        super(folder);
    }

    private List<Mark> imported(Study into, String name, String table) {
        notices = Imports.apply(
                        into,
                        TestFiles.write(folder.resolve(name), table.replace('|', '\t')),
                        workspace.reviewers().named("Kim"),
                        false)
                .notices();
        return into.review().marks().stream()
                .filter(mark -> mark.status() == MarkStatus.ADDED)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "onset|duration|trial_type\n12|0|sz onset\n38.5|0|sz offset\n",
                "onset|duration|trial_type\n38.5|n/a|Seizure_end\n12|n/a|seizure_start\n",
                "onset|duration|trial_type\nNaN|NaN|boundary\n12|26.5|seizure\n",
                "onset|duration|seizure_info\n12|26.5|tcs\n",
                "# version = csv_v1.0.0\n#\nchannel,start_time,stop_time,label,confidence\nTERM,0.0,12.0,bckg,1.0\nTERM,12.0,38.5,mysz,1.0\n",
                "channel,start_time,stop_time,label\nFP1-F7,12.0,30.0,tnsz\nF7-T3,14.0,38.5,tnsz\n",
                "version = tse_v1.0.0\n\n0.0000 12.0000 bckg 1.0000\n12.0000 38.5000 spsz 1.0000\n",
                "File Name: other.edf\nNumber of Seizures in File: 1\nSeizure Start Time: 1 seconds\nSeizure End Time: 5 seconds\n\nFile Name: source.edf\nNumber of Seizures in File: 1\nSeizure Start Time: 12 seconds\nSeizure End Time:  38.5 seconds\n"
            })
    void eachSaysTheSameSeizure(String table) {
        assertThat(imported(study, "events.txt", table))
                .extracting(Mark::kind, Mark::span)
                .containsExactly(tuple(MarkKind.SEIZURE, Span.ofSeconds(12, 26.5)));
        assertThat(imported(study, "events.txt", table)).as("imported twice").hasSize(1);
    }

    @Test
    void namesAndChannelsAreKeptAndOtherColumnsNamed() {
        assertThat(imported(study, "e.tsv", "onset|duration|label|channel|scorer\n5|1|eyes closed|C3-P3 F7-T3|AB\n"))
                .extracting(Mark::comment, mark -> mark.finding().channels())
                .containsExactly(tuple("eyes closed", List.of("C3-P3", "F7-T7")));
        assertThat(notices).contains("These columns were not read: scorer.");
    }

    @Test
    void anOnsetWithoutAnEndIsPointedOut() {
        assertThat(imported(study, "e.tsv", "onset|duration|trial_type\n5|0|sz onset\n"))
                .extracting(Mark::kind)
                .containsExactly(MarkKind.SEIZURE);
        assertThat(notices).anyMatch(notice -> notice.contains("no end") && notice.contains("at 5 s"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"7.0", "67.0"})
    void theSampleColumnTellsWhetherOnsetsCountAPause(String onset) {
        try (Study paused = Study.open(
                workspace,
                TestFiles.brainVision(folder, "INT_16", false, "Mk2=New Segment,,501,1,0,20120212090222000000\n"))) {
            assertThat(imported(paused, "e.tsv", "onset|duration|trial_type|sample\n" + onset + "|0.05|spike|700\n"))
                    .extracting(Mark::span)
                    .containsExactly(Span.ofSeconds(67, 0.05));
        }
    }

    @Test
    void aDetectionOfPersystsIsASeizureThatSaysWhoseItIs() {
        Path layout = TestFiles.persyst(folder, "[Comments]\n2,4,0,65536,@SeizureDetected(P14) p=0.8\n");
        try (Study own = Study.open(workspace, layout)) {
            Imports.apply(own, layout, workspace.reviewers().named("Kim"), false);

            assertThat(own.review().marks().stream())
                    .extracting(Mark::kind, Mark::comment)
                    .containsExactly(tuple(MarkKind.SEIZURE, "Persyst's detection: @SeizureDetected(P14) p=0.8"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "-50 µV; +3 s", "'=quoted", "'plain"})
    void aCommentComesBackFromOurOwnCsvAsItWasTyped(String comment) {
        Reviewer reviewer = workspace.reviewers().named("Kim");
        review.decide(
                reviewer,
                List.of(Change.add(new Finding(MarkKind.NOTE, "", Span.ofSeconds(3, 0), List.of()))
                        .withComment(comment)));
        Path csv = export("marks.csv", Deidentification.OFF);
        review.undo(reviewer);
        Imports.apply(study, csv, reviewer, false);

        assertThat(review.marks().stream().filter(mark -> mark.kind() == MarkKind.NOTE))
                .extracting(Mark::comment)
                .containsExactly(comment);
    }
}
