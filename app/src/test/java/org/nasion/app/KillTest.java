package org.nasion.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 10, unit = TimeUnit.MINUTES)
class KillTest {
    @Test
    void killedProcessesThatShareAWorkspaceLoseNothingAndLeaveNothingHalfDone(@TempDir Path folder)
            throws IOException, InterruptedException {
        KillTrial trial = new KillTrial(folder, 1);
        trial.kill(List.of(Victim.Work.REVIEW, Victim.Work.IMPORT));
        trial.kill(List.of(Victim.Work.ANALYSIS));
        trial.kill(List.of(Victim.Work.RETRAINING));
        trial.kill(List.of(Victim.Work.EXPORT));
        trial.kill(List.of(Victim.Work.HAND_OVER, Victim.Work.GROWTH));
    }
}
