package org.nasion.analysis.spike.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a waveform template in the form of Park and Chang 1993, figure 3, with that figure's spellings. */
public final class TemplateParser {
    private static final int VERSION = 1;
    private static final int MOST_SEGMENTS = 16;
    private static final Pattern SEGMENT_HEADING = Pattern.compile("(?i)(?://)?\\s*segment[- ]name\\s*[-:]\\s*(\\S+)");
    private static final List<String> WAVEFORM_KEYS = List.of(
            "Template-Version",
            "Waveform-Type",
            "Waveform-Name",
            "Duration-Span-Ratio",
            "Amplitude-Span-Ratio",
            "Number-Of-Wave-Models");
    private static final List<String> PATTERN_KEYS = List.of(
            "Waveform-Model-Name",
            "Minimum-Total-Duration",
            "Maximum-Total-Duration",
            "Average-Duty-Ratio",
            "Sequential-Segment-Pattern",
            "Minimum-Pair-Period",
            "Maximum-Pair-Period",
            "Minimum-Pair-Duty-Ratio");
    private static final List<String> SEGMENT_KEYS = List.of(
            "Upper-Contraction-Rate",
            "Lower-Contraction-Rate",
            "Minimum-Period",
            "Maximum-Period",
            "Minimum-Amplitude",
            "Maximum-Amplitude",
            "Minimum-Slope",
            "Maximum-Slope",
            "Slope-Direction",
            "Selection-Policy");

    private final String source;
    private final TemplateSection header;
    private final List<TemplateSection> patterns = new ArrayList<>();
    private final Map<String, TemplateSection> segments = new LinkedHashMap<>();
    private TemplateSection current;
    private int openPatternLine;

    private TemplateParser(String source) {
        this.source = source;
        header = new TemplateSection(source, "the waveform", 1, WAVEFORM_KEYS);
        current = header;
    }

    /** The file's wave models. A fault is a {@link ProblemException} that names {@code source} and the line. */
    public static List<WaveTemplate> parse(String text, String source) {
        TemplateParser parser = new TemplateParser(source);
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            parser.read(lines.get(index).replace('\u00a0', ' ').strip(), index + 1);
        }
        parser.requireClosedPattern();
        return parser.templates();
    }

    private void read(String whole, int line) {
        Matcher heading = SEGMENT_HEADING.matcher(whole);
        String text = whole.replaceFirst("//.*", "").strip();
        if (heading.lookingAt()) {
            openSegment(heading.group(1), line);
        } else if (TemplateSection.plain(text).matches("patter?ndefinition:?")) {
            requireClosedPattern();
            current = new TemplateSection(source, "the pattern", line, PATTERN_KEYS);
            patterns.add(current);
            openPatternLine = line;
        } else if (TemplateSection.plain(text).equals("enddefinition")) {
            if (openPatternLine == 0) {
                throw TemplateSection.problem(source, line, "EndDefinition has no PatternDefinition before it");
            }
            openPatternLine = 0;
            current = header;
        } else if (text.contains(":")) {
            int colon = text.indexOf(':');
            current.add(
                    text.substring(0, colon).strip(), text.substring(colon + 1).strip(), line);
            if (header.has("Template-Version") && header.count("Template-Version") > VERSION) {
                throw header.wrong("Template-Version", "shows that this template needs a newer version of Nasion");
            }
        } else if (!text.isEmpty()) {
            throw TemplateSection.problem(source, line, "expected a setting in the form \"Name : value\"");
        }
    }

    private void openSegment(String name, int line) {
        requireClosedPattern();
        current = new TemplateSection(source, "the segment " + name, line, SEGMENT_KEYS);
        if (segments.put(segmentKey(name), current) != null) {
            throw TemplateSection.problem(source, line, "the segment " + name + " is defined twice");
        }
    }

    /** Copies of the figure have both p1sp and plsp, so the digit and the letter count as one. */
    private static String segmentKey(String name) {
        return name.toLowerCase(Locale.ROOT).replace('l', '1');
    }

    private void requireClosedPattern() {
        if (openPatternLine != 0) {
            throw TemplateSection.problem(source, openPatternLine, "this PatternDefinition has no EndDefinition");
        }
    }

    private List<WaveTemplate> templates() {
        if (!header.text("Waveform-Name").matches("[\\p{L}\\d][\\p{L}\\d _-]{0,39}")) {
            throw header.wrong("Waveform-Name", "takes up to 40 letters, digits, spaces and hyphens");
        }
        if (patterns.isEmpty() || header.count("Number-Of-Wave-Models") != patterns.size()) {
            throw header.wrong(
                    "Number-Of-Wave-Models",
                    "must be at least 1 and equal the number of PatternDefinitions, which is " + patterns.size());
        }
        return patterns.stream().map(this::template).toList();
    }

    private WaveTemplate template(TemplateSection pattern) {
        double least = pattern.millis("Minimum-Total-Duration");
        double most = pattern.millis("Maximum-Total-Duration");
        pattern.requireOrder("Minimum-Total-Duration", least, "Maximum-Total-Duration", most);
        List<SegmentLimits> sequence = sequence(pattern);
        return new WaveTemplate(
                header.text("Waveform-Name"),
                header.share("Duration-Span-Ratio"),
                header.share("Amplitude-Span-Ratio"),
                least,
                most,
                pattern.share("Average-Duty-Ratio"),
                sequence,
                pairs(pattern, sequence.size() - 1));
    }

    private List<SegmentLimits> sequence(TemplateSection pattern) {
        String key = "Sequential-Segment-Pattern";
        List<SegmentLimits> sequence = new ArrayList<>();
        for (String name : pattern.text(key).split("[·•.,\\s]+", 0)) {
            TemplateSection segment = segments.get(segmentKey(name));
            if (segment == null) {
                throw pattern.wrong(key, "names \"" + name + "\", but no line says \"// Segment Name - " + name + "\"");
            }
            sequence.add(segment(name, segment));
        }
        if (sequence.size() < 2 || sequence.size() > MOST_SEGMENTS) {
            throw pattern.wrong(key, "needs 2 to " + MOST_SEGMENTS + " segments");
        }
        return List.copyOf(sequence);
    }

    private static List<WaveTemplate.PairLimits> pairs(TemplateSection pattern, int count) {
        List<Double> least = pattern.millisList("Minimum-Pair-Period", count);
        List<Double> most = pattern.millisList("Maximum-Pair-Period", count);
        List<Double> duty = pattern.shareList("Minimum-Pair-Duty-Ratio", count);
        List<WaveTemplate.PairLimits> pairs = new ArrayList<>();
        for (int pair = 0; pair < count; pair++) {
            pattern.requireOrder("Minimum-Pair-Period", least.get(pair), "Maximum-Pair-Period", most.get(pair));
            pairs.add(new WaveTemplate.PairLimits(least.get(pair), most.get(pair), duty.get(pair)));
        }
        return List.copyOf(pairs);
    }

    private static SegmentLimits segment(String name, TemplateSection section) {
        SegmentLimits limits = new SegmentLimits(
                name,
                direction(section),
                section.millis("Minimum-Period"),
                section.millis("Maximum-Period"),
                section.level("Minimum-Amplitude", ""),
                section.level("Maximum-Amplitude", ""),
                section.level("Minimum-Slope", "/msec"),
                section.level("Maximum-Slope", "/msec"),
                section.share("Upper-Contraction-Rate"),
                section.share("Lower-Contraction-Rate"),
                policy(section));
        section.requireOrder("Minimum-Period", limits.leastMillis(), "Maximum-Period", limits.mostMillis());
        requireOrder(section, "Amplitude", limits.leastAmplitude(), limits.mostAmplitude());
        requireOrder(section, "Slope", limits.leastSlope(), limits.mostSlope());
        return limits;
    }

    private static void requireOrder(
            TemplateSection section, String what, SegmentLimits.Level least, SegmentLimits.Level most) {
        if (least.relative() == most.relative()) {
            section.requireOrder("Minimum-" + what, least.value(), "Maximum-" + what, most.value());
        }
    }

    private static int direction(TemplateSection section) {
        return switch (TemplateSection.plain(section.text("Slope-Direction"))) {
            case "positive" -> 1;
            case "negative" -> -1;
            default -> throw section.wrong("Slope-Direction", "must be Positive or Negative");
        };
    }

    private static SegmentLimits.Policy policy(TemplateSection section) {
        String word = TemplateSection.plain(section.text("Selection-Policy"));
        return Arrays.stream(SegmentLimits.Policy.values())
                .filter(policy -> TemplateSection.plain(policy.name()).equals(word))
                .findFirst()
                .orElseThrow(() -> section.wrong(
                        "Selection-Policy", "must be Max-Amplitude, Max-Slope, Max-Period or Min-Period"));
    }
}
