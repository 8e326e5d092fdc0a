package org.nasion.review.file;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.nasion.base.AtomicFile;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.review.results.ResultTables;

/** A review file opened for reading. It is a zip archive of {@code review.json} and an entry for each run. */
public final class ReviewArchive<A> {
    private static final String CONTENT = "review.json";
    private static final long MOST_CONTENT_BYTES = 2048L << 20;

    private final ZipFile zip;
    private final ReviewContent content;
    private final List<A> actions = new ArrayList<>();
    private int version;

    private ReviewArchive(Path file, ZipFile zip, Function<JsonNode, A> parser) throws IOException {
        this.zip = zip;
        if (zip.getEntry(CONTENT) == null) {
            throw new ProblemException(
                    file, "this is not a Nasion review file. Save a spreadsheet as tab-separated text to import it");
        }
        if (zip.getEntry(CONTENT).getSize() > MOST_CONTENT_BYTES) {
            throw new ProblemException(
                    file,
                    "its decisions take more than " + (MOST_CONTENT_BYTES >> 20) + " MB, the limit for a review file");
        }
        try {
            content = ReviewContent.parse(RunArchive.read(zip, CONTENT, in -> readContent(in, file, parser)));
        } catch (RuntimeException e) {
            throw e instanceof ProblemException
                    ? e
                    : new ProblemException(file + ": this review file is malformed, so nothing was imported", e);
        }
    }

    /** Takes the actions one at a time, and gives all the rest. */
    private JsonNode readContent(InputStream in, Path file, Function<JsonNode, A> parser) throws IOException {
        ObjectNode rest = Json.MAPPER.createObjectNode();
        ObjectReader values = Json.MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
        try (JsonParser json = Json.MAPPER.createParser(in)) {
            json.nextToken();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && name.equals("actions")) {
                    ReviewContent.checkVersion(rest, file);
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        actions.add(parser.apply(values.readTree(json)));
                    }
                    rest.putArray(name);
                } else {
                    rest.set(name, values.readTree(json));
                }
            }
        }
        ReviewContent.checkVersion(rest, file);
        rest.required("actions");
        version = rest.path("version").asInt();
        return rest;
    }

    public static <A, T> T read(Path file, Function<JsonNode, A> parser, Function<ReviewArchive<A>, T> work) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            try {
                return work.apply(new ReviewArchive<>(file, zip, parser));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        } catch (ZipException | EOFException | JacksonException e) {
            throw new ProblemException(file + ": this is not a whole Nasion review file, so nothing was imported", e);
        } catch (IOException e) {
            throw new ProblemException(file, e);
        }
    }

    /** Each action is given as the list of its parts. */
    public static void write(
            Path target,
            ReviewContent content,
            List<? extends List<? extends JsonNode>> actions,
            ResultTables results) {
        AtomicFile.write(target, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(entry(CONTENT));
                writeContent(content, actions, zip);
                for (ReviewContent.Run run : content.runs()) {
                    zip.putNextEntry(entry(run.entryName()));
                    RunArchive.write(results, run.current().key(), zip);
                }
            }
        });
    }

    private static void writeContent(
            ReviewContent content, List<? extends List<? extends JsonNode>> actions, OutputStream out)
            throws IOException {
        try (JsonGenerator json = Json.MAPPER.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            for (Map.Entry<String, JsonNode> field : content.toJson().properties()) {
                json.writeObjectField(field.getKey(), field.getValue());
            }
            json.writeArrayFieldStart("actions");
            for (List<? extends JsonNode> parts : actions) {
                for (JsonNode part : parts) {
                    json.writeTree(part);
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static ZipEntry entry(String name) {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        return entry;
    }

    public ReviewContent content() {
        return content;
    }

    /** The parts of the actions, in the order written. */
    public List<A> actions() {
        return actions;
    }

    /** Stores the blocks of the run that the results lack, and tells whether there were any. */
    public boolean copy(ReviewContent.Run run, ResultTables results) {
        String key = run.current().key();
        results.use(key, run.current().kind());
        try {
            Set<Integer> copied =
                    RunArchive.read(zip, run.entryName(), in -> RunArchive.copy(in, version, results, key));
            if (copied.contains(ResultTables.FINISH)
                    || results.finishContext(key).isEmpty()) {
                run.finishContext().ifPresent(context -> results.markFinished(key, context));
            }
            return !copied.isEmpty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
