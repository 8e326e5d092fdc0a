package org.nasion.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.review.AnalysisState;
import org.nasion.study.Study;

/** The one way out of a study, for the window and the command line: picks the format by extension and guards the sources. */
public final class Exports {
    /** The events table as {@code .tsv} and {@code .csv}, signals as {@code .edf} and {@code .bdf}, the report as {@code .pdf}, {@code .fhir.json} and {@code .dcm}, and the {@code .nasion} review file. */
    public static final Exports STANDARD = new Exports(Map.of())
            .with("tsv", new BidsExporter())
            .with("csv", new CsvExporter())
            .with("edf", SignalExporter.WHOLE)
            .with("bdf", SignalExporter.WHOLE)
            .with("pdf", ReportExporter.CURRENT)
            .with("fhir.json", ReportExporter.CURRENT)
            .with("dcm", ReportExporter.CURRENT)
            .with("nasion", new ReviewFileExporter());

    private final Map<String, Exporter> byExtension;

    private Exports(Map<String, Exporter> byExtension) {
        this.byExtension = byExtension;
    }

    /** These and one more format, whose exporter holds its own options. The extension is in lower case, with no dot. */
    public Exports with(String extension, Exporter exporter) {
        Map<String, Exporter> more = new TreeMap<>(byExtension);
        more.put(extension, exporter);
        return new Exports(more);
    }

    public Exporter exporterFor(Path target) {
        Exporter exporter = byExtension.get(
                target.toString().toLowerCase(Locale.ROOT).endsWith(".fhir.json")
                        ? "fhir.json"
                        : FileNames.extension(target));
        if (exporter == null) {
            throw new ProblemException(
                    target, "the name must end in one of ." + String.join(", .", byExtension.keySet()));
        }
        return exporter;
    }

    /** What a person should check before a de-identified export: each distinct free text, with what is known to identify removed. */
    public List<String> textsToCheck(Study study, Path target, Deidentification deidentification) {
        return exporterFor(target).freeTexts(study).stream()
                .map(deidentification::scrubbed)
                .filter(text -> !text.isBlank())
                .distinct()
                .toList();
    }

    /**
     * Writes the file whole or not at all. It replaces an existing one, unless that is a source recording.
     *
     * @return notices for the user
     */
    public List<String> write(Study study, Path target, Deidentification deidentification, Progress progress) {
        Exporter exporter = exporterFor(target);
        SourceGuard.check(study, target);
        boolean hiding = !deidentification.isOn() && study.identity().isAnonymised();
        List<String> notices = new ArrayList<>(exporter.write(
                study, target, hiding ? Deidentification.ofAnonymisedCopy(study) : deidentification, progress));
        if (hiding) {
            notices.add("The recording is an anonymised copy, so the patient and the dates are left out.");
        }
        SourceGuard.noteExport(study.workspace(), target);
        for (AnalysisState state : study.review().results().states()) {
            if (!state.finished() && state.obstacle().isEmpty() && state.kind().makesMarks()) {
                notices.add("The " + state.kind().word()
                        + " analysis is not finished, so its marks cover only part of the recording.");
            }
        }
        return notices;
    }
}
