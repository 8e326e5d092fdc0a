package org.nasion.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.nasion.mark.Mark;

/** Whatever people do, on whichever computer, undo is exact and merging loses nothing. */
class DecisionLogTest {
    private static final List<Reviewer> PEOPLE = List.of(Scripted.TOM, Scripted.TINA, Scripted.NORA);
    private static final List<Workspace> computers = new ArrayList<>();
    private static Path folder;

    private final String recording = UUID.randomUUID().toString();
    private int tries;

    private enum Deed {
        ACCEPT,
        REJECT,
        CORRECT,
        ADD,
        COMMENT,
        UNDO,
        REDO,
        SEND
    }

    private record Step(int computer, int person, Deed deed, int mark) {}

    @BeforeContainer
    static void open() throws IOException {
        folder = Files.createTempDirectory("nasion");
        for (int i = 0; i < 3; i++) {
            computers.add(Workspace.open(folder.resolve("computer" + i)));
            computers.get(i).decisions().execute("PRAGMA synchronous = OFF");
        }
    }

    @AfterContainer
    static void close() throws IOException {
        computers.forEach(Workspace::close);
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Integer> three = Arbitraries.integers().between(0, 2);
        return Combinators.combine(
                        three,
                        three,
                        Arbitraries.of(Deed.class),
                        Arbitraries.integers().between(0, 5))
                .as(Step::new)
                .list()
                .ofMinSize(4)
                .ofMaxSize(24);
    }

    @Property(seed = "1", tries = 30)
    void undoingEverythingPassesThroughEachEarlierStateAndRedoingComesBack(@ForAll("steps") List<Step> steps) {
        Review review = reviews().get(0);
        List<List<Mark>> states = new ArrayList<>(List.of(review.marks().all()));
        for (Step step : steps) {
            if (step.deed().compareTo(Deed.UNDO) < 0) {
                act(review, Scripted.TOM, step);
                states.add(review.marks().all());
            }
        }
        for (int i = states.size() - 2; i >= 0; i--) {
            review.undo(Scripted.TOM);
            assertThat(review.marks().all()).isEqualTo(states.get(i));
        }
        assertThat(review.undo(Scripted.TOM)).isEmpty();
        for (List<Mark> state : states.subList(1, states.size())) {
            review.redo(Scripted.TOM);
            assertThat(review.marks().all()).isEqualTo(state);
        }
    }

    @Property(seed = "2", tries = 20)
    void computersThatMergeInAnyOrderEndAlikeAndAsTheirStoredLogsSay(
            @ForAll("steps") List<Step> steps, @ForAll Random random) {
        List<Review> reviews = reviews();
        for (Step step : steps) {
            if (step.deed() == Deed.SEND) {
                carry(reviews.get(step.computer()), reviews.get(step.person()));
            } else {
                act(reviews.get(step.computer()), PEOPLE.get(step.person()), step);
            }
        }
        List<Path> files = new ArrayList<>();
        for (Review review : reviews) {
            files.add(folder.resolve(files.size() + ".nasion"));
            ReviewFile.write(review, files.get(files.size() - 1));
        }
        for (Review review : reviews) {
            Collections.shuffle(files, random);
            files.forEach(file -> ReviewFile.merge(file, review));
        }
        List<Mark> reopened =
                computers.get(0).review(reviews.get(0).fingerprint()).marks().all();
        assertThat(reviews)
                .allSatisfy(review -> assertThat(review.marks().all()).isEqualTo(reopened));
        assertThat(carry(reviews.get(1), reviews.get(0)).decisions()).isZero();
    }

    private List<Review> reviews() {
        String fingerprint = recording + tries++;
        List<Review> reviews =
                computers.stream().map(computer -> computer.review(fingerprint)).toList();
        reviews.forEach(review -> Scripted.run(review, Scripted.spikes("one", 10, 20, 30)));
        return reviews;
    }

    private static ReviewFile.Merged carry(Review from, Review to) {
        ReviewFile.write(from, folder.resolve("sent.nasion"));
        return ReviewFile.merge(folder.resolve("sent.nasion"), to);
    }

    private static void act(Review review, Reviewer who, Step step) {
        String id = Scripted.idAt(review, step.mark() % review.marks().size());
        switch (step.deed()) {
            case ACCEPT -> review.decide(who, List.of(Change.accept(id)));
            case REJECT -> review.decide(who, List.of(Change.reject(id, "blink")));
            case CORRECT -> review.decide(who, List.of(Change.correct(id, Scripted.spike(40 + step.mark()))));
            case ADD -> review.decide(who, List.of(Change.add(Scripted.muscle(10.0 * step.mark(), 2))));
            case COMMENT ->
                review.decide(who, List.of(Change.comment(id, step.mark() == 0 ? "" : "see " + step.mark())));
            case UNDO -> review.undo(who);
            default -> review.redo(who);
        }
    }
}
