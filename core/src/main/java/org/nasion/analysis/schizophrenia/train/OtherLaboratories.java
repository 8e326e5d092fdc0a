package org.nasion.analysis.schizophrenia.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.detect.PatternClassifier;
import org.nasion.analysis.schizophrenia.detect.Population;
import org.nasion.base.Progress;
import org.nasion.learning.stats.Stats;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** Tries the screen on people of other laboratories. Each is judged by checks of fit that were made without it. */
final class OtherLaboratories {
    private static final List<String> FOLDERS = List.of("children", "adults", "healthy", "icu");

    private final List<LabelledMinute> own;
    private final double usualDistance;
    private final Map<String, List<Minute>> minutes = new LinkedHashMap<>();
    private final Map<String, Population> unaware = new HashMap<>();

    /** Ages are withheld, as most files give none. */
    OtherLaboratories(Path data, List<LabelledMinute> cases, Progress progress) {
        own = cases.stream().filter(one -> one.minute().serves(Method.DEFAULT)).toList();
        usualDistance = Stats.median(PopulationTraining.spectrumDistances(own));
        for (String folder : FOLDERS) {
            double done = minutes.size();
            Progress part = progress.part(done / FOLDERS.size(), (done + 1) / FOLDERS.size());
            minutes.put(
                    folder,
                    ScreenTrainer.casesOf(PublicData.normal(data.resolve(folder)), part).stream()
                            .map(one -> one.minute().withoutAge())
                            .toList());
        }
        FOLDERS.forEach(folder -> unaware.put(folder, PopulationTraining.fit(own, AgeRange.ANY, without(folder))));
    }

    /** The measured minutes of all laboratories but one. */
    List<Minute> without(String folder) {
        return FOLDERS.stream()
                .filter(other -> !other.equals(folder))
                .flatMap(other -> measured(other).stream())
                .toList();
    }

    private List<Minute> measured(String folder) {
        return minutes.getOrDefault(folder, List.of()).stream()
                .filter(minute -> minute.serves(Method.DEFAULT))
                .toList();
    }

    Table table(PatternClassifier classifier, Screen published) {
        List<List<String>> rows = new ArrayList<>();
        minutes.forEach((folder, all) -> {
            List<Minute> measured = measured(folder);
            Population population = Objects.requireNonNull(unaware.get(folder));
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
                                            count(measured, minute -> !population.resembles(minute)),
                                            answered(folder),
                                            count(
                                                    measured,
                                                    minute -> population
                                                            .objection(disguised(minute))
                                                            .isEmpty()),
                                            called(measured, classifier::judge),
                                            called(measured, published::judge))
                                    .mapToObj(Long::toString))
                    .toList());
        });
        return new Table(
                "Schizophrenia screen: other laboratories, each judged by checks that never saw it, ages withheld",
                List.of(
                        "Laboratory",
                        "Recordings",
                        "Too little signal",
                        "Not at rest",
                        "Other spectrum",
                        "Other pattern",
                        "Unlike as a whole",
                        "Answered",
                        "Answered in disguise",
                        "Default unchecked",
                        "Published unchecked"),
                rows,
                List.of(
                        "A recording may fail several checks. In disguise, its spectrum is replaced by one that is as near to Moscow's as"
                                + " Moscow's own are. The last two columns count who would be called schizophrenia without the checks."));
    }

    /** The worst case: equipment that cannot be told from the population's. Every band of a known spectrum is moved by a usual distance. */
    private Minute disguised(Minute minute) {
        Minute known = own.get(0).minute();
        float[] conditions = known.conditions().clone();
        for (int band = 1; band < conditions.length; band++) {
            conditions[band] += (float) (band % 2 == 0 ? usualDistance : -usualDistance);
        }
        conditions[0] = minute.conditions()[0];
        return minute.withCovariances(minute.features(), known.spectrum(), minute.pattern(), conditions);
    }

    /** For a model's card. */
    String summary() {
        return "It answered for " + FOLDERS.stream().mapToLong(this::answered).sum() + " of "
                + minutes.values().stream().mapToInt(List::size).sum() + " recordings of children and adults from "
                + FOLDERS.size() + " other laboratories, each judged by checks that never saw it.";
    }

    private long answered(String folder) {
        return count(
                measured(folder),
                minute -> Objects.requireNonNull(unaware.get(folder))
                        .objection(minute)
                        .isEmpty());
    }

    private static long called(List<Minute> minutes, Function<Minute, Verdict> judge) {
        return count(minutes, minute -> judge.apply(minute).subtype().equals(Verdict.SCHIZOPHRENIA));
    }

    private static long count(List<Minute> minutes, Predicate<Minute> test) {
        return minutes.stream().filter(test).count();
    }
}
