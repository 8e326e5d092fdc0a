package org.nasion.analysis.artifact.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.Scalp;

/** All that the finders and the fault rules see in a block's core, before any network has judged it. */
public record BlockScan(List<Candidate> candidates, List<Fault> faults) {
    /** Anything longer may outreach the block's margins, so it is cut at the core's ends and the next block has the rest. */
    private static final long LONGEST_WHOLE_MICROS = 6 * Times.SECOND;
    /** The start and the end of a fault are steps, which are no artifacts of their own. */
    private static final long FAULT_EDGE_MICROS = Times.SECOND;

    public static BlockScan of(Block block) {
        if (block.recorded().length() < 2 * Frames.SAMPLES) {
            return new BlockScan(List.of(), List.of());
        }
        Mains mains = new Mains(block.recorded());
        Frames frames = new Frames(block.scalp().once(Layout.class, Layout::of), mains.removed());
        List<Fault> faults = faults(block, mains);

        List<Candidate> found = new ArrayList<>(BlinkFinder.find(frames));
        found.addAll(GazeFinder.find(frames));
        found.addAll(BurstFinder.find(frames, mains));
        found.addAll(PopFinder.find(frames));
        found.addAll(SwingFinder.find(frames));

        Span core = block.core();
        EyeRule eyeRule = new EyeRule(block);
        List<Candidate> candidates = new ArrayList<>();
        for (Candidate candidate : found) {
            Optional<Span> span = share(candidate.span(), core);
            if (span.isPresent() && !isExplained(candidate, faults, block.scalp())) {
                candidates.add(eyeRule.addTo(candidate, span.get()));
            }
        }
        return new BlockScan(
                candidates,
                faults.stream()
                        .flatMap(fault -> share(fault.span(), core).stream()
                                .map(span -> new Fault(fault.cause(), span, fault.sensors(), fault.microvolts())))
                        .toList());
    }

    /** While most channels are at the limit, one fault stands for all. */
    private static List<Fault> faults(Block block, Mains mains) {
        List<Fault> plateaus = Plateaus.find(block);
        List<Span> saturated = Saturation.spans(block);
        return Stream.concat(
                        saturated.stream()
                                .map(span -> new Fault(
                                        Fault.Cause.SATURATED,
                                        span,
                                        block.scalp().names(),
                                        0)),
                        Fault.joined(Stream.of(plateaus, mains.faults(), SteadyInterference.find(block))
                                        .flatMap(List::stream)
                                        .flatMap(fault -> Spans.minus(List.of(fault.span()), saturated).stream()
                                                .map(span -> new Fault(
                                                        fault.cause(), span, fault.sensors(), fault.microvolts())))
                                        .toList())
                                .stream())
                .toList();
    }

    private static boolean isExplained(Candidate candidate, List<Fault> faults, Scalp scalp) {
        for (Fault fault : faults) {
            if (explains(fault, candidate, scalp)) {
                return true;
            }
        }
        return false;
    }

    private static boolean explains(Fault fault, Candidate candidate, Scalp scalp) {
        return fault.cause().hidesEeg()
                && (fault.cause() == Fault.Cause.SATURATED
                        || candidate.pattern().kind() != ArtifactKind.EYE)
                && fault.span().widened(FAULT_EDGE_MICROS).overlapMicros(candidate.span())
                        == candidate.span().durationMicros()
                && fault.sensors()
                        .contains(scalp.sensors().get(candidate.strongest()).name());
    }

    /** The part of a span that this block answers for. */
    private static Optional<Span> share(Span span, Span core) {
        if (span.durationMicros() <= LONGEST_WHOLE_MICROS) {
            return Optional.of(span).filter(whole -> core.contains(whole.middleMicros()));
        }
        return span.overlapMicros(core) == 0
                ? Optional.empty()
                : Optional.of(new Span(
                        Math.max(span.startMicros(), core.startMicros()),
                        Math.min(span.endMicros(), core.endMicros())));
    }
}
