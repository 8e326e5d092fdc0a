package org.nasion.ui.artifacts;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.artifact.paper.Epoch;
import org.nasion.analysis.artifact.paper.EpochVerdict;
import org.nasion.analysis.artifact.paper.PublishedArtifactAnalysis;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.analysis.artifact.paper.Variant;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.study.Study;
import org.nasion.ui.feature.Latest;
import org.nasion.ui.feature.Tasks;

/** What the published method makes of the epochs on the page, worked out in the background while it is wanted. */
final class EpochsViewModel {
    /** On a longer page an epoch is too narrow to show anything. */
    static final double MOST_SECONDS = 120;

    /** A verdict, with what the network read of the sensor that it liked least; no levels when the eye rule decided. */
    record Detail(EpochVerdict verdict, float[] levels) {}

    private final Study study;
    private final Tasks tasks;
    private final Latest requests = new Latest();
    private final ObjectProperty<List<EpochVerdict>> verdicts = new SimpleObjectProperty<>(List.of());

    EpochsViewModel(Study study, Tasks tasks) {
        this.study = study;
        this.tasks = tasks;
    }

    ReadOnlyObjectProperty<List<EpochVerdict>> verdictsProperty() {
        return verdicts;
    }

    /** With the pages to each side, so that a page turn finds its epochs there. */
    void show(Span page) {
        Span wide = page.widened(page.durationMicros());
        tasks.run(
                () -> page.durationSeconds() > MOST_SECONDS
                        ? List.<EpochVerdict>of()
                        : blocks(wide).stream()
                                .flatMap(block -> analysis().verdicts(block).stream())
                                .toList(),
                requests.next().ifWanted(verdicts::set));
    }

    /** For the epoch that holds the span's middle. */
    void explain(Span span, Consumer<Detail> then) {
        tasks.run(
                () -> blocks(new Span(span.middleMicros(), span.middleMicros() + 1)).stream()
                        .flatMap(block -> analysis().verdicts(block).stream()
                                .map(verdict -> new Detail(verdict, levels(block, verdict))))
                        .findFirst(),
                detail -> detail.ifPresent(then));
    }

    private static float[] levels(Block block, EpochVerdict verdict) {
        int sensor = block.scalp().indexOf(verdict.sensor());
        return sensor < 0 ? new float[0] : Epoch.of(block).get(0).quantised(sensor, verdict.stepMicrovolts());
    }

    /** Cut on whole seconds from each segment's start, as the analysis cuts its epochs. */
    private List<Block> blocks(Span span) {
        ScalpReader reader = study.reader();
        return Spans.recorded(study.recording().info()).stream()
                .filter(segment -> segment.overlapMicros(span) > 0
                        && !reader.scalp().sensors().isEmpty())
                .map(segment -> {
                    long first = Math.max(0, span.startMicros() - segment.startMicros()) / Times.SECOND;
                    long end = (span.endMicros() - segment.startMicros() + Times.SECOND - 1) / Times.SECOND;
                    return reader.read(new Span(
                            segment.startMicros() + first * Times.SECOND,
                            Math.min(segment.endMicros(), segment.startMicros() + end * Times.SECOND)));
                })
                .toList();
    }

    private static PublishedArtifactAnalysis analysis() {
        return Bundled.ANALYSIS;
    }

    private static final class Bundled {
        static final Model MODEL = ModelFiles.bundled(AnalysisKind.ARTIFACTS, Method.PUBLISHED);
        static final PublishedArtifactAnalysis ANALYSIS =
                new PublishedArtifactAnalysis(MODEL.id(), PublishedParameters.in(MODEL), Variant.PROPOSED);
    }
}
