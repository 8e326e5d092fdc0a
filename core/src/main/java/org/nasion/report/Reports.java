package org.nasion.report;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.nasion.base.Digests;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.review.Documents;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.study.Study;

/** One study's report: its draft, and the versions that have been signed. These calls use the disk; any thread may make them. */
public final class Reports {
    private static final String DRAFT = "report/draft";
    private static final String SIGNED = "report/signed/";

    private final Study study;
    private final Documents documents;
    private final Composer composer;
    private final Map<String, Report> sealed = new ConcurrentHashMap<>();

    public Reports(Study study) {
        this.study = study;
        documents = study.review().documents();
        composer = new Composer(study);
    }

    /** After signing, and until an amendment is begun, this is the draft that was signed. */
    public Draft draft() {
        return inForce(parse(documents.read(DRAFT).orElse("")));
    }

    /** Every signed version, oldest first. */
    public List<Report> signed() {
        return documents.names(SIGNED).stream()
                .map(name -> sealed.computeIfAbsent(
                        name, unused -> StoredJson.read(documents.read(name).orElse(""), Report.class)))
                .sorted(Comparator.comparingInt(Report::version))
                .toList();
    }

    /** The signed version that stands; empty before signing and while an amendment is being written. */
    public Optional<Report> standing() {
        return standing(draft());
    }

    /** The signed version that stands, else the draft with the facts as they are now. */
    public Report current(Progress progress) {
        Draft draft = draft();
        return standing(draft).orElseGet(() -> composer.compose(draft, signatures(), progress));
    }

    /** Whether decisions have changed what the report would say since it was signed. */
    public boolean isOutdated(Report report) {
        return !report.facts().reviewDigest().equals(new Findings(study.review().marks()).digest());
    }

    /**
     * Changes the stored draft, with no other process coming between.
     *
     * @throws ProblemException when the report is signed
     */
    public void edit(UnaryOperator<Draft> change) {
        update(draft -> {
            refuseIfSigned(draft);
            return change.apply(draft);
        });
    }

    /** Opens the signed report for changes, which become its next version. */
    public void amend(String reason) {
        if (reason.isBlank()) {
            throw new ProblemException("An amendment needs a reason");
        }
        update(draft -> draft.asVersion(
                latest().orElseThrow(() ->
                                        new ProblemException("The report is not signed, so there is nothing to amend"))
                                .version()
                        + 1,
                reason.strip()));
    }

    /** Drops an unsigned amendment, so that the last signed version stands again. */
    public void discardAmendment() {
        update(draft -> latest().flatMap(this::draftOf).orElse(draft));
    }

    /** Freezes the report as it is now, with its facts and EEG pages, under the reader's name. */
    public Report sign(String reader, Progress progress) {
        if (reader.isBlank()) {
            throw new ProblemException("Signing needs the reader's name");
        }
        Draft draft = draft();
        refuseIfSigned(draft);
        if (draft.textOf(Part.IMPRESSION).isBlank()) {
            throw new ProblemException("The report has no impression. The reader writes one before signing");
        }
        Report unsigned = composer.compose(draft, signatures(), progress);
        OffsetDateTime now =
                OffsetDateTime.now(java.time.ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
        Report report = unsigned.signedWith(new Signature(
                unsigned.version(), new Reviewer(reader, Role.NEUROLOGIST).name(), now, draft.amendmentReason()));
        String frozen = StoredJson.write(report);
        update(stored -> {
            if (!stored.equals(draft)) {
                throw new ProblemException(
                        "The report was changed elsewhere while it was being signed. Read it again, then sign");
            }
            refuseIfSigned(stored);
            documents.seal(SIGNED + report.version(), frozen);
            documents.write(signedDraft(report.version()), StoredJson.write(stored));
            return stored;
        });
        return report;
    }

    /** The heading that the report and single pages carry now. */
    public Heading heading() {
        return composer.heading(draft());
    }

    /** The names and identifiers that were typed into the report, which the recording and the reviewers' list may not know. */
    public List<String> identifiers() {
        List<Report> versions = signed();
        Stream<String> headings = Stream.concat(
                        Stream.of(heading()), versions.stream().map(Report::heading))
                .flatMap(heading ->
                        Stream.of(heading.patient().name(), heading.patient().id()));
        return Stream.concat(
                        headings,
                        versions.stream()
                                .flatMap(report -> report.signatures().stream())
                                .map(Signature::reader))
                .distinct()
                .toList();
    }

    /** Reads a page with its marks as they are now. */
    public EegPage read(ChosenPage page) {
        return PageCapture.read(study, page);
    }

    private void update(UnaryOperator<Draft> change) {
        documents.change(DRAFT, text -> {
            Draft stored = parse(text);
            Draft draft = inForce(stored);
            if (!draft.equals(stored)) {
                documents.write("superseded/" + DRAFT + "~" + Digests.hex(text, 8), text);
            }
            return StoredJson.write(change.apply(draft));
        });
    }

    /** A review file can bring a signed version that this workspace's own draft never led to. The signed one prevails. */
    private Draft inForce(Draft stored) {
        return standing(stored).flatMap(this::draftOf).orElse(stored);
    }

    private Optional<Draft> draftOf(Report signed) {
        return documents.read(signedDraft(signed.version())).map(Reports::parse);
    }

    private Optional<Report> latest() {
        return signed().stream().reduce((earlier, later) -> later);
    }

    private Optional<Report> standing(Draft draft) {
        return latest().filter(report -> report.version() >= draft.version());
    }

    private List<Signature> signatures() {
        return latest().map(Report::signatures).orElse(List.of());
    }

    private void refuseIfSigned(Draft draft) {
        if (standing(draft).isPresent()) {
            throw new ProblemException("The report is signed. To change it, begin an amendment");
        }
    }

    private static String signedDraft(int version) {
        return "report/draft-of/" + version;
    }

    private static Draft parse(String text) {
        return text.isEmpty() ? Draft.EMPTY : StoredJson.read(text, Draft.class);
    }
}
