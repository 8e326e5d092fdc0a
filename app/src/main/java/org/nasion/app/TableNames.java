package org.nasion.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.nasion.exchange.FileNames;

/**
 * Names the events tables of a run before it starts, so that a file that fails moves no other's name. Archives often repeat
 * a name in different folders: the first keeps it, and later ones get a number that is no other recording's name.
 */
final class TableNames {
    private final Map<Path, String> stems = new HashMap<>();

    TableNames(List<Path> files) {
        Set<String> taken = new HashSet<>();
        List<Path> repeats = new ArrayList<>();
        for (Path file : files) {
            if (!taken.add(FileNames.stem(file).toLowerCase(Locale.ROOT))) {
                repeats.add(file);
            }
        }
        for (Path file : repeats) {
            int number = 2;
            while (!taken.add(FileNames.stem(file).toLowerCase(Locale.ROOT) + "-" + number)) {
                number++;
            }
            stems.put(file, FileNames.stem(file) + "-" + number);
        }
    }

    boolean isNumbered(Path file) {
        return stems.containsKey(file);
    }

    String of(Path file) {
        return stems.getOrDefault(file, FileNames.stem(file)) + "_events.tsv";
    }
}
