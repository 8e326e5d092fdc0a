package org.nasion.analysis.schizophrenia.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.analysis.schizophrenia.detect.Population;
import org.nasion.base.Progress;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** Tries the screen on people of other laboratories, who were not trained on and set none of its limits. */
final class OtherLaboratories {
    private static final List<String> FOLDERS = List.of("children", "adults", "healthy", "icu");

    private final Map<String, List<Minute>> minutes = new LinkedHashMap<>();

    /** Ages are withheld, as most files give none. */
    OtherLaboratories(Path data, Progress progress) {
        for (String folder : FOLDERS) {
            double done = minutes.size();
            Progress part = progress.part(done / FOLDERS.size(), (done + 1) / FOLDERS.size());
            minutes.put(
                    folder,
                    ScreenTrainer.casesOf(PublicData.normal(data.resolve(folder)), part).stream()
                            .map(one -> one.minute().withoutAge())
                            .toList());
        }
    }

    Table table(PatternScreen screen, Screen published) {
        Population population = screen.populations().get(0);
        List<List<String>> rows = new ArrayList<>();
        minutes.forEach((folder, all) -> {
            List<Minute> measured =
                    all.stream().filter(minute -> minute.serves(Method.DEFAULT)).toList();
            rows.add(Stream.concat(
                            Stream.of(folder),
                            LongStream.of(
                                            all.size(),
                                            all.size() - measured.size(),
                                            count(measured, minute -> !population.isResting(minute)),
                                            count(measured, minute -> population.spectrumStrangeness(minute) > 1),
                                            count(
                                                    measured,
                                                    minute ->
                                                            population.pattern().strangeness(minute.pattern()) > 1),
                                            count(
                                                    measured,
                                                    minute -> population
                                                            .objection(minute)
                                                            .isEmpty()),
                                            called(measured, screen::judge),
                                            called(measured, screen.classifier()::judge),
                                            called(measured, published::judge))
                                    .mapToObj(Long::toString))
                    .toList());
        });
        return new Table(
                "Schizophrenia screen: laboratories that were not trained on and set no limit, ages withheld",
                List.of(
                        "Laboratory",
                        "Recordings",
                        "Too little signal",
                        "Not at rest",
                        "Other spectrum",
                        "Other pattern",
                        "Answered",
                        "Schizophrenia",
                        "Default unchecked",
                        "Published unchecked"),
                rows,
                List.of(
                        "A recording may fail several checks. The last two columns count who would be called schizophrenia without them."));
    }

    /** For a model's card. */
    String summary(PatternScreen screen) {
        List<Minute> all = minutes.values().stream().flatMap(List::stream).toList();
        long answered = count(
                all,
                minute -> minute.serves(Method.DEFAULT)
                        && screen.populations().get(0).objection(minute).isEmpty());
        return "It answered for " + answered + " of " + all.size() + " recordings of children and adults from "
                + minutes.size() + " other laboratories, which set none of its limits.";
    }

    private static long called(List<Minute> minutes, Function<Minute, Verdict> judge) {
        return count(minutes, minute -> judge.apply(minute).subtype().equals(Verdict.SCHIZOPHRENIA));
    }

    private static long count(List<Minute> minutes, Predicate<Minute> test) {
        return minutes.stream().filter(test).count();
    }
}
