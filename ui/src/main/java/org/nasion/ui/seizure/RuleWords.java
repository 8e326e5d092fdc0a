package org.nasion.ui.seizure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.nasion.analysis.seizure.SeizureExplanation.Reason;
import org.nasion.learning.newfm.Newfm;
import org.nasion.ui.Messages;

/** A NEWFM input's say as a rule that a reader can follow, with values in their natural units. */
final class RuleWords {
    private static final Messages TEXT = SeizureFeature.TEXT;
    private static final List<String> LEVELS = List.of("veryLow", "low", "moderate", "high", "veryHigh");

    private RuleWords() {}

    /** Such as "Rhythmic theta in the leading channels is high, at 2.1×: for a seizure (+1.2)". */
    static String rule(Reason reason) {
        Newfm.Reason input = reason.input();
        int level =
                Math.min(LEVELS.size() - 1, (int) (LEVELS.size() * input.input().scale(input.value())));
        return TEXT.get(
                input.logOdds() > 0 ? "rule.for" : "rule.against",
                TEXT.get("measure." + reason.measure()),
                TEXT.get("place." + reason.place()),
                TEXT.get("level." + LEVELS.get(level)),
                value(reason, input.value()),
                Math.abs(input.logOdds()));
    }

    static String value(Reason reason, double value) {
        double unlogged = Math.pow(10, value);
        return switch (reason.unit()) {
            case LOG_SQUARE_MICROVOLTS -> TEXT.get("unit.power", rounded(unlogged));
            case LOG_MICROVOLTS -> TEXT.get("unit.microvolts", rounded(unlogged));
            case SIGNED_LOG_MICROVOLTS ->
                TEXT.get("unit.microvolts", rounded(Math.signum(value) * (Math.pow(10, Math.abs(value)) - 1)));
            case LOG_RATIO -> TEXT.get("unit.ratio", rounded(unlogged));
            case LOG_SHARE -> rounded(100 * unlogged) + "%";
            case HERTZ -> TEXT.get("unit.hertz", rounded(value));
            case LOG_HERTZ -> TEXT.get("unit.hertz", rounded(unlogged));
            case SHARE -> rounded(value);
        };
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(2))
                .stripTrailingZeros()
                .toPlainString();
    }
}
