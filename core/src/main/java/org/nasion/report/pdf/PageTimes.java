package org.nasion.report.pdf;

import java.util.function.LongFunction;
import org.nasion.report.Heading;
import org.nasion.report.Wording;
import org.nasion.report.form.ReportClock;

/** How an EEG sheet says its times: along its axis, and for its start in its title. */
record PageTimes(ReportClock axis, LongFunction<String> start) {
    static PageTimes by(ReportClock clock) {
        return new PageTimes(clock, micros -> clock.at(micros).toString());
    }

    /** As 0.1.0 printed them: elapsed, with the clock in the title alone. */
    static PageTimes ofFirstForm(Heading heading) {
        return new PageTimes(ReportClock.here(null, 0), micros -> {
            String clock = FirstFormBody.clock(heading, micros);
            return Wording.elapsed(micros) + " from start" + (clock.isEmpty() ? "" : " (" + clock + ")");
        });
    }
}
