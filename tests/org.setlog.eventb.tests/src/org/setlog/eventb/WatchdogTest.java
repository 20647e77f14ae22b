package org.setlog.eventb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.setlog.logic.Deadline;

class WatchdogTest {
  private static final Duration AMPLE = Duration.ofHours(1);

  private final Semaphore never = new Semaphore(0);
  private final AtomicBoolean begun = new AtomicBoolean();

  private String stuck(Deadline ignored) {
    begun.set(true);
    never.acquireUninterruptibly();
    return "done";
  }

  @AfterEach
  void release() {
    never.release();
  }

  @Test
  void callerIsReleasedWhenTheTimeIsUp() {
    assertThatThrownBy(() -> Watchdog.run(Duration.ofMillis(1), () -> false, this::stuck))
        .isInstanceOf(Deadline.Reached.class)
        .hasMessage("time limit reached");
  }

  @Test
  void callerIsReleasedOnCancel() {
    assertThatThrownBy(() -> Watchdog.run(AMPLE, begun::get, this::stuck))
        .isInstanceOf(Deadline.Reached.class)
        .hasMessage("cancelled");
  }

  @Test
  void resultsAndFailuresComeThrough() {
    assertThat(Watchdog.<String, RuntimeException>run(AMPLE, () -> false, deadline -> "done"))
        .isEqualTo("done");
    IOException failure = new IOException();
    assertThatThrownBy(
            () ->
                Watchdog.run(
                    AMPLE,
                    () -> false,
                    deadline -> {
                      throw failure;
                    }))
        .isSameAs(failure);
  }
}
