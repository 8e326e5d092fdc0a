package org.nasion.retraining;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Model;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.Runner;
import org.nasion.analysis.provider.Installed;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.signal.ScalpReader;
import org.nasion.training.Example;
import org.nasion.training.ModelStore;

/** One recording, open for several versions of one detector to be run on the same blocks, just as an analysis would. */
final class Trial {
    /** Two hours. A longer recording is sampled. */
    static final int MOST_BLOCKS = 60;

    private final ScalpReader reader;
    private final Path workspaceFolder;
    private final BitSet blocks = new BitSet();

    /** Up to three quarters of a sample are blocks that hold the findings; the rest are spread evenly. */
    Trial(ScalpReader reader, Path workspaceFolder, List<Finding> findings, int mostBlocks) {
        this.reader = reader;
        this.workspaceFolder = workspaceFolder;
        List<Span> cores = reader.cores();
        List<Span> decided = Span.union(
                findings.stream().map(finding -> finding.span().widened(1)).toList());
        choose(
                IntStream.range(0, cores.size()).filter(block -> Spans.microsWithin(decided, cores.get(block)) > 0),
                mostBlocks * 3 / 4);
        choose(IntStream.range(0, cores.size()).filter(block -> !blocks.get(block)), mostBlocks - blocks.cardinality());
    }

    private void choose(IntStream among, int most) {
        int[] candidates = among.toArray();
        int count = Math.min(most, candidates.length);
        IntStream.range(0, count).forEach(i -> blocks.set(candidates[(int) ((long) i * candidates.length / count)]));
    }

    boolean isSample() {
        return blocks.cardinality() < reader.cores().size();
    }

    private List<Span> analysed() {
        List<Span> cores = reader.cores();
        return blocks.stream().mapToObj(cores::get).toList();
    }

    double minutes() {
        return Spans.seconds(analysed()) / 60;
    }

    /** Those that lie in the blocks which are analysed. */
    List<Example> within(List<Example> examples) {
        List<Span> analysed = analysed();
        return examples.stream()
                .filter(example ->
                        Spans.microsWithin(analysed, example.finding().span().widened(1)) > 0)
                .toList();
    }

    /** The marks that the default sensitivity shows, after the analyses that the detector depends on. */
    List<Finding> marks(Model model, Progress progress) {
        ModelStore store = new ModelStore(workspaceFolder);
        List<Analysis> analyses = Stream.concat(
                        Stream.of(model),
                        model.analysis().dependencies().stream().map(store::active))
                .map(one -> Installed.withModel(one, workspaceFolder))
                .toList();
        MemoryResults results = new MemoryResults();
        Map<Analysis, BlockResult> nothing =
                analyses.stream().collect(Collectors.toMap(analysis -> analysis, analysis -> BlockResult.EMPTY));
        IntStream.range(0, reader.cores().size())
                .filter(block -> !blocks.get(block))
                .forEach(block -> results.saveBlock(block, nothing));
        for (Outcome outcome : new Runner(reader, analyses, results).givingWay().run(progress)) {
            if (outcome instanceof Outcome.Failed failed) {
                throw failed.cause();
            }
        }
        return results.shown(model.analysis()).stream().map(Detection::finding).toList();
    }
}
