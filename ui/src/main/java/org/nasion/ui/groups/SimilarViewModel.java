package org.nasion.ui.groups;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.group.Match;
import org.nasion.group.SpikeGroup;
import org.nasion.group.WaveformSearch;
import org.nasion.group.place.SpikePlace;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.mark.Marks;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.study.Study;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.Latest;
import org.nasion.ui.feature.MarksViewModel;
import org.nasion.ui.feature.Tasks;

/** One search at a time for more of a chosen waveform, and turning its matches into marks. */
final class SimilarViewModel {

    /** What is being searched for, with its signal on the first channel. */
    record Sought(Finding finding, String channel, float[] microvolts, Optional<String> earlierGroup) {}

    private final Study study;
    private final MarksViewModel marks;
    private final Tasks tasks;
    private final ObjectProperty<Optional<Sought>> sought = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Match>> matches = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Optional<Job>> job = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<MarkKind> kind = new SimpleObjectProperty<>(MarkKind.SPIKE);
    private final BooleanProperty complete = new SimpleBooleanProperty();
    private final Latest searches = new Latest();

    SimilarViewModel(Study study, MarksViewModel marks, Tasks tasks) {
        this.study = study;
        this.marks = marks;
        this.tasks = tasks;
    }

    /** A chosen stretch is taken for a spike, with or without its slow wave, until the reader says otherwise. */
    static Finding findingOf(Span stretch, List<String> channels) {
        return new Finding(MarkKind.SPIKE, "", stretch, channels);
    }

    /** Starts a search in place of any other. {@code begun} runs once the waveform has been read and found fit. */
    void search(Finding finding, Runnable begun) {
        List<String> lead = finding.channels().stream().limit(2).toList();
        search(() -> new WaveformSearch(study.reader(), finding.span(), lead), finding, Optional.empty(), begun);
    }

    /** For a group of another recording. Its matches become spikes where its members peaked. */
    void search(SpikeGroup earlier, Runnable begun) {
        Finding first = earlier.members().get(0).finding();
        List<String> places = earlier.members().stream()
                .flatMap(mark -> mark.finding().channels().stream().limit(1))
                .distinct()
                .filter(study.reader().scalp().names()::contains)
                .limit(3)
                .toList();
        search(
                () -> new WaveformSearch(study.reader(), earlier),
                new Finding(MarkKind.SPIKE, first.subtype(), first.span(), places),
                Optional.of(earlier.name()),
                begun);
    }

    private void search(
            Supplier<WaveformSearch> prepare, Finding finding, Optional<String> earlierGroup, Runnable begun) {
        Latest.Request request = searches.next();
        cancel();
        tasks.run(prepare, search -> {
            if (request.isWanted()) {
                kind.set(finding.kind());
                matches.set(List.of());
                complete.set(false);
                sought.set(
                        Optional.of(new Sought(finding, search.channels().get(0), search.microvolts(), earlierGroup)));
                run(search, request);
                begun.run();
            }
        });
    }

    private void run(WaveformSearch search, Latest.Request request) {
        AtomicReference<List<Match>> latest = new AtomicReference<>(List.of());
        Runnable publish = tasks.coalescing(
                300,
                () -> tasks.foreground().execute(() -> {
                    if (request.isWanted()) {
                        matches.set(Objects.requireNonNull(latest.get()));
                    }
                }));
        Consumer<List<Match>> soFar = found -> {
            latest.set(found);
            publish.run();
        };
        job.set(Optional.of(tasks.start(Texts.get("similar.job"), progress -> search.run(soFar, progress), found -> {
            if (request.isWanted()) {
                matches.set(found);
                complete.set(true);
            }
        })));
    }

    /** Stops the search. What it has found stays. */
    void cancel() {
        job.get().ifPresent(Job::cancel);
    }

    void clear() {
        searches.drop();
        cancel();
        matches.set(List.of());
        sought.set(Optional.empty());
    }

    ReadOnlyObjectProperty<Optional<Sought>> soughtProperty() {
        return sought;
    }

    /** The most alike first. */
    ReadOnlyObjectProperty<List<Match>> matchesProperty() {
        return matches;
    }

    ReadOnlyObjectProperty<Optional<Job>> jobProperty() {
        return job;
    }

    /** Whether the whole recording has been searched. */
    ReadOnlyBooleanProperty completeProperty() {
        return complete;
    }

    /** What matches are marked as. */
    ObjectProperty<MarkKind> kindProperty() {
        return kind;
    }

    /** The mark of that kind which is already there, shown or not. */
    Optional<Mark> markAt(Match match) {
        return sought.get().flatMap(wanted -> markAt(marks.all(), findingAt(wanted, match)));
    }

    private static Optional<Mark> markAt(Marks all, Finding wanted) {
        return all.overlapping(wanted.span()).stream()
                .filter(mark -> mark.kind() == wanted.kind()
                        && (mark.finding().channels().isEmpty()
                                || wanted.channels().isEmpty()
                                || !Collections.disjoint(mark.finding().channels(), wanted.channels())))
                .max(Comparator.comparingLong(mark -> mark.span().overlapMicros(wanted.span())));
    }

    private Finding findingAt(Sought wanted, Match match) {
        Finding like = wanted.finding();
        if (kind.get() == MarkKind.NOTE || kind.get().isInstant()) {
            return new Finding(
                    kind.get(),
                    "",
                    new Span(match.span().startMicros(), match.span().startMicros()),
                    List.of());
        }
        return new Finding(
                kind.get(),
                like.kind() == kind.get()
                        ? like.subtype()
                        : kind.get().subtypes().unspecified(),
                match.span(),
                like.channels().isEmpty() ? List.of(wanted.channel()) : like.channels());
    }

    /** Marks the matches in one action; a note gets the text. A detection that is there is accepted instead, and a decided mark is left alone. */
    void mark(List<Match> chosen, String noteText) {
        List<Finding> findings = sought.get().stream()
                .flatMap(wanted -> chosen.stream().map(match -> findingAt(wanted, match)))
                .toList();
        tasks.write(() -> study.review().decide(changesFor(findings, noteText)).size(), count -> {
            marks.refresh();
            tasks.say(Texts.get("similar.marked", count));
        });
    }

    private List<Change> changesFor(List<Finding> findings, String noteText) {
        Marks now = study.review().marks();
        return findings.stream()
                .flatMap(finding -> markAt(now, finding)
                        .map(mark -> mark.status() == MarkStatus.PROPOSED
                                ? Stream.of(Change.accept(mark.id()))
                                : Stream.<Change>empty())
                        .orElseGet(() -> Stream.of(Change.add(SpikePlace.of(study.reader(), finding))
                                .withComment(finding.kind() == MarkKind.NOTE ? noteText : ""))))
                .distinct()
                .toList();
    }
}
