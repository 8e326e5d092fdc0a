package org.nasion.app;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.report.Reports;
import org.nasion.report.form.Classification;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.form.Template;
import org.nasion.report.form.Topic;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of {@code report} for the classification, the template and the lines that Nasion fills in. */
final class ReportLineOptions {
    @Option(names = "--classification", paramLabel = "WORD", description = "normal, abnormal, inconclusive or none.")
    private @Nullable Classification classification;

    @Option(names = "--because", paramLabel = "TEXT", description = "Why the EEG is classed so.")
    private @Nullable String because;

    @Option(names = "--referrer", paramLabel = "TEXT", description = "Who asked for the EEG.")
    private @Nullable String referrer;

    @Option(names = "--medication", paramLabel = "TEXT", description = "What the patient takes.")
    private @Nullable String medication;

    @Option(
            names = "--template",
            paramLabel = "NAME",
            converter = TemplateName.class,
            description = "routine, sleep-deprived, long-term or none.")
    private @Nullable Template template;

    @Option(names = "--lines", description = "Lists each line of the report: its key, label and text.")
    private boolean list;

    @Option(names = "--line", paramLabel = "KEY=TEXT", description = "Rewords a line, or with no text removes it.")
    private Map<String, String> reworded = new LinkedHashMap<>();

    @Option(names = "--reset-line", paramLabel = "KEY", description = "Lets Nasion fill a line in again.")
    private List<String> reset = new ArrayList<>();

    @Option(
            names = "--examples",
            negatable = true,
            description = "Whether example pages are attached when none is chosen.")
    private @Nullable Boolean examples;

    static final class TemplateName implements CommandLine.ITypeConverter<Template> {
        @Override
        public Template convert(String typed) {
            return Stream.of(Template.values())
                    .filter(known -> known.name().equalsIgnoreCase(typed.replace('-', '_')))
                    .findFirst()
                    .orElseThrow(() -> new CommandLine.TypeConversionException(
                            "'" + typed + "' is none of routine, sleep-deprived, long-term and none"));
        }
    }

    /** What these options do to a draft; empty when they do nothing. It refuses an unknown key before anything is changed. */
    Optional<UnaryOperator<Entries>> change(Reports reports, Progress progress) {
        Map<String, String> texts = new LinkedHashMap<>(reworded);
        Optional.ofNullable(because).ifPresent(text -> texts.put(Topic.REASON.key(), text));
        Optional.ofNullable(referrer).ifPresent(text -> texts.put(Topic.REFERRER.key(), text));
        Optional.ofNullable(medication).ifPresent(text -> texts.put(Topic.MEDICATION.key(), text));
        if (texts.isEmpty() && reset.isEmpty() && classification == null && template == null && examples == null) {
            return Optional.empty();
        }
        Entries stored = reports.draft().entries();
        Template chosen = Objects.requireNonNullElse(template, stored.template());
        List<Line> filled = texts.isEmpty() && reset.isEmpty() ? List.of() : reports.filledLines(chosen, progress);
        reset.stream().filter(key -> !stored.edits().containsKey(key)).forEach(key -> lineOf(key, filled));
        Map<String, Entries.Edit> edits = new LinkedHashMap<>();
        texts.forEach((key, text) -> edits.put(key, Entries.Edit.of(lineOf(key, filled), text)));
        return Optional.of(entries -> {
            Map<String, Entries.Edit> all = new TreeMap<>(entries.edits());
            reset.forEach(all::remove);
            all.putAll(edits);
            return new Entries(
                    Objects.requireNonNullElse(classification, entries.classification()),
                    chosen,
                    all,
                    Objects.requireNonNullElse(examples, entries.examples()));
        });
    }

    private static Line lineOf(String key, List<Line> filled) {
        return filled.stream()
                .filter(line -> line.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new ProblemException("The report has no line \"" + key + "\"; --lines lists them"));
    }

    void print(Reports reports, PrintWriter out, Progress progress) {
        if (list) {
            Entries entries = reports.draft().entries();
            for (Line line : reports.proof(progress).lines()) {
                out.println(Stream.of(
                                line.key(), line.label(), entries.applyTo(line).text())
                        .map(cell -> cell.toString().replaceAll("\\p{Cc}+", " "))
                        .collect(Collectors.joining("\t")));
            }
        }
    }
}
