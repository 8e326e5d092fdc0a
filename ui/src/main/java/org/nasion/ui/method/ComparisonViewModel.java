package org.nasion.ui.method;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.recording.Span;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.Latest;
import org.nasion.ui.feature.MethodsViewModel;
import org.nasion.ui.feature.Tasks;

/** The marks of the methods that are laid over the chosen ones. They are only looked at: none takes a decision or is exported. */
final class ComparisonViewModel {
    /** Gives a method's detections, from the store where it has them. */
    @FunctionalInterface
    interface Detector {
        List<Detection> detect(AnalysisKind kind, Method method, Progress progress);
    }

    /** The detections that the default sensitivity shows. */
    record Result(Method method, List<Detection> detections) {
        Stream<Detection> in(Span page) {
            return detections.stream()
                    .filter(detection -> detection.finding().span().overlaps(page));
        }
    }

    private record Request(Method method, Latest latest) {}

    private final MethodsViewModel methods;
    private final Tasks tasks;
    private final Detector detector;
    private final ObservableMap<AnalysisKind, Result> results =
            FXCollections.observableMap(new EnumMap<>(AnalysisKind.class));
    private final Map<AnalysisKind, Request> requests = new EnumMap<>(AnalysisKind.class);

    ComparisonViewModel(MethodsViewModel methods, Tasks tasks, Detector detector) {
        this.methods = methods;
        this.tasks = tasks;
        this.detector = detector;
        methods.compared().addListener((InvalidationListener) changed -> follow());
        methods.chosenProperty().addListener((property, before, now) -> follow());
    }

    ObservableMap<AnalysisKind, Result> results() {
        return results;
    }

    /** Asks again, as after other bad electrodes or another model. What is shown stays until the answer comes. */
    void refresh() {
        List.copyOf(requests.keySet()).forEach(this::start);
    }

    private void follow() {
        for (AnalysisKind kind : MethodsFeature.PAPERS) {
            Request request = requests.get(kind);
            if (request != null && (!methods.compared().contains(kind) || request.method() != other(kind))) {
                request.latest().drop();
                requests.remove(kind);
                results.remove(kind);
            }
            if (methods.compared().contains(kind) && !requests.containsKey(kind)) {
                start(kind);
            }
        }
    }

    private Method other(AnalysisKind kind) {
        return methods.of(kind) == Method.DEFAULT ? Method.PUBLISHED : Method.DEFAULT;
    }

    private void start(AnalysisKind kind) {
        Request request = requests.computeIfAbsent(kind, unused -> new Request(other(kind), new Latest()));
        Latest.Request turn = request.latest().next();
        Job job = tasks.start(
                MethodsFeature.TEXT.get("job." + request.method().word(), kind.title()),
                progress -> detect(kind, request.method(), turn, progress),
                turn.ifWanted(result -> results.put(kind, result)));
        // A run that was cancelled or failed must not look like a method that found nothing.
        job.runningProperty()
                .addListener((property, before, now) -> tasks.after(0, () -> {
                    if (turn.isWanted() && !results.containsKey(kind)) {
                        methods.compared().remove(kind);
                    }
                }));
    }

    private Result detect(AnalysisKind kind, Method method, Latest.Request turn, Progress progress) {
        List<Detection> all = detector.detect(kind, method, fraction -> {
            if (!turn.isWanted()) {
                throw new CancellationException();
            }
            progress.report(fraction);
        });
        return new Result(method, all.stream().filter(Detection::shownByDefault).toList());
    }
}
