package org.nasion.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.recording.Patient;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Times;
import org.nasion.report.ChosenPage;
import org.nasion.report.Department;
import org.nasion.report.Draft;
import org.nasion.report.Part;
import org.nasion.report.Report;
import org.nasion.report.Reports;
import org.nasion.report.Signature;
import org.nasion.report.Stationery;
import org.nasion.report.Wording;
import org.nasion.report.form.Entries;
import org.nasion.review.Reviewer;
import org.nasion.review.Reviewers;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        sortOptions = false,
        description =
                "Writes, signs or amends a recording's report, and prints its state. 'export --out x.pdf' prints it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The recording.")
    Path file;

    @Option(names = "--history", paramLabel = "TEXT", description = "Replaces the history.")
    @Nullable
    String history;

    @Option(
            names = "--technical",
            paramLabel = "TEXT",
            description = "Follows the technical facts that Nasion fills in.")
    @Nullable
    String technical;

    @Option(names = "--description", paramLabel = "TEXT", description = "Follows the EEG facts that Nasion fills in.")
    @Nullable
    String description;

    @Option(names = "--impression", paramLabel = "TEXT", description = "Replaces the impression, which signing needs.")
    @Nullable
    String impression;

    @Option(names = "--correlation", paramLabel = "TEXT", description = "Replaces the clinical correlation.")
    @Nullable
    String correlation;

    @Option(
            names = "--page",
            split = ",",
            paramLabel = "SECONDS",
            description = "Attaches 8 s of EEG from each time, in place of the pages chosen before.")
    List<Double> pageSeconds = new ArrayList<>();

    @Option(names = "--patient-name", paramLabel = "NAME", description = "In place of what the file says.")
    @Nullable
    String patientName;

    @Option(names = "--patient-id", paramLabel = "ID", description = "In place of what the file says.")
    @Nullable
    String patientId;

    @Option(names = "--birth-date", paramLabel = "YYYY-MM-DD", description = "In place of what the file says.")
    @Nullable
    LocalDate birthDate;

    @Option(
            names = "--department",
            paramLabel = "NAME",
            description = "The heading of this workspace's reports, from now on.")
    @Nullable
    String department;

    @Option(
            names = "--address",
            paramLabel = "TEXT",
            description = "The lines under the department's name, from now on.")
    @Nullable
    String address;

    @Option(names = "--amend", paramLabel = "REASON", description = "Opens a signed report for changes.")
    @Nullable
    String amendmentReason;

    @Option(
            names = "--sign",
            paramLabel = "READER",
            description = "Signs after any changes, and freezes this version. It warns of what is still open.")
    @Nullable
    String reader;

    @Option(
            names = "--require-neurologist",
            negatable = true,
            description = "Whether --sign takes only a reviewer who is known as a neurologist, from now on.")
    @Nullable
    Boolean onlyNeurologists;

    @Mixin
    ReportLineOptions lineOptions;

    @Mixin
    RecordingOptions recordingOptions;

    @Override
    public Integer call() {
        try (Workspace workspace = Workspaces.open(err());
                Study study = Study.open(workspace, file, recordingOptions.options())) {

            Reports reports = new Reports(study);
            try {
                change(study, reports);
            } catch (ProblemException e) {
                throw new ProblemException(file + ": " + e.getMessage(), e);
            }
            print(reports);
            lineOptions.print(reports, out(), Progress.NONE);
        }
        return 0;
    }

    private void change(Study study, Reports reports) {
        RecordingInfo info = study.recording().info();
        List<ChosenPage> pages =
                pageSeconds.stream().map(seconds -> pageAt(seconds, info)).toList();
        Optional<UnaryOperator<Entries>> entries = lineOptions.change(reports, Progress.NONE);
        if (onlyNeurologists != null) {
            new Stationery(study.workspace()).setOnlyNeurologistsSign(onlyNeurologists);
        }
        if (department != null || address != null) {
            Stationery stationery = new Stationery(study.workspace());
            Department old = stationery.department();
            stationery.setDepartment(new Department(
                    Objects.requireNonNullElse(department, old.name()),
                    Objects.requireNonNullElse(address, old.address()),
                    old.paper()));
        }
        if (amendmentReason != null) {
            reports.amend(amendmentReason);
        }
        if (!texts().isEmpty() || !pages.isEmpty() || changesPatient() || entries.isPresent()) {
            reports.edit(draft -> edited(draft, pages, info.patient()).withEntries(entries.orElse(same -> same)));
        }
        if (reader != null) {
            List<String> warnings = new ArrayList<>();
            reports.sign(reader, warnings::addAll, progress("Signing"));
            Reviewers reviewers = study.workspace().reviewers();
            Reviewer signer = reviewers.named(reader);
            if (signer.role() != Role.NEUROLOGIST && reviewers.all().contains(signer)) {
                warnings.add(signer.name() + " is known here as a technician.");
            }
            warnings.forEach(warning -> err().println("Warning: " + warning.replaceAll("\\p{Cc}+", " ")));
        }
    }

    private Draft edited(Draft stored, List<ChosenPage> pages, Patient recorded) {
        Draft draft = stored;
        for (Map.Entry<Part, String> text : texts().entrySet()) {
            draft = draft.withText(text.getKey(), text.getValue());
        }
        if (!pages.isEmpty()) {
            draft = draft.withPages(pages);
        }
        if (changesPatient()) {
            Patient old = Objects.requireNonNullElse(draft.patient(), recorded);
            draft = draft.withPatient(new Patient(
                    Objects.requireNonNullElse(patientId, old.id()),
                    Objects.requireNonNullElse(patientName, old.name()),
                    old.sex(),
                    birthDate == null ? old.birthDate() : birthDate));
        }
        return draft;
    }

    private boolean changesPatient() {
        return patientName != null || patientId != null || birthDate != null;
    }

    private Map<Part, String> texts() {
        List<@Nullable String> given = Arrays.asList(history, technical, description, impression, correlation);
        Map<Part, String> texts = new EnumMap<>(Part.class);
        Iterator<@Nullable String> next = given.iterator();
        for (Part part : Part.values()) {
            Optional.ofNullable(next.next()).ifPresent(text -> texts.put(part, text));
        }
        return texts;
    }

    private static ChosenPage pageAt(double seconds, RecordingInfo info) {
        double length = Times.seconds(info.durationMicros());
        if (!(seconds >= 0 && seconds < length)) {
            throw new ProblemException(
                    "--page " + seconds + " is outside the recording, which lasts " + Wording.number(length) + " s");
        }
        return ChosenPage.from(Times.micros(seconds), info, "");
    }

    private void print(Reports reports) {
        reports.signedByLabel().forEach((label, report) -> {
            Signature signature = report.lastSignature();
            out().println("Version " + label + ": signed by " + signature.reader() + " at " + signature.time()
                    + (signature.account().isEmpty() ? "" : " (login " + signature.account() + ")"));
        });
        reports.conflicts().forEach(err()::println);
        Optional<Report> standing = reports.standing();
        if (standing.isEmpty()) {
            out().println("Version " + reports.draft().version() + ": DRAFT");
        } else if (reports.isOutdated(standing.get())) {
            err().println("Decisions have changed since the report was signed; --amend takes them in.");
        }
    }
}
