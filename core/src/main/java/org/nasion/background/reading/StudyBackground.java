package org.nasion.background.reading;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.background.Aspect;
import org.nasion.background.Circumstances;
import org.nasion.background.SampledBackground;
import org.nasion.background.Statement;
import org.nasion.background.TrendStatements;
import org.nasion.base.Progress;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.review.StoredResults;
import org.nasion.signal.ScalpReader;
import org.nasion.study.Study;

/** A study's statements. It keeps its last measurements, and reads the signal again only when what they rest on has changed. */
public final class StudyBackground {
    private record Kept<T>(List<Object> inputs, T value) {}

    private final Study study;
    private @Nullable Kept<SampledBackground> sampled;
    private @Nullable Kept<List<Statement>> fromTrends;

    public StudyBackground(Study study) {
        this.study = study;
    }

    /** In the order of a report. It uses the disk; any thread may call. */
    public synchronized List<Entry> entries(Progress progress) {
        ScalpReader reader = study.reader();
        Marks marks = study.review().marks();
        List<Mark> confirmed =
                marks.stream().filter(mark -> mark.status().isConfirmed()).toList();
        Circumstances known = Circumstances.of(
                reader.recording().info(), marks, study.review().results().artifacts());
        Kept<SampledBackground> signal =
                renewed(sampled, List.of(reader, known), () -> SampledBackground.of(reader, known, progress));
        sampled = signal;
        List<Span> seizures = confirmed.stream()
                .filter(mark -> mark.kind() == MarkKind.SEIZURE)
                .map(Mark::span)
                .toList();
        boolean analysed = study.review().results().states().stream()
                .anyMatch(state -> state.kind() == AnalysisKind.TRENDS && state.finished());
        Kept<List<Statement>> trends = renewed(
                fromTrends,
                List.of(reader, analysed, seizures),
                () -> analysed ? fromTrends(seizures) : List.of(TrendStatements.notYet()));
        fromTrends = trends;

        Map<Aspect, Verdict> verdicts = new Verdicts(study.review()).all();
        Map<Aspect, Entry> entries = new EnumMap<>(Aspect.class);
        verdicts.forEach((aspect, verdict) ->
                entries.put(aspect, new Entry(new Statement(aspect, "Nothing of the kind.", null), verdict)));
        Stream.concat(signal.value().beside(confirmed).stream(), trends.value().stream())
                .forEach(statement ->
                        entries.put(statement.aspect(), new Entry(statement, verdicts.get(statement.aspect()))));
        return List.copyOf(entries.values());
    }

    private List<Statement> fromTrends(List<Span> seizures) {
        StoredResults results = study.review().results();
        return Stream.concat(
                        Stream.of(TrendStatements.continuity(results.series(AnalysisKind.TRENDS, "suppression"))),
                        TrendStatements.heart(results.series(AnalysisKind.TRENDS, "heart"), seizures).stream())
                .toList();
    }

    private static <T> Kept<T> renewed(@Nullable Kept<T> kept, List<Object> inputs, Supplier<T> measure) {
        return kept != null && kept.inputs().equals(inputs) ? kept : new Kept<>(inputs, measure.get());
    }
}
