package org.nasion.ui.feature;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TasksTest {
    private final Tasks tasks = Tasks.immediate();

    @Test
    void coalescedWorkGoesOnAfterAnErrorAndSaysSo() {
        AtomicInteger runs = new AtomicInteger();
        Runnable trigger = tasks.coalescing(0, () -> {
            if (runs.incrementAndGet() == 1) {
                throw new StackOverflowError();
            }
        });
        trigger.run();
        assertThat(tasks.noteProperty().get().failure()).isTrue();
        trigger.run();
        assertThat(runs).hasValue(2);
    }

    @Test
    void aJobThatDiesOfAnErrorEnds() {
        Job job = tasks.start(
                "",
                progress -> {
                    throw new StackOverflowError();
                },
                done -> {});
        assertThat(job.runningProperty().get()).isFalse();
        assertThat(tasks.jobs()).isEmpty();
    }

    @Test
    void onlyTheLatestRequestDeliversWhicheverEndsFirst() {
        Latest latest = new Latest();
        List<String> delivered = new ArrayList<>();
        Consumer<String> first = latest.next().ifWanted(delivered::add);
        Consumer<String> second = latest.next().ifWanted(delivered::add);
        first.accept("first, early");
        second.accept("second");
        first.accept("first, late");
        latest.drop();
        second.accept("second, after the drop");
        assertThat(delivered).containsExactly("second");
    }
}
