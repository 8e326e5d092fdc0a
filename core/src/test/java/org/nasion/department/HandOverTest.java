package org.nasion.department;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.RecentStudy;
import org.nasion.review.Review;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.study.Study;

class HandOverTest {
    private final Path folder;
    private final Path share;
    private final Workspace lab;
    private final Workspace office;
    private final Review technicians;

    HandOverTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        share = Files.createDirectory(folder.resolve("share"));
        lab = Workspace.open(folder.resolve("lab"));
        office = Workspace.open(folder.resolve("office"));
        new HandOver(lab).join(share);
        new HandOver(office).join(share);
        technicians = lab.review(Scripted.FINGERPRINT);
        Scripted.run(technicians, Scripted.spikes("one", 10, 20, 30));
        technicians.decide(Scripted.TOM, List.of(Change.accept(Scripted.idAt(technicians, 0))));
    }

    @AfterEach
    void close() {
        lab.close();
        office.close();
    }

    private static HandOver.Round exchange(Workspace workspace) {
        return new HandOver(workspace).exchange();
    }

    private void settle() {
        for (int round = 0; round < 4; round++) {
            exchange(lab);
            exchange(office);
        }
        assertThat(List.of(exchange(lab), exchange(office))).containsOnly(new HandOver.Round(0, 0, List.of()));
    }

    private static List<Mark> marks(Workspace workspace) {
        return workspace.review(Scripted.FINGERPRINT).marks().all();
    }

    private List<Path> files(String ending) throws IOException {
        try (Stream<Path> files = Files.walk(share)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    @Test
    void twoComputersWorkingAtOnceEndAlikeAndThenWriteNoMore() {
        settle();
        Review readers = office.review(Scripted.FINGERPRINT);
        List.of(Map.entry(lab, Scripted.TOM), Map.entry(office, Scripted.NORA)).parallelStream()
                .forEach(side -> {
                    Review review = side.getKey().review(Scripted.FINGERPRINT);
                    for (int i = 0; i < 8; i++) {
                        review.decide(side.getValue(), List.of(Change.add(Scripted.spike(40 + i))));
                        review.documents().write("summary", side.getValue().name() + i);
                        review.settings()
                                .setBadElectrodes(Set.of(side.getValue().name()));
                        review.settings()
                                .addReadRanges(List.of(
                                        Span.ofSeconds(side.getValue().name().length() * 10.0 + i, 1)));
                        assertThat(exchange(side.getKey()).problems()).isEmpty();
                    }
                });
        settle();
        assertThat(marks(office)).hasSize(19).isEqualTo(marks(lab));
        assertThat(readers.documents().readAll(""))
                .isEqualTo(technicians.documents().readAll(""))
                .containsValues("Tom7", "Nora7");
    }

    @Test
    void aHalfCopiedFileIsReportedAndTakenOnceItIsWhole() throws IOException {
        exchange(lab);
        Path work = files(Share.WORK).get(0);
        byte[] whole = Files.readAllBytes(work);
        Files.write(work, Arrays.copyOf(whole, whole.length / 2));
        assertThat(exchange(office).problems()).singleElement().asString().contains("not a whole");
        assertThat(office.review(Scripted.FINGERPRINT).hasDecisions()).isFalse();
        settle();
        assertThat(marks(office)).isEqualTo(marks(lab));
    }

    @Test
    void whileTheShareIsAwayNothingIsWrittenInItsPlaceAndNothingIsLost() throws IOException {
        settle();
        Path away = Files.move(share, folder.resolve("away"));
        Files.createDirectory(share);
        technicians.decide(Scripted.TOM, List.of(Change.reject(Scripted.idAt(technicians, 1), "")));
        assertThat(exchange(lab).problems()).singleElement().asString().contains("cannot be reached");
        Files.delete(share);
        Files.move(away, share);
        settle();
        assertThat(Scripted.statuses(office.review(Scripted.FINGERPRINT)))
                .containsExactly(MarkStatus.ACCEPTED, MarkStatus.REJECTED, MarkStatus.PROPOSED);
    }

    @Test
    void aRecordingThatTheOtherComputerCanReachIsListedThereAndACopyElsewhereHasItsReview() throws IOException {
        Path file = folder.resolve("night.edf");
        EdfWriter.write(SyntheticEeg.of(List.of("F7", "F8"), 256, 20, 1), file, Progress.NONE);
        try (Study study = Study.open(lab, file)) {
            study.review().decide(Scripted.TOM, List.of(Change.add(Scripted.spike(1))));
        }
        settle();
        assertThat(office.catalogue().recent(5)).extracting(RecentStudy::path).containsExactly(file);
        assertThat(Study.reviewOf(office, Files.move(file, folder.resolve("copy.edf")))
                        .marks()
                        .size())
                .isOne();
    }
}
