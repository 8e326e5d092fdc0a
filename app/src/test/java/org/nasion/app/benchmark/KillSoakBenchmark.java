package org.nasion.app.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.app.KillTrial;

/** The long form of the kill test. {@code -Dnasion.kills} sets another count. */
class KillSoakBenchmark {
    private static final int KINDS_OF_WORK = 7;

    @Test
    void twoHundredKillsLoseNothing(@TempDir Path folder) throws IOException, InterruptedException {
        long seed = System.nanoTime();
        System.out.println("Seed " + seed);
        KillTrial trial = new KillTrial(folder, seed);
        for (int kills = KINDS_OF_WORK; kills <= Integer.getInteger("nasion.kills", 200); kills += KINDS_OF_WORK) {
            trial.killOnceInEachKindOfWork();
            System.out.println(kills + " kills, nothing lost");
        }
    }
}
