package org.nasion.review;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.nasion.base.AtomicFile;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;

/**
 * A {@code .nasion} file: one recording's log, documents and analysis results, without its signals. It is a zip archive of
 * {@code review.json} and an entry for each run.
 */
public final class ReviewFile {
    private static final String CONTENT = "review.json";
    private static final int MOST_CONTENT_BYTES = 256 << 20;
    private static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    /**
     * What an import brought that the workspace lacked.
     *
     * @param recording its fingerprint
     * @param analyses how many had results that were new
     */
    public record Merged(String recording, int decisions, int analyses) {
        public String summary() {
            return decisions + " new decisions and the results of " + analyses + " analyses";
        }
    }

    private ReviewFile() {}

    public static void write(Review review, Path target) {
        write(review, ReviewContent.of(review), target);
    }

    /** Writes it with other names for the reviewers, their texts passed through a filter, and no times or documents. */
    public static void writeDeidentified(
            Review review, Path target, UnaryOperator<String> names, UnaryOperator<String> texts) {
        write(review, ReviewContent.of(review).deidentified(names, texts), target);
    }

    /** Every reason, comment and subtype that a person typed, undone ones included, as the file would hold them. */
    public static List<String> freeTexts(Review review) {
        Set<String> texts = new LinkedHashSet<>();
        ReviewContent.of(review).deidentified(name -> name, text -> {
            texts.add(text);
            return text;
        });
        return List.copyOf(texts);
    }

    private static void write(Review review, ReviewContent content, Path target) {
        AtomicFile.write(target, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(entry(CONTENT));
                zip.write(Json.MAPPER.writeValueAsBytes(content.toJson()));
                for (ReviewContent.Run run : content.runs()) {
                    zip.putNextEntry(entry(run.entryName()));
                    RunArchive.write(review.resultTables(), run.current().key(), zip);
                }
            }
        });
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    public static boolean recognises(byte[] head) {
        return head.length >= ZIP_SIGNATURE.length
                && Arrays.equals(head, 0, ZIP_SIGNATURE.length, ZIP_SIGNATURE, 0, ZIP_SIGNATURE.length);
    }

    /** Merges a file into its own recording's review, all or nothing. Doing so again changes nothing. */
    public static Merged merge(Path file, Review review) {
        return merge(file, recording -> {
            if (!recording.equals(review.fingerprint())) {
                throw new ProblemException(file, "this is the review of another recording, so nothing was imported");
            }
            return review;
        });
    }

    /** Merges a file for whichever recording it belongs to, which need not be at hand. */
    public static Merged merge(Path file, Workspace workspace) {
        return merge(file, workspace::review);
    }

    private static Merged merge(Path file, Function<String, Review> reviews) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.getEntry(CONTENT) == null) {
                throw new ProblemException(
                        file,
                        "this is not a Nasion review file. Save a spreadsheet as tab-separated text to import it");
            }
            if (zip.getEntry(CONTENT).getSize() > MOST_CONTENT_BYTES) {
                throw new ProblemException(
                        file,
                        "its decisions take more than " + (MOST_CONTENT_BYTES >> 20)
                                + " MB, the limit for a review file");
            }
            ReviewContent content = ReviewContent.parse(RunArchive.read(zip, CONTENT, InputStream::readAllBytes), file);
            return new ReviewMerge(reviews.apply(content.recording()), content).from(zip);
        } catch (ZipException | java.io.EOFException | com.fasterxml.jackson.core.JacksonException e) {
            throw new ProblemException(file + ": this is not a whole Nasion review file, so nothing was imported", e);
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }
}
