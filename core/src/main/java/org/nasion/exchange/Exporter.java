package org.nasion.exchange;

import java.nio.file.Path;
import java.util.List;
import org.nasion.base.Progress;
import org.nasion.study.Study;

/** Writes a study in one format. {@link Exports} has checked the target. */
@FunctionalInterface
public interface Exporter {
    /**
     * Writes the file whole or not at all, passing all that a person typed through the de-identification.
     *
     * @return notices for the user, such as what the format cannot hold
     */
    List<String> write(Study study, Path target, Deidentification deidentification, Progress progress);

    /** The free texts that the file would hold, as they are stored. By default, those of the marks shown. */
    default List<String> freeTexts(Study study) {
        return Deidentification.freeTexts(study.review().lightMarks().shown());
    }
}
