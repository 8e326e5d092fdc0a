package org.nasion.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.nasion.base.Digests;
import org.nasion.review.Documents;
import org.nasion.review.Review;
import org.nasion.review.Workspace;

/**
 * Keeps a report among its recording's documents. A merge lets the later of two texts of one name stand, so all that belongs
 * to a signed version is named for its signature, and another reader's can never take its place.
 */
final class ReportStore {
    private static final String DRAFT = "report/draft";
    private static final String SIGNED = "report/signed/";
    private static final String DRAFT_OF = "report/draft-of/";
    private static final String AMENDMENT_OF = "report/amendment-of/";
    private static final String SUPERSEDED = "superseded/";
    /** Among the workspace's own documents, which do not travel. */
    private static final String SIGNED_HERE = "report/signed-here/";

    private final Documents documents;
    private final Documents workspace;
    private final Map<String, Report> sealed = new ConcurrentHashMap<>();
    private final Map<String, Report> byDigest = new ConcurrentHashMap<>();

    ReportStore(Workspace workspace, Review review) {
        documents = review.documents();
        this.workspace = workspace.documents();
    }

    SignedVersions versions() {
        return new SignedVersions(documents.names(SIGNED).stream()
                .map(name -> {
                    Report report = sealed.computeIfAbsent(name, this::readSealed);
                    boolean here = workspace
                            .read(SIGNED_HERE + report.lastSignature().key())
                            .isPresent();
                    return new SignedVersions.Stored(report, here, !name.contains("~"));
                })
                .toList());
    }

    /** A version that has come back under another name is the same object, and so counts once. */
    private Report readSealed(String name) {
        String text = documents.read(name).orElse("");
        return byDigest.computeIfAbsent(Digests.hex(text, 32), unused -> StoredJson.read(text, Report.class));
    }

    /** Before signing, the draft; then the latest version's own, until an amendment of that version is begun. */
    Draft draft(SignedVersions versions) {
        Report latest = versions.latest().orElse(null);
        if (latest == null) {
            return read(DRAFT).orElse(Draft.EMPTY);
        }
        // 0.1.0 kept an amendment under the draft's name, which does not say whose version it amends.
        return read(AMENDMENT_OF + latest.lastSignature().key())
                .or(() -> read(DRAFT).filter(draft -> versions.isOneLine()))
                .filter(draft -> draft.version() == latest.version() + 1)
                .orElseGet(() -> draftOf(latest));
    }

    /** 0.1.0 named it by its number, so a merge may have put another reader's in its place. */
    Draft draftOf(Report signed) {
        String numbered = DRAFT_OF + signed.version();
        return read(DRAFT_OF + signed.lastSignature().key())
                .or(() -> Stream.concat(Stream.of(numbered), documents.names(SUPERSEDED + numbered + "~").stream())
                        .flatMap(name -> read(name).stream())
                        .filter(draft -> draft.text().equals(signed.text())
                                && (draft.patient() == null
                                        || draft.patient()
                                                .equals(signed.heading().patient())))
                        .findFirst())
                .orElseGet(() -> new Draft(
                        signed.version(),
                        "",
                        signed.text(),
                        signed.heading().patient(),
                        null,
                        List.of(),
                        signed.fitPages()));
    }

    /** Stores what the function makes of the draft, with no other process coming between. */
    void update(BiFunction<Draft, SignedVersions, Draft> change) {
        documents.change(DRAFT, first -> {
            SignedVersions versions = versions();
            String changed = StoredJson.write(change.apply(draft(versions), versions));
            Report latest = versions.latest().orElse(null);
            if (latest == null) {
                return changed;
            }
            documents.write(AMENDMENT_OF + latest.lastSignature().key(), changed);
            return first;
        });
    }

    /** Only within {@link #update}. */
    void seal(Report report, String frozen, Draft draft) {
        String key = report.lastSignature().key();
        String name = SIGNED + report.version();
        documents.seal(documents.read(name).isEmpty() ? name : name + "~" + key, frozen);
        documents.write(DRAFT_OF + key, StoredJson.write(draft));
        workspace.write(SIGNED_HERE + key, "1");
    }

    private Optional<Draft> read(String name) {
        return documents.read(name).filter(text -> !text.isEmpty()).map(text -> StoredJson.read(text, Draft.class));
    }
}
