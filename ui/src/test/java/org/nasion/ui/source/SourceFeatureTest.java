package org.nasion.ui.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.format.EdfBuilder;
import org.nasion.format.TestFiles;
import org.nasion.mark.Mark;
import org.nasion.recording.Electrode;
import org.nasion.ui.feature.StudyContext;
import org.nasion.ui.window.WindowTestBase;

class SourceFeatureTest extends WindowTestBase {
    @TempDir
    Path folder;

    private void type(String id, String text) {
        await(() -> lookup(id).tryQuery().isPresent());
        interact(() -> lookup(id).queryTextInputControl().setText(text));
    }

    @Test
    void aTextFileAsksForItsRateOnceAndAMappingIsRemembered() {
        Path file = TestFiles.write(
                folder.resolve("a.csv"),
                IntStream.range(0, 500)
                        .mapToObj(row -> row % 40 + "," + row % 30)
                        .collect(Collectors.joining("\n", "Fp1,X1\n", "")));
        openWindow();
        interact(() -> window().open(file));
        type("#rate", "250");
        keys("Enter");
        StudyContext first = study();
        assertThat(first.study().recording().info().recordedSeconds()).isEqualTo(2);

        keys("Ctrl+L");
        type("#channel2", "F7");
        keys("Enter");
        await(() -> window().study().filter(study -> !study.equals(first)).isPresent());

        openWindow();
        interact(() -> window().open(file));
        assertThat(study().study().recording().info().channels().get(1).lead().electrode())
                .isEqualTo(Electrode.of("F7"));
    }

    @Test
    void theEventsOfAFileWithoutSignalsAreOfferedToTheOpenRecording() {
        Path events = EdfBuilder.edf(1)
                .recordSeconds("0")
                .annotations(30, record -> "+0||~+2^5|Sleep stage W|~")
                .write(folder.resolve("events.edf"));
        StudyContext study =
                open(EdfBuilder.edf(20).signal("Cz", 100, sample -> sample % 50).write(folder.resolve("a.edf")), false);
        interact(() -> window().open(events));
        await(() -> lookup("Add to this recording").tryQuery().isPresent());
        interact(() -> lookup("Add to this recording").queryButton().fire());
        await(() -> !study.marks().shown().isEmpty());
        assertThat(get(() -> study.marks().shown())).extracting(Mark::comment).containsExactly("Sleep stage W");
    }
}
