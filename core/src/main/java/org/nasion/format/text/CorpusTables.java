package org.nasion.format.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nasion.base.ProblemException;
import org.nasion.format.source.Numbers;

/** The annotation files of the TUH and CHB-MIT corpora that have no header row, rewritten as tables. Lines keep their numbers. */
public final class CorpusTables {
    private static final Pattern TSE = Pattern.compile("(?is)\\s*version *= *tse_.*");
    private static final Pattern SUMMARY = Pattern.compile("(?im)^\\s*Number of Seizures in File\\s*:");
    private static final Pattern FILE = Pattern.compile("(?i)File Name\\s*:\\s*(.*)");
    private static final Pattern BOUND =
            Pattern.compile("(?i)Seizure\\s*\\d*\\s*(Start|End) Time\\s*:\\s*(.*?)(\\s*s(ec(ond)?s?)?)?");

    private CorpusTables() {}

    /** Whether a file that starts with this text is one of these. */
    public static boolean recognises(String head) {
        return TSE.matcher(head).matches() || SUMMARY.matcher(head).find();
    }

    /**
     * The text as it is, unless it is one of these.
     *
     * @param recording the name of the recording whose seizures are wanted, since a summary lists those of many files
     */
    static String asTable(Path file, String written, String recording) {
        String text = written.replace('\u00A0', ' ');
        if (!recognises(text)) {
            return written;
        }
        List<String> lines = text.lines().map(String::strip).toList();
        if (TSE.matcher(text).matches()) {
            return lines.stream()
                    .map(line -> TSE.matcher(line).matches()
                            ? "start_time\tstop_time\tlabel\tconfidence"
                            : line.replaceAll("\\s+", "\t"))
                    .collect(Collectors.joining("\n"));
        }
        return summary(file, lines, recording);
    }

    private static String summary(Path file, List<String> lines, String recording) {
        List<String> rows = new ArrayList<>(List.of("start_time\tstop_time\tlabel"));
        boolean wanted = false;
        boolean found = false;
        String start = null;
        for (int index = 0; index < lines.size(); index++) {
            Matcher name = FILE.matcher(lines.get(index));
            Matcher bound = BOUND.matcher(lines.get(index));
            String row = "";
            if (name.matches()) {
                wanted = name.group(1).replaceFirst("\\.\\w+$", "").equalsIgnoreCase(recording);
                found |= wanted;
            } else if (wanted && bound.matches()) {
                if (bound.group(1).equalsIgnoreCase("Start") == (start != null)) {
                    throw new ProblemException(
                            file, "line " + (index + 1) + ": the seizures' start and end times do not alternate");
                }
                row = start == null ? "" : start + "\t" + bound.group(2) + "\tseizure";
                start = start == null ? bound.group(2) : null;
            }
            if (index > 0) {
                rows.add(row);
            }
        }
        if (!found || start != null) {
            throw new ProblemException(
                    file,
                    found
                            ? "a seizure has a start time and no end time"
                            : "this summary has no File Name " + Numbers.quoted(recording)
                                    + "; the recording needs the name that the summary gives it");
        }
        return String.join("\n", rows);
    }
}
