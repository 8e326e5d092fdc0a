package org.nasion.ui.report;

import java.util.Map;
import org.nasion.clip.ClipList;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.time.Spans;
import org.nasion.report.ChosenPage;
import org.nasion.report.PageSettings;
import org.nasion.report.Stationery;
import org.nasion.report.Wording;
import org.nasion.ui.feature.StudyContext;

/** The way from the clip list into the Export dialog. */
public final class ClipExport {
    private ClipExport() {}

    public static void show(StudyContext study) {
        study.tasks()
                .write(
                        () -> new Stationery(study.study().workspace())
                                .department()
                                .paper(),
                        paper -> {
                            ChosenPage page = new ChosenPage(
                                    study.page().span(),
                                    PageSettings.of(study.page().settings()),
                                    "");
                            ExportViewModel choices = new ExportViewModel(
                                    study.study(), study.tasks(), Runnable::run, page, page.span(), paper);
                            choices.extent.set(ExportViewModel.Extent.CLIPS);
                            ExportDialog.show(study.window(), choices, ExportFormat.EDF, Map.of());
                        });
    }

    /** Such as "12 clips: 25 min of 8 h, about 17 MB". */
    public static String sizeOf(ClipList.Summary clips, RecordingInfo info, boolean asBdf) {
        return ReportFeature.TEXT.get(
                "extent.clipSize",
                clips.clips().size(),
                Wording.duration(Spans.seconds(clips.stretches())),
                Wording.duration(info.recordedSeconds()),
                clips.megabytes(asBdf ? 3 : 2));
    }
}
