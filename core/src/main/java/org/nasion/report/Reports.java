package org.nasion.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.display.naming.ElectrodeNames;
import org.nasion.recording.Patient;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.form.Template;
import org.nasion.report.form.Topic;
import org.nasion.review.Review;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.study.Study;

/** One study's report: its draft, and the versions that have been signed. These calls use the disk; any thread may make them. */
public final class Reports {
    /**
     * A report with what its editor needs.
     *
     * @param lines as Nasion fills them in, before the reader's edits; of a signed report, as they print
     * @param open what the reader should know before signing
     */
    @Internal
    public record Proof(Report report, List<Line> lines, List<String> open) {}

    private final Study study;
    private final ReportStore store;
    private final Composer composer;

    public Reports(Study study) {
        this.study = study;
        store = new ReportStore(study.workspace(), study.review());
        composer = new Composer(study);
    }

    /** After signing, and until an amendment is begun, this is the draft that was signed. */
    public Draft draft() {
        return shown(store.draft(store.versions()), HiddenPatient::in);
    }

    /** Every signed version, oldest first. Those in conflict are among them. */
    public List<Report> signed() {
        return List.copyOf(signedByLabel().values());
    }

    /** Every signed version by what it is called: "1", "2", or "1b" for one that was signed elsewhere beside version 1. */
    @Internal
    public Map<String, Report> signedByLabel() {
        Map<String, Report> versions = store.versions().byLabel();
        versions.replaceAll((label, report) -> shown(report));
        return versions;
    }

    /** The signed version that stands, or stood until the open amendment was begun. */
    @Internal
    public Optional<Report> latest() {
        return store.versions().latest().map(this::shown);
    }

    /** Whether a later version stands in place of this one. */
    @Internal
    public boolean isReplaced(Report signed) {
        SignedVersions versions = store.versions();
        return versions.latest()
                .filter(latest -> SignedVersions.replaces(latest, signed))
                .isPresent();
    }

    /** A sentence for each version that was signed elsewhere without sight of the latest one, until an amendment settles it. */
    @Internal
    public List<String> conflicts() {
        return conflictsAmong(store.versions());
    }

    /** The impression of a review's latest signed version, for a study that is not open. */
    @Internal
    public static Optional<String> signedImpression(Workspace workspace, Review review) {
        return new ReportStore(workspace, review)
                .versions()
                .latest()
                .map(report -> report.text().getOrDefault(Part.IMPRESSION, ""));
    }

    /** {@link #conflicts}, for after a merge. A version that cannot be read is told of, since the merge is done. */
    @Internal
    public static List<String> conflictsOf(Workspace workspace, Review review) {
        try {
            return conflictsAmong(new ReportStore(workspace, review).versions());
        } catch (ProblemException unreadable) {
            return List.of(unreadable.getMessage() + ".");
        }
    }

    private static List<String> conflictsAmong(SignedVersions versions) {
        return versions.byLabel().entrySet().stream()
                .filter(entry -> versions.rivals().contains(entry.getValue()))
                .map(entry -> {
                    Signature own = versions.latest().orElseThrow().lastSignature();
                    return "Signed reports conflict: version " + own.version() + " by " + own.reader()
                            + " stands here, and "
                            + entry.getValue().lastSignature().reader() + " signed another, which is kept as version "
                            + entry.getKey() + ". Read both; an amendment settles it.";
                })
                .toList();
    }

    /** The signed version that stands; empty before signing and while an amendment is being written. */
    public Optional<Report> standing() {
        SignedVersions versions = store.versions();
        return standing(store.draft(versions), versions).map(this::shown);
    }

    /** The signed version that stands, else the draft with the facts as they are now. */
    public Report current(Progress progress) {
        return proof(progress).report();
    }

    /** {@link #current}, with its lines and what is open. */
    @Internal
    public Proof proof(Progress progress) {
        SignedVersions versions = store.versions();
        Draft draft = store.draft(versions);
        Proof proof = standing(draft, versions)
                .map(report -> new Proof(
                        report,
                        report.content() == null ? List.of() : report.content().lines(),
                        List.of()))
                .orElseGet(() -> composer.compose(draft, versions, progress));
        return shown(proof, HiddenPatient::in);
    }

    /** The lines as Nasion would fill them in now, with that template. */
    @Internal
    public List<Line> filledLines(Template template, Progress progress) {
        return composer.compose(draft().withEntries(entries -> entries.with(template)), store.versions(), progress)
                .lines();
    }

    /** Whether decisions have changed what the report would say since it was signed. */
    public boolean isOutdated(Report report) {
        Findings findings = Findings.of(study);
        return !report.facts()
                .reviewDigest()
                .equals(report.content() == null ? findings.firstFormDigest() : composer.digest(findings));
    }

    /**
     * Changes the stored draft, with no other process coming between.
     *
     * @throws ProblemException when the report is signed
     */
    public void edit(UnaryOperator<Draft> change) {
        store.update((draft, versions) -> {
            refuseIfSigned(draft, versions);
            Draft changed = change.apply(draft);
            if (study.identity().isAnonymised() && !Objects.equals(changed.patient(), draft.patient())) {
                throw new ProblemException(
                        "This file is an anonymised copy, and shares its report with the original. Change the patient there, or ask for the earlier name back");
            }
            return changed;
        });
    }

    /** Opens the signed report for changes, which become its next version. */
    public void amend(String reason) {
        if (reason.isBlank()) {
            throw new ProblemException("An amendment needs a reason");
        }
        store.update((draft, versions) -> {
            Report latest = versions.latest()
                    .orElseThrow(() -> new ProblemException("The report is not signed, so there is nothing to amend"));
            return draft.asVersion(latest.version() + 1, reason.strip());
        });
    }

    /** Drops an unsigned amendment, so that the last signed version stands again. */
    public void discardAmendment() {
        store.update((draft, versions) -> versions.latest().map(store::draftOf).orElse(draft));
    }

    /**
     * Freezes the report as it is now, with its facts and EEG pages, under the reader's name.
     *
     * @throws ProblemException when the department lets only neurologists sign, and the reader is not known as one
     */
    public Report sign(String reader, Progress progress) {
        return sign(reader, open -> {}, progress);
    }

    /** Signs after telling what is open. The listener may refuse by throwing. */
    @Internal
    public Report sign(String reader, Consumer<List<String>> open, Progress progress) {
        if (reader.isBlank()) {
            throw new ProblemException("Signing needs the reader's name");
        }
        Reviewer known = study.workspace().reviewers().named(reader);
        if (known.role() != Role.NEUROLOGIST && new Stationery(study.workspace()).onlyNeurologistsSign()) {
            throw new ProblemException(
                    "In this department only a neurologist signs, and " + known.name() + " is not known here as one");
        }
        SignedVersions versions = store.versions();
        Draft draft = store.draft(versions);
        refuseIfSigned(draft, versions);
        if (draft.textOf(Part.IMPRESSION).isBlank()) {
            throw new ProblemException("The report has no impression. The reader writes one before signing");
        }
        Proof proof = composer.compose(draft, versions, progress);
        open.accept(shown(proof, HiddenPatient::in).open());
        List<Signature> settled =
                versions.rivals().stream().map(Report::lastSignature).toList();
        Report report = proof.report()
                .signedWith(Signature.now(
                        proof.report().version(),
                        new Reviewer(reader, known.role()).name(),
                        draft.amendmentReason(),
                        settled));
        String frozen = StoredJson.write(report);
        store.update((stored, now) -> {
            refuseIfSigned(stored, now);
            if (!stored.equals(draft) || !now.signatures().equals(versions.signatures())) {
                throw new ProblemException(
                        "The report was changed elsewhere while it was being signed. Read it again, then sign");
            }
            store.seal(report, frozen, stored);
            return stored;
        });
        return shown(report);
    }

    /** The heading that the report and single pages carry now. */
    public Heading heading() {
        return shown(composer.heading(draft()), HiddenPatient::in);
    }

    /** The names and identifiers that were typed into the report, which the recording and the reviewers' list may not know. */
    public List<String> identifiers() {
        SignedVersions stored = store.versions();
        List<Report> versions = stored.all();
        Stream<String> patients = patients(stored).flatMap(patient -> Stream.of(patient.name(), patient.id()));
        Stream<String> readers = versions.stream()
                .flatMap(report -> report.signatures().stream())
                .flatMap(signature -> Stream.of(signature.reader(), signature.account()));
        Stream<String> referrers = Stream.concat(
                Stream.ofNullable(draft().entries().edits().get(Topic.REFERRER.key()))
                        .map(Entries.Edit::text),
                versions.stream()
                        .flatMap(report -> Stream.ofNullable(report.content()))
                        .map(content -> content.textOf(Topic.REFERRER)));
        return Stream.of(patients, readers, referrers)
                .flatMap(names -> names)
                .filter(name -> !name.isBlank())
                .distinct()
                .toList();
    }

    /** Reads a page with its marks as they are now. */
    public EegPage read(ChosenPage page) {
        Findings findings = Findings.of(study);
        ElectrodeNames names = composer.electrodeNames();
        return shown(
                PageCapture.read(
                        study,
                        page,
                        names,
                        mark -> findings.titleOf(mark).naming(names).toString()),
                HiddenPatient::in);
    }

    /** Everyone whom the report names, or a file of this signal has. */
    private Stream<Patient> patients(SignedVersions versions) {
        return Stream.of(
                        Stream.of(composer.heading(store.draft(versions)).patient()),
                        versions.all().stream().map(report -> report.heading().patient()),
                        study.identity().earlierPatients().stream())
                .flatMap(patients -> patients);
    }

    private Report shown(Report report) {
        return shown(report, HiddenPatient::in);
    }

    private <T> T shown(T stored, BiFunction<HiddenPatient, T, T> hide) {
        if (!study.identity().isAnonymised()) {
            return stored;
        }
        Heading own = composer.heading(Draft.EMPTY);
        return hide.apply(new HiddenPatient(own.patient(), own.fileName(), patients(store.versions())), stored);
    }

    private static Optional<Report> standing(Draft draft, SignedVersions versions) {
        return versions.latest().filter(report -> report.version() >= draft.version());
    }

    private static void refuseIfSigned(Draft draft, SignedVersions versions) {
        if (standing(draft, versions).isPresent()) {
            throw new ProblemException("The report is signed. To change it, begin an amendment");
        }
    }
}
