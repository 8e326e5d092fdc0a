package org.nasion.app;

import org.nasion.analysis.AnalysisKind;
import picocli.CommandLine;

/** Reads an analysis's name on the command line. */
final class AnalysisName implements CommandLine.ITypeConverter<AnalysisKind> {
    static final String CHOICES = "spikes, artifacts, changes, seizures, schizophrenia, patterns or sleep";

    @Override
    public AnalysisKind convert(String word) {
        return AnalysisKind.ofWord(word.strip())
                .orElseThrow(() ->
                        new CommandLine.TypeConversionException("'" + word + "' is no analysis; choose " + CHOICES));
    }
}
