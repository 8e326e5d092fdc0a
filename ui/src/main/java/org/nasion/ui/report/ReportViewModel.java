package org.nasion.ui.report;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javax.print.PrintService;
import org.nasion.recording.Patient;
import org.nasion.report.ChosenPage;
import org.nasion.report.Department;
import org.nasion.report.Draft;
import org.nasion.report.PageSettings;
import org.nasion.report.Part;
import org.nasion.report.Report;
import org.nasion.report.Reports;
import org.nasion.report.Stationery;
import org.nasion.report.pdf.Printers;
import org.nasion.study.Study;
import org.nasion.ui.feature.Job;
import org.nasion.ui.feature.Tasks;

/** The report editor: what the reader types is saved at once, and the preview follows. */
final class ReportViewModel {
    /**
     * What is stored, as last read.
     *
     * @param signed by label
     * @param locked whether a signed version stands, or nothing has been read yet
     */
    record Stored(
            Draft draft, Patient patient, Map<String, Report> signed, Optional<Report> standing, boolean locked) {}

    private final Reports reports;
    private final Stationery stationery;
    private final Tasks tasks;
    private final Supplier<PageSettings> display;
    private final SigningViewModel signing;
    private final Autosave autosave;
    private final LinesViewModel lines =
            new LinesViewModel((key, change) -> edit(key, draft -> draft.withEntries(change)));
    private final PreviewViewModel preview;
    private final Map<Part, StringProperty> texts = new EnumMap<>(Part.class);
    private final ReadOnlyObjectWrapper<Stored> stored =
            new ReadOnlyObjectWrapper<>(new Stored(Draft.EMPTY, Patient.UNKNOWN, Map.of(), Optional.empty(), true));
    private final ObservableList<Stationery.Phrase> phrases = FXCollections.observableArrayList();
    private final Patient recordedPatient;
    private long edits;
    private boolean loading;

    ReportViewModel(Study study, Tasks tasks, Supplier<PageSettings> display) {
        this.tasks = tasks;
        this.display = display;
        reports = new Reports(study);
        signing = new SigningViewModel(this, reports, study.workspace().reviewers(), tasks);
        stationery = new Stationery(study.workspace());
        recordedPatient = study.recording().info().patient();
        preview = new PreviewViewModel(reports, stationery, tasks);
        autosave = new Autosave(reports, tasks, preview::invalidate);
        autosave.stateProperty().addListener((property, was, now) -> {
            if (now instanceof Autosave.Failed) {
                reload();
            }
        });
        for (Part part : Part.values()) {
            StringProperty text = new SimpleStringProperty("");
            text.addListener((property, was, now) -> edit(part, draft -> draft.withText(part, now)));
            texts.put(part, text);
        }
    }

    PreviewViewModel preview() {
        return preview;
    }

    LinesViewModel lines() {
        return lines;
    }

    StringProperty text(Part part) {
        return Objects.requireNonNull(texts.get(part));
    }

    ReadOnlyObjectProperty<Stored> storedProperty() {
        return stored.getReadOnlyProperty();
    }

    Stored stored() {
        return stored.get();
    }

    ReadOnlyObjectProperty<Autosave.State> savingProperty() {
        return autosave.stateProperty();
    }

    ObservableList<Stationery.Phrase> phrases() {
        return phrases;
    }

    /** Reads the draft again, since a script may have changed it, and notes the display settings that the reader uses. */
    void open() {
        PageSettings settings = display.get();
        tasks.write(stationery::phrases, phrases::setAll);
        change(
                () -> {
                    if (reports.standing().isEmpty()
                            && !settings.equals(reports.draft().settings())) {
                        reports.edit(draft -> draft.withSettings(settings));
                    }
                },
                () -> {});
    }

    /** Goes on once everything typed is on the disk. */
    void whenSaved(Runnable then) {
        autosave.flush(then);
    }

    void addPage(ChosenPage page) {
        change(
                () -> reports.edit(draft -> draft.pages().stream().anyMatch(page::showsSameAs)
                        ? draft
                        : draft.withPage(page).withSettings(page.settings())),
                () -> tasks.say(ReportFeature.TEXT.get(
                        "page.added", stored().draft().pages().size())));
    }

    void removePage(ChosenPage page) {
        whenSaved(() -> change(draft -> draft.withoutPage(page)));
    }

    void setCaption(ChosenPage page, String caption) {
        edit(
                page.withCaption(""),
                draft -> draft.pages().stream().anyMatch(page::showsSameAs)
                        ? draft.withPage(page.withCaption(caption))
                        : draft);
    }

    void setFitPages(boolean fit) {
        change(draft -> draft.withFitPages(fit));
    }

    void setPatient(Patient patient) {
        change(draft -> draft.withPatient(patient));
    }

    void withDepartment(BiConsumer<Department, Boolean> then) {
        tasks.write(
                () -> Map.entry(stationery.department(), stationery.onlyNeurologistsSign()),
                read -> then.accept(read.getKey(), read.getValue()));
    }

    void setDepartment(Department department, boolean onlyNeurologistsSign) {
        change(
                () -> {
                    stationery.setDepartment(department);
                    stationery.setOnlyNeurologistsSign(onlyNeurologistsSign);
                },
                () -> {});
    }

    /** Goes on with the signed versions as they are stored now. */
    void withVersions(Consumer<Map<String, Report>> then) {
        tasks.write(reports::signedByLabel, then);
    }

    /** Prints the version that the preview shows. */
    void print(PrintService printer, int copies) {
        String label =
                preview.visibleProperty().get() ? preview.earlierProperty().get() : "";
        whenSaved(() -> tasks.start(
                ReportFeature.TEXT.get("print.working"),
                progress -> {
                    Printers.print(preview.pdfOf(label, progress.part(0, 0.5)), printer, copies, progress.part(0.5, 1));
                    return printer.getName();
                },
                name -> tasks.say(ReportFeature.TEXT.get("print.done", name))));
    }

    void keepPhrase(Stationery.Phrase phrase) {
        changePhrases(() -> stationery.addPhrase(phrase));
    }

    void dropPhrase(Stationery.Phrase phrase) {
        changePhrases(() -> stationery.removePhrase(phrase));
    }

    SigningViewModel signing() {
        return signing;
    }

    /** Nothing can be typed until the job has ended, and then what is stored is shown. */
    void lockDuring(Job job) {
        if (job.runningProperty().get()) {
            stored.set(new Stored(stored().draft(), stored().patient(), stored().signed(), Optional.empty(), true));
            job.runningProperty().addListener((property, was, now) -> reload());
        } else {
            reload();
        }
    }

    /** Edits that were refused because the report had been signed elsewhere go into the amendment. */
    void amend(String reason) {
        change(() -> reports.amend(reason), () -> whenSaved(() -> {}));
    }

    void discardAmendment() {
        autosave.forget();
        change(reports::discardAmendment, () -> {});
    }

    private void changePhrases(Runnable change) {
        tasks.write(
                () -> {
                    change.run();
                    return stationery.phrases();
                },
                phrases::setAll);
    }

    private void edit(Object key, UnaryOperator<Draft> change) {
        if (!loading) {
            edits++;
            autosave.edit(key, change);
        }
    }

    /** Shows what is stored, which an import or another process may have changed. */
    void reload() {
        change(() -> {}, () -> {});
    }

    private void change(UnaryOperator<Draft> edit) {
        change(() -> reports.edit(edit), () -> {});
    }

    /** Does the work in its turn, then shows what is stored. */
    private void change(Runnable work, Runnable then) {
        long editsBefore = edits;
        tasks.write(
                () -> {
                    work.run();
                    Draft draft = reports.draft();
                    Optional<Report> standing = reports.standing();
                    return new Stored(
                            draft,
                            Objects.requireNonNullElse(draft.patient(), recordedPatient),
                            reports.signedByLabel(),
                            standing,
                            standing.isPresent());
                },
                read -> {
                    // What was typed meanwhile, or could not be saved, is newer than what was read.
                    if (edits == editsBefore && autosave.isIdle()) {
                        lines.load(read.draft().entries());
                    }
                    show(read, part -> edits == editsBefore && !autosave.isWaiting(part));
                    then.run();
                });
    }

    private void show(Stored read, Predicate<Part> replaceText) {
        loading = true;
        Arrays.stream(Part.values())
                .filter(replaceText)
                .forEach(part -> text(part).set(read.draft().textOf(part)));
        stored.set(read);
        loading = false;
        preview.invalidate();
    }
}
