package org.nasion.report.pdf;

import java.util.function.LongFunction;
import org.nasion.report.Heading;
import org.nasion.report.Wording;
import org.nasion.report.form.ReportClock;

/** How an EEG sheet says its times, along its axis and for its start in its title, and whether it labels each discharge of a burst. */
record PageForm(ReportClock axis, LongFunction<String> start, boolean labelsEveryMark) {
    static PageForm by(ReportClock clock) {
        return new PageForm(clock, micros -> clock.at(micros).toString(), false);
    }

    /** As 0.1.0 printed them: elapsed, with the clock in the title alone. */
    static PageForm ofFirstForm(Heading heading) {
        return new PageForm(
                ReportClock.here(null, 0),
                micros -> {
                    String clock = FirstFormBody.clock(heading, micros);
                    return Wording.elapsed(micros) + " from start" + (clock.isEmpty() ? "" : " (" + clock + ")");
                },
                true);
    }
}
