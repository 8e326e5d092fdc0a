package org.nasion.ui.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.ProblemException;
import org.nasion.recording.Recording;
import org.nasion.review.Workspace;
import org.nasion.simulation.Demo;
import org.nasion.study.Study;
import org.nasion.ui.feature.Tasks;

/** The window is launched on a slow recording, and the background work ends in many seeded orders. */
class OpenerTest {
    private static final int ORDERS = 150;
    private static final Recording SLOW = Demo.background(0.2, 1);
    private static final Recording OTHER = Demo.background(0.2, 2);

    @TempDir
    Path folder;

    @Test
    void aLaterRecordingWinsAndHasItsMarks() {
        inEveryOrder(opener -> opener.open(Path.of("other.edf"), workspace -> Study.of(workspace, OTHER)), screen -> {
            assertThat(screen.shown).isSameAs(OTHER);
            assertThat(screen.study.recording()).isSameAs(OTHER);
        });
    }

    @Test
    void whenTheLaterOneFailsNothingIsLeftOnScreenWithoutItsMarks() {
        inEveryOrder(
                opener -> opener.open(Path.of("bad.edf"), workspace -> {
                    throw new ProblemException("bad.edf: unreadable");
                }),
                screen -> assertThat(screen.study == null ? null : screen.study.recording())
                        .isSameAs(screen.shown));
    }

    @Test
    void aRecordingThatWasClosedStaysClosed() {
        inEveryOrder(
                opener -> current.showStartScreen(),
                screen -> assertThat(screen.shown).isNull());
    }

    private FakeScreen current;

    private void inEveryOrder(Consumer<Opener> then, Consumer<FakeScreen> check) {
        try (Workspace workspace = Workspace.open(folder)) {
            for (int seed = 0; seed < ORDERS; seed++) {
                current = new FakeScreen(workspace, new Random(seed));
                CompletableFuture<Recording> slow = new CompletableFuture<>();
                current.opener.start(slow);
                slow.complete(SLOW);
                current.runSteps(seed % 9);
                then.accept(current.opener);
                current.runSteps(Integer.MAX_VALUE);
                check.accept(current);
            }
        }
    }

    private static final class FakeScreen implements Opener.Screen {
        final List<Runnable> background = new ArrayList<>();
        final Deque<Runnable> foreground = new ArrayDeque<>();
        final Random random;
        final Opener opener;
        Recording shown;
        Study study;

        FakeScreen(Workspace workspace, Random random) {
            this.random = random;
            opener = new Opener(this, () -> workspace, new Tasks(background::add, closing -> {}, foreground::add));
        }

        void runSteps(int most) {
            for (int step = 0; step < most && !(background.isEmpty() && foreground.isEmpty()); step++) {
                int chosen = random.nextInt(background.size() + Math.min(1, foreground.size()));
                (chosen < background.size() ? background.remove(chosen) : foreground.remove()).run();
            }
        }

        @Override
        public void useWorkspace(Workspace opened) {}

        @Override
        public void showStartScreen() {
            opener.forget();
            shown = null;
            study = null;
        }

        @Override
        public void preview(Recording recording, Runnable then) {
            shown = recording;
            study = null;
            background.add(() -> foreground.add(then));
        }

        @Override
        public boolean previews(Recording recording) {
            return study == null && recording.equals(shown);
        }

        @Override
        public void present(Study opened) {
            shown = opened.recording();
            study = opened;
        }
    }
}
