package org.nasion.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nasion.base.AtomicFile;
import org.nasion.base.Digests;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;

/** Where a recording's table goes in a BIDS derivative data set, and the files that such a set needs. */
final class BidsNames {
    private static final Pattern RAW = Pattern.compile(
            "(sub-[a-zA-Z0-9]+)(?:_(ses-[a-zA-Z0-9]+))?(_task-[a-zA-Z0-9]+)?((?:_acq-[a-zA-Z0-9]+)?(?:_run-\\d+)?)(?:_(i?eeg))?");
    private static final String DESCRIPTION = "dataset_description.json";
    private static final String GENERATOR = "Nasion";

    private BidsNames() {}

    /** A BIDS name keeps its entities. Any other becomes the subject, and a number tells recordings of one name apart. */
    static Path table(Path root, String stem, int number) {
        Matcher raw = RAW.matcher(stem);
        if (!raw.matches()) {
            String label = Normalizer.normalize(stem, Normalizer.Form.NFKD).replaceAll("[^a-zA-Z0-9]", "");
            return table(
                    root,
                    "sub-" + (label.isEmpty() ? Digests.hex(stem, 8) : label) + (number > 1 ? "x" + number : ""),
                    1);
        }
        String session = raw.group(2);
        String entities = raw.group(1)
                + (session == null ? "" : "_" + session)
                + Objects.toString(raw.group(3), "_task-review")
                + (number > 1
                        ? "_acq-" + raw.group(4).replaceAll("_run-.*|_acq-", "") + "x" + number
                                + raw.group(4).replaceFirst("_acq-[^_]*", "")
                        : raw.group(4));
        return root.resolve(raw.group(1))
                .resolve(Objects.toString(session, ""))
                .resolve(Objects.toString(raw.group(5), "eeg"))
                .resolve(entities + "_events.tsv");
    }

    /** Makes the set's own files, and returns its folder: the given one or, inside somebody's data set, its derivatives. */
    static Path root(Path folder, boolean withHed) {
        Path description = folder.resolve(DESCRIPTION);
        JsonNode known = Files.exists(description) ? read(description) : null;
        if (known != null && !known.at("/GeneratedBy/0/Name").asText().equals(GENERATOR)) {
            return root(folder.resolve("derivatives").resolve("nasion"), withHed);
        }
        createFolder(folder);
        ObjectNode json = known instanceof ObjectNode edited ? edited : description();
        if (withHed) {
            json.put("HEDVersion", HedTags.SCHEMA);
        }
        AtomicFile.writeText(description, json.toPrettyString() + "\n");
        if (!Files.exists(folder.resolve("README"))) {
            AtomicFile.writeText(folder.resolve("README"), """
        Events tables that Nasion wrote for EEG recordings, each with a sidecar that explains its columns.
        A row whose status is "proposed" is a model's suggestion that no reader has confirmed.
        Marks that a reader rejected are left out.
        """);
        }
        return folder;
    }

    static void createFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new ProblemException(folder, e);
        }
    }

    private static ObjectNode description() {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("Name", "Marks from Nasion")
                .put("BIDSVersion", "1.10.0")
                .put("DatasetType", "derivative");
        json.putArray("GeneratedBy")
                .addObject()
                .put("Name", GENERATOR)
                .put("Description", "nasion analyze --bids, format 1");
        return json;
    }

    /** One that cannot be read is somebody else's. */
    private static JsonNode read(Path description) {
        try {
            return Json.MAPPER.readTree(description.toFile());
        } catch (IOException e) {
            return Json.MAPPER.missingNode();
        }
    }
}
