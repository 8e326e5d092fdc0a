package org.nasion.analysis.spike;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** Builds the two bundled models from the public recordings, and the figures that the manual quotes. */
final class BundledModels {
    private static final String DATA =
            "Simulated discharges and look-alikes added to real EEG: Zyma et al. 2019 (PhysioNet eegmat, ODC-By 1.0);"
                    + " Detti et al. 2020 (PhysioNet Siena Scalp EEG, CC BY 4.0); Gorbachevskaya and Borisov (Moscow State University, no terms stated);"
                    + " Nascimento et al. 2022 (IFCN6, CC BY-ND 4.0).";

    private static final String POPULATION =
            "Adults and adolescents, awake but for ten minutes of one person's sleep. No children or newborns.";

    private static final String LIMITS =
            "Sensitivity has been measured only on simulated discharges, never against expert labels.";

    private static final double PUBLISHED_FACTOR = Double.parseDouble(System.getProperty("factor", "2"));

    private final Path data;

    BundledModels(Path data) {
        this.data = data;
    }

    List<Model> build(Consumer<Table> figures, Progress progress) {
        List<LabelledRecording> all = new ArrayList<>();
        Stream.of("healthy", "moscow", "siena/nonictal").map(this::backgrounds).forEach(all::addAll);
        ScorerTraining training = new ScorerTraining(all, progress.part(0, 0.2));
        return List.of(
                training.fit(all, progress)
                        .toModel(Model.BUNDLED, new ModelCard("Spike scorer", DATA, POPULATION, "", LIMITS)),
                Model.of(
                        AnalysisKind.SPIKES,
                        Method.PUBLISHED,
                        Model.BUNDLED,
                        new ModelCard("Line-segment search (Park and Chang 1993)", DATA, POPULATION, "", LIMITS),
                        new PublishedAnalysis.Parameters(1, PUBLISHED_FACTOR)));
    }

    private List<LabelledRecording> backgrounds(String folder) {
        try (Stream<Path> files = Files.walk(data.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".edf"))
                    .sorted()
                    .map(file -> {
                        String name = file.getFileName().toString();
                        return new LabelledRecording(
                                folder + "/" + name,
                                folder + "/" + name.split("-", 2)[0],
                                "normal",
                                List.of(),
                                () -> Recordings.open(file));
                    })
                    .toList();
        } catch (IOException e) {
            throw new ProblemException(data.resolve(folder), e);
        }
    }
}
