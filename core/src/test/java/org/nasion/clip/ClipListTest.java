package org.nasion.clip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.SignalExporter;
import org.nasion.format.Recordings;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.report.ReportFixture;
import org.nasion.report.Studies;
import org.nasion.review.Change;

class ClipListTest extends ReportFixture {
    @Test
    void theRuleKeepsEverySeizureAFewOfEachGroupAndASample() {
        List<String> ids = study.review().decide(List.of(seizure(40, 10), seizure(100, 10)));
        study.review().decide(List.of(Change.reject(ids.get(1), "")));
        study.review()
                .decide(Stream.of(70, 85, 99)
                        .map(second -> Studies.discharge(second, "F7"))
                        .toList());
        new ClipList(study).setRule(new ClipRule(5, 1, 8));
        assertThat(new ClipList(study).summary().clips())
                .extracting(Clip::span)
                .containsExactly(Span.ofSeconds(0, 8), Span.ofSeconds(35, 20), Span.ofSeconds(65, 11));
    }

    @Test
    void clipsAreAddedAndDroppedAndTheExportHasTheSizeThatWasShown() throws IOException {
        ClipList clips = new ClipList(study);
        clips.add(Span.ofSeconds(50, 20));
        clips.add(Span.ofSeconds(110.5, 30));
        assertThat(clips.summary().stretches()).containsExactly(Span.ofSeconds(0, 70), Span.ofSeconds(110, 10));
        clips.remove(clips.summary().clips().get(0));
        ClipList.Summary summary = clips.summary();
        assertThat(summary.stretches()).containsExactly(Span.ofSeconds(50, 20), Span.ofSeconds(110, 10));

        Path file = folder.resolve("clips.edf");
        SignalExporter.WHOLE.ofClips().write(study, file, Deidentification.OFF, Progress.NONE);
        try (Recording written = Recordings.open(file)) {
            assertThat(written.info().recordedSeconds()).isEqualTo(30);
        }
        assertThat(Files.size(file) / 1e6).isBetween(summary.megabytes(2), 1.05 * summary.megabytes(2));
    }

    @Test
    void anEmptyListIsNotExportedAsTheWholeRecording() {
        new ClipList(study).setRule(new ClipRule(0, 0, 0));
        assertThatThrownBy(() -> SignalExporter.WHOLE
                        .ofClips()
                        .write(study, folder.resolve("x.edf"), Deidentification.OFF, Progress.NONE))
                .hasMessageContaining("clip list is empty");
    }
}
