package org.setlog.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WorkersTest {
  @Test
  void workThatIgnoresItsDeadlineIsLeftBehindAndTheNextStillRuns() throws Exception {
    Workers workers = new Workers(1);
    Semaphore never = new Semaphore(0);
    try {
      Workers.Timed<String> stuck =
          workers
          .new Timed<>(
              Duration.ofMillis(1),
              deadline -> {
                never.acquireUninterruptibly();
                return "done";
              });
      Workers.Timed<String> next = workers.new Timed<>(Duration.ofHours(1), deadline -> "done");
      assertThat(stuck.await(nanos -> "overran")).isEqualTo("overran");
      assertThat(next.await(nanos -> "overran")).isEqualTo("done");
    } finally {
      never.release();
      workers.shutdown();
    }
  }
}
