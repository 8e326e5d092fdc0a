package org.nasion.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nasion.base.ProblemException;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Latest;
import org.nasion.ui.feature.NoSignalsException;
import org.nasion.ui.feature.Tasks;

/** Opens the workspace and studies in the background. Of several requests, the latest wins. */
final class Opener {
    /** Where recordings are shown. */
    interface Screen {
        void useWorkspace(Workspace opened);

        void showStartScreen();

        /** Shows a recording that has no study yet, and runs {@code then} once its first page is on screen. */
        void preview(Recording recording, Runnable then);

        boolean previews(Recording recording);

        void present(Study opened);
    }

    private final Screen shell;
    private final Supplier<Workspace> workspaces;
    private final Tasks tasks;
    private final List<BiPredicate<Path, Throwable>> handlers = new ArrayList<>();
    private final Latest requests = new Latest();

    Opener(Screen shell, Supplier<Workspace> workspaces, Tasks tasks) {
        this.shell = shell;
        this.workspaces = workspaces;
        this.tasks = tasks;
    }

    void onFailure(BiPredicate<Path, Throwable> handler) {
        handlers.add(handler);
    }

    /** At launch: the first page as soon as it can be had, then the controls and the study. */
    void start(CompletableFuture<Recording> first, Path file, OpenOptions options) {
        start(
                first,
                (workspace, recording) -> options.equals(OpenOptions.NONE)
                        ? Study.of(workspace, recording)
                        : Study.open(workspace, file, options),
                failure -> {
                    shell.showStartScreen();
                    open(file, workspace -> Study.open(workspace, file, options));
                });
    }

    void start(CompletableFuture<Recording> first) {
        start(first, Study::of, failure -> {
            shell.showStartScreen();
            tasks.fail(failure);
        });
    }

    private void start(
            CompletableFuture<Recording> first,
            BiFunction<Workspace, Recording, Study> study,
            Consumer<Throwable> otherwise) {
        Latest.Request request = requests.next();
        Consumer<Throwable> refused = request.ifWanted(otherwise);
        Consumer<Recording> preview = recording -> {
            if (!hasSignals(recording)) {
                recording.close();
                refused.accept(new ProblemException(Messages.VIEWER.get("open.noSignals")));
                return;
            }
            // While its first page shows it gets its marks, since a later request may yet fail.
            Consumer<Study> present = opened -> present(opened, shell.previews(recording));
            Consumer<Throwable> failed = failure -> {
                if (shell.previews(recording)) {
                    tasks.fail(failure);
                }
            };
            preview(
                    request,
                    recording,
                    () -> withWorkspace(
                            workspace -> tasks.run(() -> study.apply(workspace, recording), present, failed),
                            () -> {}));
        };
        if (first.isDone() && !first.isCompletedExceptionally()) {
            preview.accept(first.join());
        } else {
            tasks.run(
                    first::join,
                    preview,
                    failure -> refused.accept(
                            failure instanceof CompletionException && failure.getCause() != null
                                    ? failure.getCause()
                                    : failure));
        }
    }

    private static boolean hasSignals(Recording recording) {
        return recording.info().durationMicros() > 0
                && recording.info().channels().stream().anyMatch(Channel::usable);
    }

    void open(Path file, Function<Workspace, Study> opening) {
        Latest.Request request = requests.next();
        tasks.say(Messages.VIEWER.get("open.busy", file.getFileName()));
        Consumer<Throwable> refused = failure -> {
            tasks.say("");
            if (request.isWanted() && handlers.stream().noneMatch(handler -> handler.test(file, failure))) {
                tasks.fail(failure);
            }
        };
        withWorkspace(
                workspace -> tasks.run(
                        () -> checked(file, opening.apply(workspace)),
                        study -> present(study, request.isWanted()),
                        refused),
                () -> tasks.run(
                        () -> Recordings.open(file), recording -> preview(request, recording, () -> {}), refused));
    }

    private static Study checked(Path file, Study study) {
        if (!hasSignals(study.recording())) {
            study.workspace().catalogue().hide(study.review().fingerprint());
            int events = study.recording().info().annotations().size();
            study.close();
            throw new NoSignalsException(file, events);
        }
        return study;
    }

    /** Without a workspace, the reason is shown and recordings can still be looked at. */
    void withWorkspace(Consumer<Workspace> then, Runnable otherwise) {
        tasks.run(
                workspaces,
                workspace -> {
                    shell.useWorkspace(workspace);
                    then.accept(workspace);
                },
                failure -> {
                    tasks.fail(new ProblemException(
                            Messages.VIEWER.get("open.noWorkspace", Tasks.inWords(failure)), failure));
                    otherwise.run();
                });
    }

    /** Drops whatever is still being opened. */
    void forget() {
        requests.drop();
    }

    private void preview(Latest.Request request, Recording recording, Runnable then) {
        if (request.isWanted()) {
            shell.preview(recording, then);
        } else {
            tasks.write(recording::close);
        }
    }

    private void present(Study study, boolean wanted) {
        if (wanted) {
            shell.present(study);
        } else {
            tasks.write(study::close);
        }
    }
}
