package org.nasion.analysis;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.stale.FinishContext;
import org.nasion.base.Internal;
import org.nasion.base.Progress;
import org.nasion.base.log.Log;
import org.nasion.base.scratch.Scratch;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/**
 * The one pass over a recording: each block is read once and given to every analysis that has not seen it. Blocks are cut
 * on a fixed grid and analysed apart, so results depend neither on the threads nor on where a run was stopped.
 */
public final class Runner {
    private static final int MOST_THREADS = 8;

    private final ScalpReader reader;
    private final List<Analysis> analyses;
    private final ResultStore store;
    private final List<Span> cores;
    private final Map<AnalysisKind, Outcome> ended = new ConcurrentHashMap<>();
    private final Map<AnalysisKind, BitSet> missing = new EnumMap<>(AnalysisKind.class);
    private final BitSet waiting = new BitSet();
    private int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private int priority = Thread.NORM_PRIORITY;
    private LongSupplier focusMicros = () -> 0;
    private UnaryOperator<Runnable> setting = UnaryOperator.identity();
    private Consumer<Span> afterRead = core -> {};

    /** For one run of at most one analysis of each kind. */
    public Runner(ScalpReader reader, List<Analysis> analyses, ResultStore store) {
        this.reader = reader;
        this.analyses =
                analyses.stream().sorted(Comparator.comparing(Analysis::kind)).toList();
        this.store = store;
        cores = reader.cores();
    }

    public Runner threads(int count) {
        threads = Math.max(1, count);
        return this;
    }

    /** Makes the blocks give way to other threads. Linux heeds that only with the options in {@code app/linux.options}. */
    public Runner givingWay() {
        priority = Thread.MIN_PRIORITY;
        return this;
    }

    /** Makes the run take blocks from the time being read onwards. The supplier is asked before each block. */
    public Runner focus(LongSupplier micros) {
        focusMicros = micros;
        return this;
    }

    /** Wraps all the work of each of the run's threads. */
    @Internal
    public Runner within(UnaryOperator<Runnable> around) {
        setting = around;
        return this;
    }

    /** Tells of each core that has just been read, on the thread that read it. */
    @Internal
    public Runner afterEachRead(Consumer<Span> listener) {
        afterRead = listener;
        return this;
    }

    /**
     * Does whatever the store lacks. One analysis that fails stops no other.
     *
     * @throws ProblemException when the recording cannot be read or the results cannot be saved; what was saved stays
     * @throws CancellationException from the progress
     */
    public List<Outcome> run(Progress progress) {
        for (Analysis analysis : analyses) {
            plan(analysis);
        }
        runBlocks(progress.part(0, 0.98));
        finishAll(progress);
        progress.report(1);
        return analyses.stream()
                .map(analysis -> Objects.requireNonNull(ended.get(analysis.kind())))
                .toList();
    }

    private void plan(Analysis analysis) {
        Optional<String> obstacle = cores.isEmpty()
                ? Optional.of("the recording holds no samples")
                : attempt(analysis, () -> analysis.obstacle(reader)).flatMap(Function.identity());
        obstacle.ifPresent(reason -> ended.put(analysis.kind(), new Outcome.Skipped(analysis.kind(), reason)));
        BitSet blocks = new BitSet();
        if (!ended.containsKey(analysis.kind()) && analysis.readsBlocks()) {
            blocks.set(0, cores.size());
            blocks.andNot(store.savedBlocks(analysis));
        }
        missing.put(analysis.kind(), blocks);
        waiting.or(blocks);
    }

    private void runBlocks(Progress progress) {
        AtomicInteger done = new AtomicInteger(cores.size() - waiting.cardinality());
        UnsavedBlocks unsaved = new UnsavedBlocks(store);
        try {
            workers().repeat(waiting.cardinality(), work -> () -> Scratch.reusing(work), () -> {
                int block = takeBlock();
                if (block >= 0) {
                    Scratch.scope(() -> runBlock(block, unsaved));
                    progress.report((double) done.incrementAndGet() / cores.size());
                }
                return block >= 0;
            });
        } finally {
            unsaved.save();
        }
    }

    private Workers workers() {
        return new Workers(
                Math.min(threads, reader.blocksWithin(Runtime.getRuntime().maxMemory())), priority, setting);
    }

    /** The first waiting block at or after the focus, else the nearest before it, else -1. */
    private synchronized int takeBlock() {
        long focus = focusMicros.getAsLong();
        int found =
                Collections.binarySearch(cores, new Span(focus, focus), Comparator.comparingLong(Span::startMicros));
        int here = found >= 0 ? found : Math.max(0, -found - 2);
        int block = waiting.nextSetBit(here) >= 0 ? waiting.nextSetBit(here) : waiting.previousSetBit(here);
        if (block >= 0) {
            waiting.clear(block);
        }
        return block;
    }

    private void runBlock(int number, UnsavedBlocks unsaved) {
        List<Analysis> wanted = analyses.stream()
                .filter(analysis -> !ended.containsKey(analysis.kind())
                        && missingOf(analysis).get(number))
                .toList();
        if (wanted.isEmpty()) {
            return;
        }
        Block block = reader.read(cores.get(number));
        afterRead.accept(block.core());
        Map<Analysis, BlockResult> results = new LinkedHashMap<>();
        for (Analysis analysis : wanted) {
            attempt(analysis, () -> Scratch.scoped(() -> analysis.analyze(block)))
                    .ifPresent(result -> results.put(analysis, owned(result)));
        }
        unsaved.add(number, results);
    }

    /** An analysis may have put one of the block's own rows into a series. */
    private static BlockResult owned(BlockResult result) {
        return new BlockResult(
                result.detections(),
                result.series().stream()
                        .map(one -> new Series(
                                one.name(),
                                one.startMicros(),
                                one.stepMicros(),
                                one.width(),
                                one.values().clone()))
                        .toList());
    }

    /** Side by side, but each after the artifacts, which any may look at, and after the others that it depends on. */
    private void finishAll(Progress progress) {
        while (!analyses.stream().map(Analysis::kind).allMatch(ended::containsKey)) {
            List<AnalysisKind> open = analyses.stream()
                    .map(Analysis::kind)
                    .filter(kind -> !ended.containsKey(kind))
                    .toList();
            List<Analysis> ready = analyses.stream()
                    .filter(analysis -> open.contains(AnalysisKind.ARTIFACTS)
                            ? analysis.kind() == AnalysisKind.ARTIFACTS
                            : open.contains(analysis.kind())
                                    && Collections.disjoint(
                                            open, analysis.kind().dependencies()))
                    .toList();
            workers().map(ready, analysis -> {
                progress.report(0.98);
                finish(analysis);
                return true;
            });
        }
    }

    private void finish(Analysis analysis) {
        Whole whole = new Whole(analysis);
        String others = analyses.stream()
                .filter(other -> other.kind() != AnalysisKind.ARTIFACTS
                        && analysis.kind().dependencies().contains(other.kind()))
                .map(other -> "|" + other.version() + " " + other.revision())
                .collect(Collectors.joining());
        boolean reused = missingOf(analysis).isEmpty()
                && (store.isFinished(analysis, others)
                        || store.isFinished(analysis, FinishContext.of(store.artifacts()) + others));
        if (!reused) {
            attempt(analysis, () -> analysis.finish(whole))
                    .ifPresent(detections -> store.saveFinish(analysis, whole.artifactsSeen() + others, detections));
        }
        ended.putIfAbsent(analysis.kind(), new Outcome.Done(analysis.kind(), reused));
    }

    private BitSet missingOf(Analysis analysis) {
        return Objects.requireNonNull(missing.get(analysis.kind()));
    }

    private <T> Optional<T> attempt(Analysis analysis, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            Log.fault("the " + analysis.kind().word() + " analysis", e);
            ended.putIfAbsent(analysis.kind(), new Outcome.Failed(analysis.kind(), e));
            return Optional.empty();
        }
    }

    /** Keeps the artifacts that it gave out, so a result names what it saw even if a reader decides meanwhile. */
    private final class Whole implements WholeRecording {
        private final Analysis analysis;
        private @Nullable List<Finding> artifacts;

        Whole(Analysis analysis) {
            this.analysis = analysis;
        }

        @Override
        public ScalpReader reader() {
            return reader;
        }

        @Override
        public List<Series> series(String name) {
            return store.series(analysis, name);
        }

        @Override
        public synchronized List<Finding> artifacts() {
            if (artifacts == null) {
                artifacts = store.artifacts();
            }
            return artifacts;
        }

        @Override
        public <T, R> List<R> map(List<T> items, Function<T, R> work) {
            return workers().map(items, work);
        }

        synchronized String artifactsSeen() {
            return artifacts == null ? "" : FinishContext.of(artifacts);
        }
    }
}
