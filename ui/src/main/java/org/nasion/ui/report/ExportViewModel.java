package org.nasion.ui.report;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.clip.ClipList;
import org.nasion.display.reduction.Reduction;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Exporter;
import org.nasion.exchange.Exports;
import org.nasion.exchange.FileNames;
import org.nasion.exchange.PageExporter;
import org.nasion.exchange.ReportExporter;
import org.nasion.exchange.SignalExporter;
import org.nasion.exchange.SourceGuard;
import org.nasion.exchange.TrendsExporter;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.ChosenPage;
import org.nasion.report.Paper;
import org.nasion.report.pdf.SigningKey;
import org.nasion.study.Study;
import org.nasion.ui.Messages;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.RecordingClock;
import org.nasion.ui.feature.Tasks;

/** The Export dialog's choices, the checks before writing, and the writing. */
final class ExportViewModel {
    private static final Messages TEXT = ReportFeature.TEXT;
    private static final int ANONYMOUS_DIGITS = 8;
    private static final long HALF_A_DAY_MICROS = 12 * 3600 * Times.SECOND;

    /** How much of the signal goes into an EDF or BDF. */
    enum Extent {
        WHOLE,
        RANGE,
        AROUND_MARKS,
        CLIPS
    }

    /**
     * An export that has passed the checks, and what a person must agree to first.
     *
     * @param texts the free text of a de-identified export
     */
    record Plan(
            Path target, Exports exports, Deidentification deidentification, boolean replaces, List<String> texts) {}

    final ObjectProperty<ExportFormat> format = new SimpleObjectProperty<>(ExportFormat.REPORT);
    final ObjectProperty<Paper> paper;
    final BooleanProperty fitPage = new SimpleBooleanProperty(true);
    /** The label of a signed version; empty for the current report. */
    final StringProperty version = new SimpleStringProperty("");

    final BooleanProperty withKey = new SimpleBooleanProperty();
    final StringProperty keyFile = new SimpleStringProperty("");
    final StringProperty keyPassword = new SimpleStringProperty("");
    final ObjectProperty<Extent> extent = new SimpleObjectProperty<>(Extent.WHOLE);
    final StringProperty from;
    final StringProperty to;
    final StringProperty marginSeconds = new SimpleStringProperty("10");
    final StringProperty clipSize = new SimpleStringProperty("");
    final BooleanProperty confirmedOnly = new SimpleBooleanProperty();
    /** The kinds that the page has reduced, or else all. */
    final BooleanProperty reduce = new SimpleBooleanProperty();

    final BooleanProperty deidentify = new SimpleBooleanProperty();
    final StringProperty folder = new SimpleStringProperty("");
    final StringProperty name = new SimpleStringProperty("");

    private final Study study;
    private final Tasks tasks;
    private final Consumer<Runnable> whenDraftSaved;
    private final ChosenPage page;
    private final RecordingClock clock;

    ExportViewModel(
            Study study,
            Tasks tasks,
            Consumer<Runnable> whenDraftSaved,
            ChosenPage page,
            Span range,
            Paper usualPaper) {
        this.study = study;
        this.tasks = tasks;
        this.whenDraftSaved = whenDraftSaved;
        this.page = page;
        clock = new RecordingClock(study.recording().info());
        paper = new SimpleObjectProperty<>(usualPaper);
        from = new SimpleStringProperty(clock.time(range.startMicros()));
        to = new SimpleStringProperty(
                clock.time(Math.min(range.endMicros(), study.recording().info().durationMicros())));
        format.addListener((property, was, now) -> suggestName());
        extent.addListener((property, was, now) -> measureClips());
        format.addListener((property, was, now) -> measureClips());
        deidentify.addListener((property, was, now) -> suggestName());
        suggestName();
    }

    /** Checks the choices against the disk, and writes nothing. */
    void plan(Consumer<Plan> then, Consumer<String> refused) {
        try {
            Path target = target();
            Supplier<Exports> exports = exports();
            boolean anonymous = deidentify.get();
            Runnable check = () -> tasks.run(
                    () -> checked(target, exports.get(), anonymous),
                    then,
                    failure -> refused.accept(Tasks.inWords(failure)));
            if (format.get().isReport()) {
                whenDraftSaved.accept(check);
            } else {
                check.run();
            }
        } catch (ProblemException wrong) {
            refused.accept(Tasks.inWords(wrong));
        }
    }

    /**
     * Writes in the background.
     *
     * @param approved from each of the plan's texts to what may be written
     * @param then hears the notices, once the file is whole
     */
    Job write(Plan plan, Map<String, String> approved, Consumer<List<String>> then) {
        return tasks.start(
                TEXT.get("export.working", plan.target().getFileName()),
                progress -> plan.exports()
                        .write(study, plan.target(), plan.deidentification().checked(approved), progress),
                notices -> {
                    tasks.say(TEXT.get("export.done", plan.target()));
                    then.accept(notices);
                });
    }

    private void measureClips() {
        if (extent.get() == Extent.CLIPS) {
            tasks.run(
                    new ClipList(study)::summary,
                    clips -> clipSize.set(
                            ClipExport.sizeOf(clips, study.recording().info(), format.get() == ExportFormat.BDF)));
        }
    }

    /** A recording's file name often holds the patient's. */
    private void suggestName() {
        String stem = deidentify.get()
                ? "eeg-" + Digests.hex(study.review().fingerprint(), ANONYMOUS_DIGITS)
                : study.file().map(FileNames::stem).orElse("demo");
        name.set(format.get()
                .fileName(format.get().isPage() ? stem + "_" + page.span().startMicros() / Times.SECOND + "s" : stem));
    }

    private Path target() {
        String typed = name.get().strip();
        if (typed.isEmpty() || folder.get().isBlank()) {
            throw new ProblemException(TEXT.get("export.noName"));
        }
        String ending = "." + format.get().extension();
        try {
            return Path.of(folder.get().strip())
                    .toAbsolutePath()
                    .resolve(typed.toLowerCase(Locale.ROOT).endsWith(ending) ? typed : typed + ending);
        } catch (InvalidPathException e) {
            throw new ProblemException(TEXT.get("export.badName", typed), e);
        }
    }

    /** The choices are read now; what needs the disk is left to the supplier. */
    private Supplier<Exports> exports() {
        if (format.get().isReport()) {
            return report();
        }
        String extension = format.get().extension();
        if (format.get() == ExportFormat.TRENDS) {
            return () -> Exports.STANDARD.with(extension, new TrendsExporter());
        }
        Exports exports = format.get().isPage()
                ? Exports.STANDARD.with(extension, new PageExporter(page, paper.get(), fitPage.get()))
                : format.get().holdsSignals() ? Exports.STANDARD.with(extension, signals()) : Exports.STANDARD;
        return () -> exports;
    }

    private Supplier<Exports> report() {
        Paper size = paper.get();
        String label = version.get();
        Optional<Path> key = withKey.get() ? Optional.of(keyPath()) : Optional.empty();
        char[] password = keyPassword.get().toCharArray();
        return () -> ReportExporter.of(
                        size,
                        label,
                        key.map(file -> SigningKey.read(file, password)).orElse(null))
                .addedTo(Exports.STANDARD);
    }

    private Path keyPath() {
        if (keyFile.get().isBlank() || deidentify.get()) {
            throw new ProblemException(TEXT.get(deidentify.get() ? "export.keyIdentifies" : "export.noKey"));
        }
        try {
            return Path.of(keyFile.get().strip());
        } catch (InvalidPathException e) {
            throw new ProblemException(TEXT.get("export.badName", keyFile.get()), e);
        }
    }

    private Exporter signals() {
        Reduction shown = Objects.requireNonNullElse(page.settings().reduction(), Reduction.ALL);
        Reduction reduction = reduce.get() ? new Reduction(shown.kinds(), Reduction.View.REDUCED) : Reduction.OFF;
        return switch (extent.get()) {
            case WHOLE -> new SignalExporter(null, null, confirmedOnly.get(), reduction);
            case CLIPS -> new SignalExporter(null, null, confirmedOnly.get(), reduction).ofClips();
            case RANGE -> new SignalExporter(range(), null, confirmedOnly.get(), reduction);
            case AROUND_MARKS -> new SignalExporter(null, margin(), confirmedOnly.get(), reduction);
        };
    }

    private Span range() {
        long start = clock.parse(from.get(), page.span().startMicros());
        long end = clock.parse(to.get(), start + HALF_A_DAY_MICROS);
        if (end <= start) {
            throw new ProblemException(TEXT.get("extent.backwards"));
        }
        return new Span(start, end);
    }

    private long margin() {
        String typed = marginSeconds.get().strip().replace(',', '.');
        if (!typed.matches("\\d{1,5}(\\.\\d{1,2})?")) {
            throw new ProblemException(TEXT.get("extent.badMargin", marginSeconds.get()));
        }
        return Times.micros(Double.parseDouble(typed));
    }

    private Plan checked(Path target, Exports exports, boolean anonymous) {
        Path parent = Objects.requireNonNull(target.getParent());
        if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
            throw new ProblemException(
                    parent, TEXT.get(Files.isDirectory(parent) ? "export.readOnly" : "export.noFolder"));
        }
        SourceGuard.check(study, target);
        Deidentification deidentification = anonymous ? Deidentification.of(study) : Deidentification.OFF;
        return new Plan(
                target,
                exports,
                deidentification,
                Files.exists(target),
                anonymous ? exports.textsToCheck(study, target, deidentification) : List.of());
    }
}
