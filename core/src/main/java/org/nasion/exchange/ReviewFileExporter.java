package org.nasion.exchange;

import java.nio.file.Path;
import java.util.List;
import org.nasion.base.Progress;
import org.nasion.review.ReviewFile;
import org.nasion.study.Study;

/** A {@code .nasion} review file. */
final class ReviewFileExporter implements Exporter {
    @Override
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        if (!deidentification.isOn()) {
            ReviewFile.write(study.review(), target);
            return List.of();
        }
        ReviewFile.writeDeidentified(study.review(), target, deidentification::reviewer, deidentification.words());
        return List.of(
                "A de-identified review file holds no reports, no edits of groups and no times of decisions, and no analysis results that could quote a label or template name of your own.");
    }

    @Override
    public List<String> freeTexts(Study study) {
        return ReviewFile.freeTexts(study.review());
    }
}
