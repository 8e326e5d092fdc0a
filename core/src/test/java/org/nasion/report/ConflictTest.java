package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Imports;
import org.nasion.exchange.ReportExporter;
import org.nasion.review.ReviewFile;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/** Two readers sign the same recording on two computers, and then exchange review files. */
class ConflictTest extends ReportFixture {
    private Workspace elsewhere;
    private Study theirStudy;
    private Reports theirs;

    @BeforeEach
    void signBoth() {
        elsewhere = Workspace.open(folder.resolve("elsewhere"));
        theirStudy = Studies.flat(elsewhere, 120);
        theirs = new Reports(theirStudy);
        sign(reports, "Mine.");
        sign(theirs, "Theirs.");
    }

    @AfterEach
    void closeTheirs() {
        theirStudy.close();
        elsewhere.close();
    }

    @Test
    void eachKeepsTheirOwnAndBothCanBeExported() throws IOException {
        exchange();
        exchange();
        assertThat(impression(reports)).isEqualTo("Mine.");
        assertThat(impression(theirs)).isEqualTo("Theirs.");
        assertThat(reports.signedByLabel()).containsOnlyKeys("1", "1b");
        assertThat(reports.conflicts()).singleElement().asString().contains("version 1b");
        assertThat(exported("")).contains("Mine.");
        assertThat(exported("1")).contains("Mine.");
        assertThat(exported("1b")).contains("Theirs.");
    }

    @Test
    void theImportTellsOfTheConflict() {
        Path file = folder.resolve("theirs.nasion");
        ReviewFile.write(theirStudy.review(), file);
        assertThat(Imports.apply(study, file, NEUROLOGIST, false).notices())
                .anyMatch(notice -> notice.contains("conflict"));
    }

    @Test
    void anAmendmentStartsFromOnesOwnWordsAndSettlesItOnBothComputers() {
        exchange();
        reports.amend("Two readings");
        assertThat(reports.draft().textOf(Part.IMPRESSION)).isEqualTo("Mine.");
        assertThat(Studies.textOf(sign(reports, "Agreed."))).contains("also replaces the conflicting version 1");
        exchange();
        for (Reports each : List.of(reports, theirs)) {
            assertThat(impression(each)).isEqualTo("Agreed.");
            assertThat(each.conflicts()).isEmpty();
            assertThat(each.signed()).hasSize(3);
        }
    }

    @Test
    void theirAmendmentOfTheirOwnDisplacesNothingWhetherOpenOrSigned() {
        theirs.amend("Second look");
        theirs.edit(draft -> draft.withText(Part.IMPRESSION, "Their draft."));
        send(theirStudy, study);
        assertThat(impression(reports)).isEqualTo("Mine.");
        sign(theirs, "Their amendment.");
        send(theirStudy, study);
        assertThat(impression(reports)).isEqualTo("Mine.");
        assertThat(reports.signedByLabel()).containsOnlyKeys("1", "1b", "2b");

        reports.amend("Two readings");
        sign(reports, "Agreed.");
        exchange();
        assertThat(List.of(impression(reports), impression(theirs))).containsOnly("Agreed.");
        assertThat(theirs.conflicts()).isEmpty();
    }

    @Test
    void anOpenAmendmentSurvivesTheImportOfTheirs() {
        reports.amend("Mine");
        write(Part.IMPRESSION, "My draft.");
        theirs.amend("Theirs");
        exchange();
        assertThat(impression(reports)).isEqualTo("My draft.");
    }

    @Test
    void twoSettlementsConflictInTurnUntilAThirdSettlesThem() {
        exchange();
        reports.amend("Mine");
        theirs.amend("Theirs");
        sign(reports, "My settlement.");
        sign(theirs, "Their settlement.");
        exchange();
        assertThat(List.of(impression(reports), impression(theirs)))
                .containsExactly("My settlement.", "Their settlement.");
        assertThat(reports.conflicts()).hasSize(1);
        theirs.amend("At last");
        sign(theirs, "Agreed.");
        exchange();
        assertThat(impression(reports)).isEqualTo("Agreed.");
        assertThat(reports.conflicts()).isEmpty();
    }

    /** Both under one name and most likely in one second, as a script would. */
    private static Report sign(Reports reports, String impression) {
        reports.edit(draft -> draft.withText(Part.IMPRESSION, impression));
        return reports.sign("Dr Vale", Progress.NONE);
    }

    private static String impression(Reports reports) {
        return reports.current(Progress.NONE).textOf(Part.IMPRESSION);
    }

    private void exchange() {
        send(theirStudy, study);
        send(study, theirStudy);
    }

    private void send(Study from, Study to) {
        Path file = folder.resolve("sent.nasion");
        ReviewFile.write(from.review(), file);
        ReviewFile.merge(file, to.review());
    }

    private String exported(String label) throws IOException {
        Path pdf = folder.resolve("report.pdf");
        ReportExporter.of(null, label, null).write(study, pdf, Deidentification.OFF, Progress.NONE);
        return Studies.pagesOf(Files.readAllBytes(pdf)).get(0);
    }
}
