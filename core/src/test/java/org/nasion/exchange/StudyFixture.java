package org.nasion.exchange;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.review.Review;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/** A ten-minute recording on disk with three proposed spikes, in a workspace of its own. */
abstract class StudyFixture {
    final Path folder;
    final Path source;
    final Workspace workspace;
    final Study study;
    final Review review;

    StudyFixture(Path folder) {
        this.folder = folder;
        source = folder.resolve("source.edf");
        EdfWriter.write(Scripted.READER.recording(), source, Progress.NONE);
        workspace = Workspace.open(folder.resolve("workspace"));
        study = Study.open(workspace, source);
        review = study.review();
        Scripted.run(review, Scripted.spikes("one", 10, 20, 30));
    }

    @AfterEach
    final void close() {
        study.close();
        workspace.close();
    }

    final String id(int index) {
        return Scripted.idAt(review, index);
    }

    final Path export(String name, Deidentification deidentification) {
        Path target = folder.resolve(name);
        Exports.STANDARD.write(study, target, deidentification, Progress.NONE);
        return target;
    }
}
