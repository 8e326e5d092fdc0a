package org.nasion.analysis.spike.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.paper.PublishedSpikeAnalysis;
import org.nasion.analysis.spike.paper.WaveTemplate;
import org.nasion.base.ProblemException;
import org.nasion.learning.Scores;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** Tunes and scores the published method. Its one free number is the factor on the template's amplitudes. */
public final class PublishedSpikeModel {
    /** The most that the paper reports. */
    private static final double FALSE_A_MINUTE = 53;

    private static final List<Double> FACTORS = List.of(1.55, 1.6, 1.65, 1.7, 1.75, 1.8);
    private static final List<String> TUNED_ON =
            List.of(PublicRecordings.HEALTHY, PublicRecordings.MOSCOW, PublicRecordings.SIENA);
    private static final List<String> NEVER_TUNED_ON = List.of("adults", "children");

    /** The two large sets are scored on one recording in this many. */
    private static final int STRIDE = 3;

    /** The marks need no evidence to be scored. */
    private static final PublishedSpikeAnalysis.Measurer UNMEASURED = new PublishedSpikeAnalysis.Measurer() {
        @Override
        public Evidence measure(ScalpReader reader, Finding finding) {
            return Evidence.NONE;
        }

        @Override
        public InBlock in(Block block) {
            return (finding, confidence, match, sensors) -> new Detection(finding, confidence, "", "", Evidence.NONE);
        }
    };

    private PublishedSpikeModel() {}

    /** Each laboratory is scored with the factor that the others give. */
    public static Model build(Path folder, Consumer<Table> figures) {
        PublicRecordings data = new PublicRecordings(folder);
        Map<String, List<ChannelScore>> byLaboratory = new LinkedHashMap<>();
        TUNED_ON.forEach(name -> byLaboratory.put(name, scores(simulated(data.in(name), 1), FACTORS)));
        double factor = FACTORS.get(leastAllowed(byLaboratory, ""));
        List<List<String>> rows = new ArrayList<>();
        ChannelScore all = ChannelScore.NONE;
        for (Map.Entry<String, List<ChannelScore>> laboratory : byLaboratory.entrySet()) {
            int theirs = leastAllowed(byLaboratory, laboratory.getKey());
            all = all.plus(laboratory.getValue().get(theirs));
            rows.add(row(
                    laboratory.getKey(),
                    Table.number(FACTORS.get(theirs), 2),
                    laboratory.getValue().get(theirs)));
        }
        rows.add(row("those three together", "", all));
        for (String name : NEVER_TUNED_ON) {
            rows.add(row(
                    name,
                    Table.number(factor, 2),
                    scores(simulated(data.in(name), STRIDE), List.of(factor)).get(0)));
        }
        figures.accept(new Table(
                "Published spike method: simulated discharges of 4-10 standard deviations, each laboratory left out of the tuning",
                Stream.concat(Stream.of("Background", "Factor"), ChannelScore.COLUMNS.stream())
                        .toList(),
                rows,
                List.of(ChannelScore.NOTE)));
        return Model.of(
                AnalysisKind.SPIKES,
                Method.PUBLISHED,
                Model.BUNDLED,
                card(all),
                new PublishedSpikeAnalysis.Parameters(1, factor));
    }

    /** The score by channel of those recordings that have events tables, for {@code nasion evaluate}; none when none has. */
    static List<Table> byChannel(Model model, List<LabelledRecording> recordings) {
        double factor =
                model.parametersAs(PublishedSpikeAnalysis.Parameters.class).backgroundFactor();
        List<LabelledRecording> labelled =
                recordings.stream().filter(LabelledRecording::hasEvents).toList();
        return labelled.isEmpty()
                ? List.of()
                : List.of(new Table(
                        "Spikes, " + model.id() + ", by channel",
                        ChannelScore.COLUMNS,
                        List.of(scores(labelled, List.of(factor)).get(0).cells()),
                        List.of(ChannelScore.NOTE)));
    }

    private static List<LabelledRecording> simulated(List<LabelledRecording> backgrounds, int stride) {
        return IntStream.range(0, backgrounds.size())
                .filter(index -> index % stride == 0)
                .mapToObj(index -> TestSets.withDischarges(backgrounds.get(index), TestSets.Yardstick.RECORDED))
                .toList();
    }

    /** The first factor that keeps every other laboratory within the paper's rate of false marks. */
    private static int leastAllowed(Map<String, List<ChannelScore>> byLaboratory, String leftOut) {
        return IntStream.range(0, FACTORS.size())
                .filter(index -> byLaboratory.entrySet().stream()
                        .allMatch(laboratory -> laboratory.getKey().equals(leftOut)
                                || laboratory.getValue().get(index).byChannel().falseAMinute() <= FALSE_A_MINUTE))
                .findFirst()
                .orElseThrow(
                        () -> new ProblemException("The published template makes too many false marks at any factor"));
    }

    /** One score for each factor. */
    private static List<ChannelScore> scores(List<LabelledRecording> recordings, List<Double> factors) {
        List<WaveTemplate> templates = Templates.read(null).forPublished().waves();
        List<ChannelScore> scores = new ArrayList<>(Collections.nCopies(factors.size(), ChannelScore.NONE));
        for (LabelledRecording labelled : recordings) {
            try (Recording recording = labelled.open()) {
                for (int index = 0; index < factors.size(); index++) {
                    Analysis analysis = new PublishedSpikeAnalysis(
                            "",
                            new PublishedSpikeAnalysis.Parameters(1, factors.get(index)),
                            templates,
                            "",
                            UNMEASURED);
                    List<Detection> marks =
                            MemoryResults.of(recording, List.of(analysis)).detections(AnalysisKind.SPIKES);
                    scores.set(
                            index,
                            scores.get(index)
                                    .plus(ChannelScore.of(
                                            labelled.events(),
                                            marks,
                                            recording.info().recordedSeconds() / 60)));
                }
            }
        }
        return scores;
    }

    private static List<String> row(String name, String factor, ChannelScore score) {
        return Stream.concat(Stream.of(name, factor), score.cells().stream()).toList();
    }

    private static ModelCard card(ChannelScore score) {
        return new ModelCard(
                "Line-segment search (Park and Chang 1993)",
                "The template was tuned on simulated discharges added to EEG of Zyma et al. 2019 (PhysioNet eegmat, ODC-By 1.0), Detti"
                        + " et al. 2020 (PhysioNet Siena Scalp EEG, CC BY 4.0), and Gorbachevskaya and Borisov (Moscow State University, no terms stated).",
                "The paper studied six people with certain or suspected epilepsy.",
                "Simulated discharges of 4-10 standard deviations among artifacts, each of three laboratories scored with the factor that the others give: "
                        + Scores.share(
                                score.byChannel().found(), score.byChannel().events()) + " found on their channels ("
                        + Table.number(score.byChance().sensitivity(), 2) + " by chance), at "
                        + Table.number(score.byChannel().falseAMinute(), 0) + " false marks a minute.",
                "Sensitivity has been measured only on simulated discharges, not against expert labels. It has no context, and makes too many false marks for clinical use.");
    }
}
