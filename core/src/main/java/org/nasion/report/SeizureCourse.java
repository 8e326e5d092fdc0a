package org.nasion.report;

import java.util.List;
import org.nasion.mark.Mark;
import org.nasion.report.finding.Place;
import org.nasion.report.form.Text;

/** A seizure's side and course in words. */
final class SeizureCourse {
    private SeizureCourse() {}

    static Text of(Mark seizure) {
        return Place.of(List.of(seizure)).inWords();
    }
}
