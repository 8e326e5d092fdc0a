package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.recording.Times;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.NumberedVideo;
import org.nasion.video.FileFootage;
import org.nasion.video.Footage;
import org.nasion.video.Videos;

class VideoCommandTest {
    private static final String H264 = "-c:v libx264 -pix_fmt yuv420p -g 25";

    @TempDir
    Path scratch;

    private InWorkspace workspace;
    private Path ward;
    private Path recording;

    /** The simulator's recordings begin on 1 January 2020 at nine. */
    @BeforeEach
    void record() throws IOException {
        workspace = new InWorkspace(scratch.resolve("workspace"));
        ward = Files.createDirectory(scratch.resolve("ward"));
        recording = InWorkspace.simulated(ward.resolve("NL_12_EEG.edf"), 60, 1);
    }

    @Test
    void videosAreFoundByStemAndByTheirEdfPlusNamesButOtherPatientsAndDaysAreNot() throws Exception {
        Path video = NumberedVideo.write(ward.resolve("NL_12_EEG.mp4"), 50, H264);
        for (String name : List.of(
                "NL_12_01-JAN-2020_09h00m20.25s_Video",
                "NL_12_EEG_01-JAN-2020_09h00m40s",
                "NL_1_01-JAN-2020_09h00m10s",
                "NL_12_02-JAN-2020_09h00m10s",
                "NL_12_EEG_2")) {
            Files.copy(video, ward.resolve(name + ".mp4"));
        }
        assertThat(workspace
                        .succeed("video", recording)
                        .out()
                        .lines()
                        .skip(1)
                        .map(line -> line.substring(line.indexOf('\t') + 1)))
                .containsExactly("0.000\t2.000", "20.250\t2.000", "40.000\t2.000");
    }

    @Test
    void theOffsetTravelsInTheReviewFileButNotInADeidentifiedOne() throws Exception {
        Path video = NumberedVideo.write(ward.resolve("Okafor.mkv"), 50, H264);
        workspace.succeed("video", recording, "--add", video, "--offset", "-1.5");
        workspace.succeed("export", recording, "--out", scratch.resolve("a.nasion"));
        workspace.succeed("export", recording, "--out", scratch.resolve("b.nasion"), "--deidentify");
        Path moved = Files.move(ward, scratch.resolve("elsewhere")).resolve(recording.getFileName());

        InWorkspace other = new InWorkspace(scratch.resolve("other"));
        other.succeed("collect", scratch.resolve("b.nasion"));
        assertThat(other.succeed("video", moved).out()).doesNotContain("Okafor");
        other.succeed("collect", scratch.resolve("a.nasion"));
        assertThat(other.succeed("video", moved).out())
                .contains(moved.resolveSibling("Okafor.mkv") + "\t-1.500\t2.000");
        assertThat(other.succeed("video", moved, "--remove", "Okafor.mkv").out())
                .doesNotContain("Okafor");
    }

    @Test
    void aClipHasTheSameFrameAtTheSameSampleAndADeidentifiedOneHasNoVideo() throws Exception {
        workspace.succeed(
                "video",
                recording,
                "--add",
                NumberedVideo.write(ward.resolve("camera.mp4"), 750, H264),
                "--offset",
                "2.5");
        Path hidden = Files.createDirectory(scratch.resolve("hidden"));
        assertThat(workspace
                        .succeed(
                                "export",
                                recording,
                                "--from",
                                12,
                                "--to",
                                20,
                                "--deidentify",
                                "--out",
                                hidden.resolve("clip.edf"))
                        .err())
                .contains("video is left out");
        assertThat(hidden.toFile().list()).containsExactly("clip.edf");

        workspace.succeed("export", recording, "--from", 12, "--to", 20, "--out", scratch.resolve("clip.edf"));
        try (Workspace opened = Workspace.open(workspace.folder());
                Study clip = Study.open(opened, scratch.resolve("clip.edf"));
                Footage footage = new FileFootage(new Videos(clip).list())) {
            assertThat(NumberedVideo.numberOf(
                            footage.at(Times.micros(0.52), 160).picture()))
                    .isEqualTo(250);
            assertThat(NumberedVideo.numberOf(
                            footage.at(Times.micros(7.52), 160).picture()))
                    .isEqualTo(425);
        }
    }

    @Test
    void aFileThatIsNoVideoIsRefusedByName() throws IOException {
        Cli refused =
                workspace.run("video", recording, "--add", Files.writeString(ward.resolve("notes.mp4"), "no pictures"));
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("notes.mp4", "damaged");
        assertThat(workspace.succeed("video", recording).out()).doesNotContain("notes.mp4");
        assertThat(workspace.run("video", recording, "--offset", "1").status()).isEqualTo(2);
    }
}
