package org.nasion.mark.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.recording.Electrode;

/** What is known of one pattern. The side follows the finding, so a correction of its type or electrodes changes it. */
public record PatternFacts(Finding finding, Evidence evidence) {
    private static final String FREQUENCY = "pattern.hz";
    private static final String AMPLITUDE = "pattern.microvolts";

    public static PatternFacts of(Mark mark) {
        return new PatternFacts(mark.finding(), mark.evidence());
    }

    public static Evidence evidenceOf(double frequencyHz, double microvolts) {
        return Evidence.NONE.with(FREQUENCY, (float) frequencyHz).with(AMPLITUDE, (float) microvolts);
    }

    public Optional<PatternType> type() {
        return PatternType.ofWord(finding.subtype());
    }

    /** -1 for the left, 1 for the right, 0 when it is generalised or names no side. */
    public int side() {
        int[] sides = finding.channels().stream()
                .mapToInt(PatternFacts::sideOf)
                .filter(side -> side != 0)
                .toArray();
        boolean lateralised = type().filter(type -> type == PatternType.LPD || type == PatternType.LRDA)
                .isPresent();
        boolean oneSided =
                sides.length > 0 && (lateralised || Arrays.stream(sides).allMatch(side -> side == sides[0]));
        return oneSided && type().filter(PatternType::isGeneralised).isEmpty() ? sides[0] : 0;
    }

    /** Of an electrode or a derivation. */
    static int sideOf(String channel) {
        return Integer.signum(Arrays.stream(channel.split("-", -1))
                .flatMap(name -> Electrode.named(name).stream())
                .mapToInt(Electrode::side)
                .sum());
    }

    /** Empty where a person marked a pattern in which no repeating wave was found. */
    public OptionalDouble frequencyHz() {
        return measured(FREQUENCY);
    }

    /** Peak to peak, of the mean wave on its best bipolar derivation. */
    public OptionalDouble microvolts() {
        return measured(AMPLITUDE);
    }

    private OptionalDouble measured(String name) {
        float[] values = evidence.get(name);
        return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(values[0]);
    }

    /** Such as "left, 1.1 Hz, 4 min 20 s". */
    public String particulars() {
        List<String> parts = new ArrayList<>();
        if (side() != 0) {
            parts.add(side() < 0 ? "left" : "right");
        } else if (type().filter(type -> type == PatternType.LPD || type == PatternType.LRDA)
                .isEmpty()) {
            parts.add("generalised");
        }
        frequencyHz().ifPresent(hertz -> parts.add(String.format(Locale.ROOT, "%.1f Hz", hertz)));
        long seconds = Math.round(finding.span().durationSeconds());
        parts.add(
                seconds < 60
                        ? seconds + " s"
                        : seconds < 3600
                                ? seconds / 60 + " min " + seconds % 60 + " s"
                                : seconds / 3600 + " h " + seconds / 60 % 60 + " min");
        return String.join(", ", parts);
    }

    /** Such as "Lateralised periodic discharges: left, 1.1 Hz, 4 min 20 s, about 90 µV." */
    public String sentence() {
        return type().map(PatternType::inFull).orElse("Pattern") + ": " + particulars()
                + (microvolts().isPresent()
                        ? ", about " + 5 * Math.round(microvolts().getAsDouble() / 5) + " µV."
                        : ".");
    }
}
